package org.gaitsmith.lab.internal.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;

/** Says which limit keeps a biped from every stance, by trying again without the limits of one pair of joints at a time. */
final class StanceObstacle {
    private static final String START = "there is no stance with bent knees and flat soles to step from, at any width";

    private StanceObstacle() {}

    /** The legs are the left one and then the right one. */
    static String explain(Robot robot, Matrix3 axes, double period) {
        List<Integer> left = robot.legs().get(0).coordinates();
        List<Integer> right = robot.legs().get(1).coordinates();
        Stream<List<Integer>> pairs = IntStream.range(0, Math.min(left.size(), right.size()))
                .mapToObj(joint -> List.of(left.get(joint), right.get(joint)));
        return Stream.concat(
                        pairs,
                        Stream.of(Stream.concat(left.stream(), right.stream()).toList()))
                .map(freed -> binding(robot, freed, axes, period))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(Excess::size))
                .map(excess ->
                        START + ": " + excess.words() + "; widen that limit, or check the joint's zero and the soles")
                .orElse(
                        START
                                + ", whatever the limits; check that each leg's joints can tilt its sole both ways, that the left foot is named first, and the soles");
    }

    private record Excess(Coordinate joint, double needed) {
        double size() {
            return Math.abs(needed - joint.limits().clamp(needed));
        }

        String words() {
            return Wording.quote(joint.name()) + " would have to reach " + amount(needed) + ", beyond its limit of "
                    + amount(joint.limits().clamp(needed));
        }

        private String amount(double value) {
            return Wording.number(Numbers.round(value, 3))
                    + (joint.type().turns()
                            ? " rad (" + Wording.number(Numbers.round(Math.toDegrees(value), 3)) + " deg)"
                            : " m");
        }
    }

    /** The freed joint that is furthest beyond its limit, in the stance where that is least. */
    private static Optional<Excess> binding(Robot robot, List<Integer> freed, Matrix3 axes, double period) {
        List<Coordinate> coordinates = new ArrayList<>(robot.coordinates());
        for (int index : freed) {
            Coordinate joint = coordinates.get(index);
            double more = joint.type().turns() ? Math.PI / 2 : robot.reach();
            Limits limits = joint.limits();
            coordinates.set(
                    index,
                    new Coordinate(
                            joint.name(),
                            joint.type(),
                            joint.link(),
                            new Limits(limits.lower() - more, limits.upper() + more, limits.speed(), limits.effort())));
        }
        return GaitDesigner.slowestStrides(robot.withCoordinates(coordinates), axes, period).stream()
                .flatMap(stride -> stride.joints().stream()
                        .flatMap(demand -> {
                            Coordinate real = robot.coordinates().get(coordinates.indexOf(demand.joint()));
                            return Stream.of(new Excess(real, demand.lowest()), new Excess(real, demand.highest()));
                        })
                        // Rounded, so that of two mirror images the left one is named.
                        .max(Comparator.comparingLong(excess -> Math.round(1e3 * excess.size())))
                        .stream())
                .filter(excess -> excess.size() > 0)
                .min(Comparator.comparingDouble(Excess::size));
    }
}
