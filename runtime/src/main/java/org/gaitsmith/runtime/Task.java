package org.gaitsmith.runtime;

import java.util.List;
import org.gaitsmith.runtime.internal.jacobi.TaskTracker;

/**
 * One task of a controller: its target, gains and error. Lengths are in m and angles in rad, in the frame that the task
 * is relative to. No method allocates; a setter that refuses its arguments changes nothing.
 */
public final class Task {
    private final TaskTracker tracker;

    Task(TaskTracker tracker) {
        this.tracker = tracker;
    }

    public String name() {
        return tracker.name();
    }

    /** The task's rows, in order. */
    public List<Axis> axes() {
        return tracker.axes();
    }

    /** Aims at an offset from where the reference puts the subject. Components off the task's axes are ignored. */
    public void moveBy(double x, double y, double z) {
        tracker.setMove(false, x, y, z);
    }

    /** Aims at a position. Components off the task's axes are ignored. */
    public void moveTo(double x, double y, double z) {
        tracker.setMove(true, x, y, z);
    }

    /** Aims at the reference's orientation turned about the fixed x, y and z axes, in that order. */
    public void turnBy(double roll, double pitch, double yaw) {
        tracker.setTurn(false, roll, pitch, yaw);
    }

    /** Aims at an orientation, given as turns about the fixed x, y and z axes, in that order. */
    public void turnTo(double roll, double pitch, double yaw) {
        tracker.setTurn(true, roll, pitch, yaw);
    }

    /**
     * Sets the gains of every row: the task velocity is {@code p * error + d * (rate of the error)}.
     *
     * @throws IllegalArgumentException unless p &gt; 0, d &ge; 0 and {@code p * period + 2 * d < 2}
     */
    public void setGains(double p, double d) {
        for (int row = 0; row < axes().size(); row++) {
            setGains(axes().get(row), p, d);
        }
    }

    /** Sets the gains of one row. */
    public void setGains(Axis axis, double p, double d) {
        tracker.setGains(axis, p, d);
    }

    /** Sets how much a row counts where targets conflict; greater than zero. */
    public void setWeight(Axis axis, double weight) {
        tracker.setWeight(axis, weight);
    }

    /** Target minus measurement in one row, at the last valid tick. */
    public double error(Axis axis) {
        return tracker.error(axis);
    }

    /** The distance from the target over the task's linear rows, at the last valid tick. */
    public double positionResidual() {
        return tracker.residual(false);
    }

    /** The angle from the target over the task's angular rows, at the last valid tick. */
    public double orientationResidual() {
        return tracker.residual(true);
    }
}
