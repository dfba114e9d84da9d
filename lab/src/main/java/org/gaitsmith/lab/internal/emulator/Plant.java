package org.gaitsmith.lab.internal.emulator;

import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;

/** What moves behind the emulated servos. */
public interface Plant {
    void read(Sensors sensors);

    /** Lets one cycle pass. */
    void advance(Commands commands);

    /** Joints that are always at their goals, on a robot that hangs upright with nothing under its feet. */
    static Plant ideal(Hardware hardware, double[] start) {
        double[] q = start.clone();
        Robot robot = hardware.robot();
        Matrix3 root = hardware.controller() instanceof WalkingController walking
                ? walking.gait().stance().root().rotation()
                : Matrix3.IDENTITY;
        Matrix3 imu = robot.imu()
                .map(frame -> root.times(new Posed(robot, q).frame(frame).rotation()))
                .orElse(Matrix3.IDENTITY);
        double[] orientation = imu.toArray();
        return new Plant() {
            @Override
            public void read(Sensors sensors) {
                System.arraycopy(q, 0, sensors.jointPositions(), 0, q.length);
                System.arraycopy(orientation, 0, sensors.imuOrientation(), 0, orientation.length);
                for (int axis = 0; axis < 3; axis++) {
                    sensors.imuAcceleration()[axis] = Robot.GRAVITY * orientation[6 + axis];
                }
            }

            @Override
            public void advance(Commands commands) {
                System.arraycopy(commands.jointPositions(), 0, q, 0, q.length);
            }
        };
    }
}
