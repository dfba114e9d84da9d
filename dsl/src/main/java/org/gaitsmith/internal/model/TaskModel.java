package org.gaitsmith.internal.model;

import java.util.List;

/**
 * A quantity that a controller drives to a target.
 *
 * @param held a constraint: it stays where the reference puts it
 * @param base the frame that the subject is measured in
 * @param move the position target
 * @param turn the orientation target, as roll, pitch and yaw
 */
public record TaskModel(
        String name,
        String documentation,
        boolean held,
        Subject subject,
        Frame base,
        List<AxisGains> rows,
        Goal move,
        Goal turn) {
    public TaskModel {
        rows = List.copyOf(rows);
    }

    /** A task of which only the subject and the axes matter. */
    public static TaskModel bare(String name, Subject subject, Frame base, List<TaskAxis> axes) {
        return new TaskModel(
                name,
                "",
                false,
                subject,
                base,
                axes.stream().map(axis -> new AxisGains(axis, 1, 0, 1, 1)).toList(),
                Goal.STAY,
                Goal.STAY);
    }

    /** The settings of one row. */
    public record AxisGains(TaskAxis axis, double p, double d, double weight, double tolerance) {}

    /** A value in the base frame if absolute, else an offset from where the reference puts the subject. */
    public record Goal(boolean absolute, Vector3 value) {
        public static final Goal STAY = new Goal(false, Vector3.ZERO);
    }
}
