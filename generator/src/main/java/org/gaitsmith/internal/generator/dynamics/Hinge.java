package org.gaitsmith.internal.generator.dynamics;

import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.generator.kinematics.Segment;
import org.gaitsmith.internal.generator.kinematics.Sweep;

/** The way across one joint, between a segment's frame and its parent's. */
public record Hinge(Graph graph, Segment segment) {
    private Scalar position() {
        return Sweep.position(graph, segment);
    }

    public Scalar sin() {
        return segment.slides() ? graph.constant(0) : position().sin();
    }

    public Scalar cos() {
        return segment.slides() ? graph.constant(1) : position().cos();
    }

    /** Names the sine and cosine after the current section. */
    public Hinge named() {
        Scalar sin = sin();
        (sin.negated() ? sin.negate() : sin).named("sin");
        cos().named("cos");
        return this;
    }

    /** The segment's origin, in its parent's frame. */
    public Vec offset() {
        Vec fixed = Vec.of(graph, segment.origin().translation());
        return segment.slides()
                ? fixed.plus(
                        Vec.of(graph, segment.origin().rotation().column(2)).times(position()))
                : fixed;
    }

    public Vec toChild(Vec vector) {
        return vector.transformed(segment.origin().rotation().transposed()).turnedAboutZ(sin().negate(), cos());
    }

    public Vec toParent(Vec vector) {
        return vector.turnedAboutZ(sin(), cos()).transformed(segment.origin().rotation());
    }

    public Spatial toParent(Spatial force) {
        Vec linear = toParent(force.linear());
        return new Spatial(linear, toParent(force.angular()).plus(offset().cross(linear)));
    }

    /** Which of a spatial vector's six components lies along the joint, in the segment's frame. */
    public int freedom() {
        return segment.slides() ? 2 : 5;
    }

    /** The segment's motion at unit speed of its independent joint, in the frame in which it has a pose. */
    public Spatial motion(Pose pose) {
        Vec axis = pose.axes().z().times(segment.drive().multiplier());
        return segment.slides()
                ? new Spatial(axis, Spatial.zero(graph).angular())
                : new Spatial(pose.origin().cross(axis).named("sweep_"), axis);
    }

    /** What a force on the segment asks of the independent joint that drives it. */
    public Scalar project(Spatial force) {
        return (segment.slides() ? force.linear() : force.angular())
                .z()
                .times(segment.drive().multiplier());
    }
}
