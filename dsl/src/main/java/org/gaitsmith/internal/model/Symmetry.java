package org.gaitsmith.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Which joint is each joint's mirror image, and with what sign it moves for a mirrored motion. */
public record Symmetry(List<Integer> partners, List<Double> signs) {
    /** As a share of the robot's reach. */
    private static final double TOLERANCE = 0.03;

    /** About the plane midway between two frames, with all joints at zero. Empty if some joint has no image. */
    public static Optional<Symmetry> of(Robot robot, Limb left, Limb right) {
        int count = robot.coordinates().size();
        Posed posed = new Posed(robot, new double[count]);
        Vector3 one = posed.frame(left.end()).translation();
        Vector3 other = posed.frame(right.end()).translation();
        Vector3 normal = one.minus(other).norm() > 1e-9 ? one.minus(other).normalized() : Vector3.Y;
        UnaryOperator<Vector3> reflect = vector -> vector.minus(normal.times(2 * vector.dot(normal)));
        Vector3 middle = one.plus(other).times(0.5);
        IntFunction<Vector3> place = joint ->
                posed.link(robot.coordinates().get(joint).link()).translation().minus(middle);
        List<Integer> partners = new ArrayList<>();
        List<Double> signs = new ArrayList<>();
        for (int joint = 0; joint < count; joint++) {
            int own = joint;
            Vector3 image = reflect.apply(posed.axis(own))
                    .times(robot.coordinates().get(own).type().turns() ? -1 : 1);
            ToDoubleFunction<Integer> distance = each ->
                    place.apply(each).minus(reflect.apply(place.apply(own))).norm();
            Optional<Integer> partner = inOtherLeg(own, left, right)
                    .or(() -> inOtherLeg(own, right, left))
                    .or(() -> IntStream.range(0, count)
                            .boxed()
                            .filter(each -> depth(robot, each) == depth(robot, own)
                                    && distance.applyAsDouble(each) < TOLERANCE * robot.reach())
                            .min(Comparator.comparingDouble(distance)))
                    .filter(each -> Math.abs(posed.axis(each).dot(image)) > 1 - TOLERANCE);
            if (partner.isEmpty()) {
                return Optional.empty();
            }
            partners.add(partner.get());
            signs.add(Math.signum(posed.axis(partner.get()).dot(image)));
        }
        return Optional.of(new Symmetry(partners, signs));
    }

    private static Optional<Integer> inOtherLeg(int joint, Limb leg, Limb other) {
        int index = leg.coordinates().indexOf(joint);
        return index < 0 || leg.coordinates().size() != other.coordinates().size()
                ? Optional.empty()
                : Optional.of(other.coordinates().get(index));
    }

    private static int depth(Robot robot, int joint) {
        return robot.tree()
                .coordinatesOf(robot.tree()
                        .between(0, LinkTree.only(robot.coordinates().get(joint).link())))
                .size();
    }

    public double[] mirror(double[] q) {
        return IntStream.range(0, q.length)
                .mapToDouble(joint -> signs.get(joint) * q[partners.get(joint)])
                .toArray();
    }
}
