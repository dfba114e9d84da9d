package org.gaitsmith.internal.generator.kinematics;

import java.util.BitSet;
import java.util.List;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.model.Drive;

/**
 * One pass over a skeleton: poses on the way out, measurements on the way back. Each branch is finished before the next
 * begins, so few values outlive the method of their limb.
 */
public final class Sweep {
    private final Graph graph;
    private final List<? extends Measurement> measurements;
    private final Pose[] poses;

    private Sweep(Graph graph, Skeleton skeleton, Pose base, List<? extends Measurement> measurements) {
        this.graph = graph;
        this.measurements = measurements;
        this.poses = new Pose[skeleton.segments().size()];
        poses[0] = base;
    }

    /** Completes the measurements, with the skeleton's base frame at a pose. */
    public static void measure(Graph graph, Skeleton skeleton, Pose base, List<? extends Measurement> measurements) {
        BitSet needed = new BitSet();
        measurements.forEach(measurement -> needed.or(measurement.segments()));
        Sweep sweep = new Sweep(graph, skeleton, base, measurements);
        skeleton.walk(needed, sweep::enter, sweep::leave);
    }

    /** The pose of every segment. */
    public static List<Pose> poses(Graph graph, Skeleton skeleton, Pose base) {

        Sweep sweep = new Sweep(graph, skeleton, base, List.of());
        skeleton.walk(skeleton.all(), sweep::enter, sweep::leave);
        return List.of(sweep.poses);
    }

    /** The angle or distance of a segment's motion. */
    public static Scalar position(Graph graph, Segment segment) {
        Drive drive = segment.drive();
        return graph.input("q", drive.coordinate()).times(drive.multiplier()).plus(drive.offset());
    }

    private void enter(Segment segment) {
        graph.section(segment.stage(), segment.shortName(), segment.name() + ": pose");
        for (Measurement measurement : measurements) {
            if (measurement.segments().get(segment.index())) {
                measurement.reach(segment, poses[segment.parent()]);
            }
        }
        poses[segment.index()] = pose(graph, segment, poses[segment.parent()]);
    }

    /** A segment's pose, from its parent's. */
    public static Pose pose(Graph graph, Segment segment, Pose parent) {
        Pose mount = parent.times(segment.origin());
        Scalar position = position(graph, segment);
        Pose moved = segment.slides()
                ? new Pose(mount.axes(), mount.origin().plus(mount.axes().z().times(position)))
                : new Pose(mount.axes().turnedAboutZ(sin(position), cos(position)), mount.origin());
        return new Pose(moved.axes().named(), moved.origin().named("p"));
    }

    /** Named after the current section. */
    static Scalar sin(Scalar angle) {
        (angle.negated() ? angle.negate() : angle).sin().named("sin");
        return angle.sin();
    }

    static Scalar cos(Scalar angle) {
        return angle.cos().named("cos");
    }

    private void leave(Segment segment) {
        graph.section(segment.stage(), segment.shortName(), segment.name() + ": what it carries");
        for (Measurement measurement : measurements) {
            if (measurement.segments().get(segment.index())) {
                measurement.gather(segment, poses[segment.index()]);
            }
        }
    }
}
