package org.gaitsmith.runtime.internal.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Walker;

/** One cycle as a row of numbers. What a cycle did not get to is NaN. */
public final class TickRecord {
    /** The stages that a cycle can end in. */
    public static final int STARTING = 0;

    public static final int CONTROLLING = 1;
    public static final int RAMPING_DOWN = 2;
    public static final int STOPPED = 3;
    public static final int HOLDING = 4;
    public static final int DAMPING = 5;

    /** With drives in MIT mode, each joint has these columns too. The goals are what was sent. */
    private static final List<String> OF_DRIVES = List.of(
            "velocity",
            "effort",
            "temperature",
            "command_effort",
            "goal_velocity",
            "goal_effort",
            "goal_stiffness",
            "goal_damping");

    private final List<String> columns = new ArrayList<>();
    private final int tick = add("tick", "time", "latency", "duration", "stage", "controlled");
    private final int orders = add("walk_forward", "walk_sideways", "walk_turn", "stop_after");
    private final int phase = add("phase", "support_limb", "swinging");
    private final int plannedCom = add("planned_com", 3);
    private final int plannedZmp = add("planned_zmp", 3);
    private final int supportPose = add("support_pose", 12);
    private final int orientation = add("imu_orientation", 9);
    private final int angularVelocity = add("imu_angular_velocity", 3);
    private final int acceleration = add("imu_acceleration", 3);
    private final int wrenches;
    private final int positions;
    private final int commands;
    private final int goals;
    private final int limbs;
    private final int joints;
    private final int drives;
    private final double[] row;
    private final DMatrixRMaj scratch = new DMatrixRMaj(4, 4);

    public TickRecord(RobotDescription robot, boolean withDrives) {
        joints = robot.jointCount();
        limbs = robot.limbNames().size();
        wrenches = add("sole_wrench", 6 * limbs);
        positions = add("position", robot.jointCount());
        commands = add("command", robot.jointCount());
        goals = add("goal", robot.jointCount());
        drives = withDrives ? columns.size() : -1;
        if (withDrives) {
            OF_DRIVES.forEach(name -> add(name, joints));
        }
        row = new double[columns.size()];
    }

    private int add(String... names) {
        columns.addAll(List.of(names));
        return columns.size() - names.length;
    }

    private int add(String name, int count) {
        return add(
                IntStream.range(0, count).mapToObj(index -> name + ":" + index).toArray(String[]::new));
    }

    List<String> columns() {
        return columns;
    }

    double[] row() {
        return row;
    }

    public void begin(long count, double time, double latency) {
        Arrays.fill(row, Double.NaN);
        row[tick] = count;
        row[tick + 1] = time;
        row[tick + 2] = latency;
        row[tick + 5] = 0;
    }

    public void setReadings(Sensors sensors, double[] temperatures) {
        copyReadings(sensors, true);
        copyOfDrives(temperatures, 2, true);
    }

    void getReadings(Sensors sensors) {
        copyReadings(sensors, false);
    }

    private void copyReadings(Sensors sensors, boolean in) {
        copy(sensors.jointPositions(), positions, in);
        copyOfDrives(sensors.jointVelocities(), 0, in);
        copyOfDrives(sensors.jointEfforts(), 1, in);
        copy(sensors.imuOrientation(), orientation, in);
        copy(sensors.imuAngularVelocity(), angularVelocity, in);
        copy(sensors.imuAcceleration(), acceleration, in);
        for (int limb = 0; limb < limbs; limb++) {
            copy(sensors.soleWrench(limb), wrenches + 6 * limb, in);
        }
    }

    /** The group is an index into {@link #OF_DRIVES}. */
    private void copyOfDrives(double[] values, int group, boolean in) {
        if (drives >= 0) {
            copy(values, drives + group * joints, in);
        }
    }

    private void copy(double[] values, int column, boolean in) {
        if (in) {
            System.arraycopy(values, 0, row, column, values.length);
        } else {
            System.arraycopy(row, column, values, 0, values.length);
        }
    }

    /** A forward speed or a count of steps that is NaN was not ordered. */
    public void setOrders(double[] speeds, double steps) {
        copy(speeds, orders, true);
        row[orders + 3] = steps;
    }

    public void giveOrders(Controller controller) {
        if (controller instanceof Walker walker && !Double.isNaN(row[orders])) {
            walker.walk(row[orders], row[orders + 1], row[orders + 2]);
        }
        if (controller instanceof Walker walker && !Double.isNaN(row[orders + 3])) {
            walker.stopAfter((int) row[orders + 3]);
        }
    }

    public void setResult(Controller controller, Commands result) {
        row[tick + 5] = 1;
        copy(result.jointPositions(), commands, true);
        copyOfDrives(result.jointEfforts(), 3, true);
        if (controller instanceof Walker walker) {
            row[phase] = walker.phase();
            row[phase + 1] = walker.supportLimb();
            row[phase + 2] = walker.isSwinging() ? 1 : 0;
            walker.plannedCom(scratch);
            System.arraycopy(scratch.data, 0, row, plannedCom, 3);
            walker.plannedZmp(scratch);
            System.arraycopy(scratch.data, 0, row, plannedZmp, 3);
            walker.supportPose(scratch);
            System.arraycopy(scratch.data, 0, row, supportPose, 12);
        }
    }

    public void end(int stage, Commands sent, double duration) {
        row[tick + 3] = duration;
        row[tick + 4] = stage;
        copy(sent.jointPositions(), goals, true);
        copyOfDrives(sent.jointVelocities(), 4, true);
        copyOfDrives(sent.jointEfforts(), 5, true);
        copyOfDrives(sent.jointStiffnesses(), 6, true);
        copyOfDrives(sent.jointDampings(), 7, true);
    }
}
