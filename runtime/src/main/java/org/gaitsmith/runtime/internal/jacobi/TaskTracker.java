package org.gaitsmith.runtime.internal.jacobi;

import java.util.List;
import java.util.stream.Stream;
import org.gaitsmith.runtime.Axis;
import org.gaitsmith.runtime.internal.math.Checks;

/** The PD law of one task (Wollherr and Buss, II), with the error taken as target minus measurement. */
public final class TaskTracker {
    private static final int AXES = 6;

    private final String name;
    private final boolean held;
    private final double period;
    private final TaskTarget target = new TaskTarget();
    private final TaskTarget requested = new TaskTarget();
    private final double[] p = new double[AXES];
    private final double[] d = new double[AXES];
    private final double[] weight = new double[AXES];
    private final double[] tolerance = new double[AXES];
    private final double[] error = new double[AXES];
    private final double[] fresh = new double[AXES];
    private final double[] change = new double[AXES];
    private final double[] offset = new double[AXES];
    private final double[] offsetRate = new double[AXES];
    private List<Axis> axes = List.of();
    private int[] rows = {};
    private int angularAxes;
    private boolean retargeted = true;

    TaskTracker(String name, boolean held, double period) {
        this.name = name;
        this.held = held;
        this.period = period;
    }

    void addRow(Axis axis, double gainP, double gainD, double rowWeight, double rowTolerance) {
        axes = Stream.concat(axes.stream(), Stream.of(axis)).toList();
        rows = axes.stream().mapToInt(Axis::ordinal).toArray();
        angularAxes |= (1 << axis.ordinal()) >> 3;
        setGains(axis, gainP, gainD);
        setWeight(axis, rowWeight);
        tolerance[axis.ordinal()] = rowTolerance;
    }

    /**
     * Adds this task's rows to a tick, from the poses at an offset. The error's rate is taken before a new target
     * applies, so that a step in the target does not kick the joints.
     */
    boolean track(double[] measured, double[] reference, int at, boolean referenceMoved, TaskRows tick) {
        if (referenceMoved) {
            target.place(reference, at);
        }
        target.error(measured, at, angularAxes, fresh);
        for (int axis : rows) {
            change[axis] = tick.continues() ? fresh[axis] - error[axis] : 0;
            if (axis >= 3 && Math.abs(change[axis]) > Math.PI / 2) {
                // The error has wrapped round at half a turn; nothing moved that fast.
                change[axis] = 0;
            }
        }
        if (retargeted) {
            retargeted = false;
            target.copyFrom(requested);
            target.shift(offset);
            target.place(reference, at);
            target.error(measured, at, angularAxes, fresh);
        }
        if (!Checks.finite(fresh)) {
            return false;
        }
        for (int axis : rows) {
            double before = error[axis];
            error[axis] = fresh[axis];
            double velocity =
                    p[axis] * error[axis] + d[axis] * change[axis] / period + (1 + d[axis]) * offsetRate[axis];
            tick.add(velocity, weight[axis], p[axis], Math.abs(error[axis]) <= tolerance[axis], tolerance[axis]);
            tick.addProgress(weight[axis] * p[axis], before, before + change[axis]);
        }
        return true;
    }

    /** What a motion adds to the target on an axis. Its rate is fed forward, so the subject does not trail. */
    void setOffset(int axis, double value, double rate) {
        retargeted |= value != offset[axis];
        offset[axis] = value;
        offsetRate[axis] = rate;
    }

    public String name() {
        return name;
    }

    public List<Axis> axes() {
        return axes;
    }

    public void setMove(boolean absolute, double x, double y, double z) {
        checkTarget(rows[0] < 3, x, y, z);
        requested.setMove(absolute, x, y, z);
        retargeted = true;
    }

    public void setTurn(boolean absolute, double roll, double pitch, double yaw) {
        checkTarget(angularAxes != 0, roll, pitch, yaw);
        requested.setTurn(absolute, roll, pitch, yaw);
        retargeted = true;
    }

    private void checkTarget(boolean hasAxes, double x, double y, double z) {
        if (held || !hasAxes) {
            throw new IllegalStateException(
                    name + (held ? " is a hold and has no target" : " has no axis for this kind of target"));
        }
        Checks.finite(x, y, z);
    }

    public void setGains(Axis axis, double gainP, double gainD) {
        int index = indexOf(axis);
        if (Checks.positive(gainP, "p") * period + 2 * Checks.notNegative(gainD, "d") >= 2) {
            throw new IllegalArgumentException("p = " + gainP + " and d = " + gainD
                    + " diverge even on an ideal robot; keep p * period + 2 * d under 2");
        }
        p[index] = gainP;
        d[index] = gainD;
    }

    public void setWeight(Axis axis, double rowWeight) {
        weight[indexOf(axis)] = Checks.positive(rowWeight, "a weight");
    }

    public double error(Axis axis) {
        return error[indexOf(axis)];
    }

    public double residual(boolean angular) {
        int first = angular ? 3 : 0;
        return Math.hypot(Math.hypot(error[first], error[first + 1]), error[first + 2]);
    }

    private int indexOf(Axis axis) {
        if (!axes.contains(axis)) {
            throw new IllegalArgumentException(name + " has the axes " + axes + ", not " + axis);
        }
        return axis.ordinal();
    }
}
