package org.gaitsmith.internal.generator.kinematics;

import java.util.Arrays;
import java.util.BitSet;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Vector3;

/**
 * The centre of mass of some links, and its Jacobian, from the first moment of each subtree about its joint. The masses
 * that a segment carries are folded into one constant vector in its own frame, and the moments are summed inwards in
 * those frames. So the centre needs no poses, and the Jacobian only orientations.
 */
public final class ComMeasurement extends Measurement {
    private final Graph graph;
    private final BitSet segments;
    private final double[] share;
    private final Vector3[] ownMoment;

    /** Of all that a segment carries, in the axes in which its joint is mounted. */
    private final Vec[] moments;

    private Vec lever;
    private Vec com;

    public ComMeasurement(Graph graph, Skeleton skeleton, BitSet links) {
        super(graph, skeleton.robot().coordinates().size());
        this.graph = graph;
        segments = skeleton.carrying(links);
        int count = skeleton.segments().size();
        share = new double[count];
        ownMoment = new Vector3[count];
        moments = new Vec[count];
        Arrays.fill(ownMoment, Vector3.ZERO);
        double total = skeleton.robot().tree().mass(links);
        links.stream().forEach(link -> {
            Inertial inertial = skeleton.robot().tree().get(link).inertial();
            add(
                    skeleton.segmentOf(link),
                    inertial.mass() / total,
                    skeleton.placementOf(link).apply(inertial.com()));
        });
        for (int index = count - 1; index > 0; index--) {
            Segment segment = skeleton.segments().get(index);
            add(segment.parent(), share[index], segment.origin().translation());
            // The joint does not change what lies along its axis.
            Vector3 along = Vector3.Z.times(ownMoment[index].z());
            ownMoment[index] = ownMoment[index].minus(along);
            ownMoment[segment.parent()] =
                    ownMoment[segment.parent()].plus(segment.origin().rotation().times(along));
        }
        Arrays.setAll(moments, index -> Vec.of(graph, ownMoment[index]));
        skeleton.walk(segments, segment -> {}, this::sumMoments);
    }

    private void add(int segment, double fraction, Vector3 position) {
        share[segment] += fraction;
        ownMoment[segment] = ownMoment[segment].plus(position.times(fraction));
    }

    private void sumMoments(Segment segment) {
        int index = segment.index();
        if (index == 0) {
            return;
        }
        graph.section(segment.stage(), segment.shortName(), segment.name() + ": first moment of what it carries");
        Scalar position = Sweep.position(graph, segment);
        Vec moment = moments[index];
        moments[index] = (segment.slides()
                        ? new Vec(moment.x(), moment.y(), moment.z().plus(position.times(share[index])))
                        : moment.turnedAboutZ(Sweep.sin(position), Sweep.cos(position)))
                .named("moment_");
        moments[segment.parent()] = moments[segment.parent()].plus(
                moments[index].transformed(segment.origin().rotation()));
    }

    @Override
    BitSet segments() {
        return segments;
    }

    @Override
    void reach(Segment segment, Pose parent) {
        Axes mount = parent.axes().times(segment.origin().rotation());
        Vec moment = moments[segment.index()];
        addColumn(
                segment,
                0,
                segment.slides()
                        ? mount.z().times(share[segment.index()])
                        : mount.y().times(moment.x()).minus(mount.x().times(moment.y())));
    }

    @Override
    void gather(Segment segment, Pose pose) {
        if (segment.index() == 0) {
            lever = pose.axes().times(moments[0]).named("moment_");
            com = pose.origin().plus(lever);
        }
    }

    /** With the base's orientation. */
    @Override
    public Pose pose() {
        return new Pose(Pose.identity(graph).axes(), com);
    }

    /** From the base frame's origin to the centre of mass. */
    public Vec lever() {
        return lever;
    }
}
