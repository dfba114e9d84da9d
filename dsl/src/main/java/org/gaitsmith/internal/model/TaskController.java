package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A resolved Jacobi compensation controller. Without a reference posture it starts from wherever the robot is. */
public record TaskController(
        Heading heading,
        Robot robot,
        double period,
        Optional<Posture> reference,
        List<TaskModel> tasks,
        Resolution resolution,
        Optional<JointLaw> law,
        Optional<Motion> trajectory,
        List<Motion> played)
        implements ControllerModel {
    /** A motion that repeats is tried for at least this long, in seconds. */
    private static final double SHOWN = 10;

    public TaskController {
        tasks = List.copyOf(tasks);
    }

    /** The index of the task whose target a motion's column shifts, or -1. */
    public static int taskOf(Motion.OfLimbEnd channel, List<TaskModel> tasks) {
        return IntStream.range(0, tasks.size())
                .filter(index -> !tasks.get(index).held()
                        && tasks.get(index)
                                .subject()
                                .equals(new Subject.OfFrame(channel.limb().end()))
                        && tasks.get(index).rows().stream().anyMatch(row -> row.axis() == channel.axis()))
                .findFirst()
                .orElse(-1);
    }

    /** The trajectory that it follows, and the motions that it plays. */
    public List<Motion> motions() {
        return Stream.concat(trajectory.stream(), played.stream()).toList();
    }

    public boolean repeats() {
        return motions().stream().anyMatch(Motion::repeating);
    }

    /** How long a trial lets the motions run: to their end, and through whole cycles of those that repeat. */
    public double playTime() {
        return motions().stream()
                .mapToDouble(
                        motion -> motion.duration() * (motion.repeating() ? Math.ceil(SHOWN / motion.duration()) : 1))
                .max()
                .orElse(0);
    }

    @Override
    public List<Separation> separations() {
        return law.orElse(null) instanceof JointLaw.Qp qp ? qp.limits().apart() : List.of();
    }
}
