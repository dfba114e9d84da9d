package org.gaitsmith.internal.generator.dynamics;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.model.Vector3;

/** A linear and an angular part: a force and a moment, a momentum, or the motion of the point at the origin. */
public record Spatial(Vec linear, Vec angular) {
    public static Spatial zero(Graph graph) {
        return new Spatial(Vec.of(graph, Vector3.ZERO), Vec.of(graph, Vector3.ZERO));
    }

    public static Spatial of(IntFunction<Scalar> component) {
        return new Spatial(Vec.of(component), Vec.of(axis -> component.apply(3 + axis)));
    }

    public static Spatial unit(Graph graph, int index) {
        return of(each -> graph.constant(each == index ? 1 : 0));
    }

    public Spatial plus(Spatial other) {
        return new Spatial(linear.plus(other.linear), angular.plus(other.angular));
    }

    public Spatial times(Scalar factor) {
        return new Spatial(linear.times(factor), angular.times(factor));
    }

    public Spatial times(double factor) {
        return new Spatial(linear.times(factor), angular.times(factor));
    }

    /** The power of a force on a motion. */
    public Scalar dot(Spatial other) {
        Scalar sum = angular.dot(other.angular);
        for (int axis = 0; axis < 3; axis++) {
            sum = sum.plus(linear.get(axis).times(other.linear.get(axis)));
        }
        return sum;
    }

    /** This plus the rate of a motion that is fixed in a body of some velocity. */
    public Spatial plusMotionRate(Spatial velocity, Spatial motion) {
        return new Spatial(
                linear.plusCross(velocity.angular, motion.linear).plusCross(velocity.linear, motion.angular),
                angular.plusCross(velocity.angular, motion.angular));
    }

    /** This plus the rate of a force or a momentum that is fixed in a body of some velocity. */
    public Spatial plusForceRate(Spatial velocity, Spatial force) {
        return new Spatial(
                linear.plusCross(velocity.angular, force.linear),
                angular.plusCross(velocity.angular, force.angular).plusCross(velocity.linear, force.linear));
    }

    public Spatial named(String linearStem, String angularStem) {
        return new Spatial(linear.named(linearStem), angular.named(angularStem));
    }

    public Spatial rotated(Axes axes) {
        return new Spatial(axes.times(linear), axes.times(angular));
    }

    /** A force or a momentum, from a frame into the one in which that frame has a pose. */
    public Spatial movedBy(Pose pose) {
        Vec force = pose.axes().times(linear);
        return new Spatial(force, pose.axes().times(angular).plusCross(pose.origin(), force));
    }

    /** With its moment taken about a point, which is given from the present one. */
    public Spatial about(Vec point) {
        return new Spatial(linear, angular.minus(point.cross(linear)));
    }

    /** Linear parts first. */
    public Scalar get(int index) {
        return index < 3 ? linear.get(index) : angular.get(index - 3);
    }

    public List<Scalar> values() {
        return IntStream.range(0, 6).mapToObj(this::get).toList();
    }
}
