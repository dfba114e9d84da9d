package org.gaitsmith.internal.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A library of precalculated steps.
 *
 * @param file where taught corrections are kept; it need not exist yet
 */
public record Replay(List<Step> steps, Optional<Path> file, List<Correction> corrections) {
    /** What can be corrected, before the joints. */
    public static final List<String> TASK_COORDINATES =
            List.of("com.x", "com.y", "com.z", "trunk.rx", "trunk.ry", "trunk.rz", "foot.z");

    /**
     * A trajectory, or its mirror image, on one supporting foot.
     *
     * @param travel forward, sideways and turn, of the pose between the feet
     */
    public record Step(Motion motion, boolean onLeft, double liftOff, double touchdown, double lift, Vector3 travel) {}

    /** An offset of one coordinate, at a time of a step. The channel is an index into {@link #coordinates}. */
    public record Correction(String trajectory, boolean onLeft, double time, int channel, double value) {
        public boolean isFor(Step step) {
            return trajectory.equals(step.motion().name()) && onLeft == step.onLeft();
        }
    }

    public static List<String> coordinates(Robot robot) {
        return Stream.concat(
                        TASK_COORDINATES.stream(), robot.coordinates().stream().map(Coordinate::name))
                .toList();
    }

    public static boolean isAngle(Robot robot, int channel) {
        return channel < TASK_COORDINATES.size()
                ? TASK_COORDINATES.get(channel).startsWith("trunk")
                : robot.coordinates()
                        .get(channel - TASK_COORDINATES.size())
                        .type()
                        .turns();
    }
}
