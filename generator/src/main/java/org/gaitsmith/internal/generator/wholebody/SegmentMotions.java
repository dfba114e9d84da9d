package org.gaitsmith.internal.generator.wholebody;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.generator.kinematics.Segment;
import org.gaitsmith.internal.generator.kinematics.Skeleton;
import org.gaitsmith.internal.generator.kinematics.Sweep;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Vector3;

/** The pose, velocity and drift of every segment in the world's axes, from a root whose origin is at rest. */
final class SegmentMotions {
    /** Of a point and the body that it is on. The drifts are its accelerations while no degree of freedom accelerates. */
    record State(Vec place, Vec velocity, Vec spin, Vec drift, Vec spinDrift) {
        State at(Vec point) {
            Vec arm = point.minus(place);
            Vec around = spin.cross(arm);
            return new State(
                    point,
                    velocity.plus(around),
                    spin,
                    drift.plusCross(spinDrift, arm).plusCross(spin, around),
                    spinDrift);
        }
    }

    /** What a unit speed of one degree of freedom does to a point and its body. */
    record Column(Vec linear, Vec angular) {
        Column times(double factor) {
            return new Column(linear.times(factor), angular.times(factor));
        }

        Column plus(Column other) {
            return new Column(linear.plus(other.linear), angular.plus(other.angular));
        }
    }

    private final Graph graph;
    private final Skeleton skeleton;
    private final int first;
    private final List<Pose> poses;
    private final List<State> states = new ArrayList<>();
    private final Vec zero;

    SegmentMotions(Graph graph, Skeleton skeleton, Optional<Axes> base) {
        this.graph = graph;
        this.skeleton = skeleton;
        first = base.isPresent() ? 6 : 0;
        zero = Vec.of(graph, Vector3.ZERO);
        poses = Sweep.poses(
                graph, skeleton, base.map(axes -> new Pose(axes, zero)).orElse(Pose.identity(graph)));
        states.add(new State(
                zero, zero, base.isPresent() ? Vec.of(axis -> graph.input("velocity", 3 + axis)) : zero, zero, zero));
        skeleton.segments().stream().skip(1).forEach(this::add);
    }

    private void add(Segment segment) {
        graph.section(segment.stage(), segment.shortName(), segment.name() + ": velocity and drift");
        State mount = states.get(segment.parent()).at(poses.get(segment.index()).origin());
        Vec own = axis(segment)
                .times(graph.input("velocity", first + segment.drive().coordinate()));
        states.add(
                segment.slides()
                        ? new State(
                                mount.place,
                                mount.velocity.plus(own).named("v"),
                                mount.spin,
                                mount.drift.plusCross(mount.spin, own.times(2)).named("drift"),
                                mount.spinDrift)
                        : new State(
                                mount.place,
                                mount.velocity.named("v"),
                                mount.spin.plus(own).named("spin"),
                                mount.drift.named("drift"),
                                mount.spinDrift.plusCross(mount.spin, own).named("spinDrift")));
    }

    private Vec axis(Segment segment) {
        return poses.get(segment.index()).axes().z().times(segment.drive().multiplier());
    }

    Pose pose(Frame frame) {
        return poses.get(skeleton.segmentOf(frame.link())).times(skeleton.placementOf(frame));
    }

    State state(Frame frame) {
        return states.get(skeleton.segmentOf(frame.link())).at(pose(frame).origin());
    }

    /** By degree of freedom, for those that move a point on the frame's link. */
    SortedMap<Integer, Column> columns(Frame frame, Vec point) {
        SortedMap<Integer, Column> columns = new TreeMap<>();
        for (int freedom = 0; freedom < first; freedom++) {
            Vec unit = Vec.of(graph, Matrix3.IDENTITY.row(freedom % 3));
            columns.put(freedom, freedom < 3 ? new Column(unit, zero) : new Column(unit.cross(point), unit));
        }
        for (Segment segment = skeleton.segments().get(skeleton.segmentOf(frame.link()));
                segment.index() > 0;
                segment = skeleton.segments().get(segment.parent())) {
            Vec axis = axis(segment);
            Column column = segment.slides()
                    ? new Column(axis, zero)
                    : new Column(
                            axis.cross(point.minus(poses.get(segment.index()).origin())), axis);
            columns.merge(first + segment.drive().coordinate(), column, Column::plus);
        }
        return columns;
    }
}
