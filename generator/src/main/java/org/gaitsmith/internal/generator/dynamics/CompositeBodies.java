package org.gaitsmith.internal.generator.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.generator.kinematics.Segment;
import org.gaitsmith.internal.generator.kinematics.Skeleton;
import org.gaitsmith.internal.generator.kinematics.Sweep;
import org.gaitsmith.internal.model.Vector3;

/**
 * The composite-rigid-body algorithm (CRBA): the mass matrix, and the momentum that each degree of freedom gives.
 *
 * <p>A joint's momentum is taken towards the root from frame to frame, and gives one entry at each joint on the way. Where
 * many joints share the rest of that way, it can be cheaper to find the pose there once, and go to the root in one step.
 */
public final class CompositeBodies {
    /** With shortcuts, a segment gets a pose if it carries this many joints, its own included. */
    private static final int WORTH_A_POSE = 7;

    private final Graph graph;
    private final Skeleton skeleton;
    private final Masses masses;
    private final Columns columns;
    private final boolean shortcuts;
    private final int first;
    private final int[] carriedJoints;
    private final MassMoments[] composites;
    private final Pose[] poses;
    private final List<SortedMap<Integer, Scalar>> entries = new ArrayList<>();
    private final Spatial[] momenta;
    private final Vec com;

    /** In which axes the joints' momenta are wanted. Without the mass matrix, the rest takes linear time. */
    public enum Columns {
        NONE,
        ROOT_AXES,
        WORLD_AXES,
        /** In world axes, with all momenta about the centre of mass, and without the mass matrix. */
        CENTROIDAL
    }

    public CompositeBodies(Graph graph, Skeleton skeleton, Optional<Axes> base, Columns columns) {
        this(Masses.of(graph, skeleton), base, columns, true);
    }

    CompositeBodies(Masses masses, Optional<Axes> base, Columns columns, boolean shortcuts) {
        this.shortcuts = shortcuts;
        this.masses = masses;
        this.columns = columns;
        graph = masses.graph();
        skeleton = masses.skeleton();
        first = base.isPresent() ? 6 : 0;
        carriedJoints = new int[skeleton.segments().size()];
        for (int index = carriedJoints.length - 1; index > 0; index--) {
            carriedJoints[skeleton.segments().get(index).parent()] += ++carriedJoints[index];
        }
        composites = new MassMoments[carriedJoints.length];
        poses = new Pose[carriedJoints.length];
        momenta = new Spatial[first + skeleton.robot().coordinates().size()];
        Arrays.fill(momenta, Spatial.zero(graph));
        Stream.of(momenta).forEach(each -> entries.add(new TreeMap<>()));
        Pose identity = Pose.identity(graph);
        Axes axes = base.filter(any -> columns != Columns.ROOT_AXES).orElse(identity.axes());
        poses[0] = new Pose(axes, identity.origin());
        skeleton.walk(skeleton.all(), this::enter, this::leave);

        MassMoments whole = base.map(composites[0]::rotated).orElse(composites[0]);
        Scalar mass = whole.mass();
        com = whole.first()
                .times(mass.isConstant() ? graph.constant(mass.value() > 0 ? 1 / mass.value() : 0) : mass.reciprocal());
        for (int freedom = 0; freedom < first; freedom++) {
            momenta[freedom] = whole.momentum(freedom);
        }
        if (columns == Columns.CENTROIDAL) {
            centre(axes);
            return;
        }
        for (int freedom = 0; freedom < momenta.length; freedom++) {
            for (int row = 0; row < Math.min(first, freedom + 1); row++) {
                add(row, freedom, momenta[freedom].get(row));
            }
        }
    }

    private boolean withMassMatrix() {
        return columns == Columns.ROOT_AXES || columns == Columns.WORLD_AXES;
    }

    private void enter(Segment segment) {
        graph.section(segment.stage(), segment.shortName(), segment.name() + ": pose");
        new Hinge(graph, segment).named();
        if (shortcuts && withMassMatrix() && carriedJoints[segment.index()] >= WORTH_A_POSE) {
            poses[segment.index()] = Sweep.pose(graph, segment, poses[segment.parent()]);
            new Hinge(graph, segment).motion(poses[segment.index()]);
        }
    }

    private void leave(Segment segment) {
        graph.section(segment.stage(), segment.shortName(), segment.name() + ": what it carries");
        int index = segment.index();
        composites[index] = composite(index).named();
        if (index > 0) {
            if (withMassMatrix()) {
                addColumn(segment);
            }
            composites[segment.parent()] =
                    composite(segment.parent()).plus(composites[index].toParent(new Hinge(graph, segment)));
        }
    }

    private MassMoments composite(int segment) {
        return composites[segment] == null ? masses.get(segment) : composites[segment];
    }

    /** In the segment's own frame. */
    private Spatial momentumOf(Segment segment) {
        return composites[segment.index()]
                .momentum(new Hinge(graph, segment).freedom())
                .times(segment.drive().multiplier());
    }

    private void addColumn(Segment segment) {
        Spatial local = momentumOf(segment);
        Segment above = segment;
        for (; poses[above.index()] == null; above = parent(above)) {
            Hinge hinge = new Hinge(graph, above);
            addPair(above, segment, hinge.project(local));
            local = hinge.toParent(local);
        }
        Spatial momentum = addMomentum(segment, local, poses[above.index()]);
        for (boolean atHand = true; above.index() > 0; above = parent(above), atHand = false) {
            Hinge hinge = new Hinge(graph, above);
            addPair(
                    above,
                    segment,
                    atHand
                            ? hinge.project(local)
                            : hinge.motion(poses[above.index()]).dot(momentum));
        }
    }

    private Segment parent(Segment segment) {
        return skeleton.segments().get(segment.parent());
    }

    /** Returns the momentum in the common frame. */
    private Spatial addMomentum(Segment segment, Spatial local, Pose frame) {
        Spatial momentum = local.movedBy(frame).named("linear_", "angular_");
        int freedom = first + segment.drive().coordinate();
        momenta[freedom] = momenta[freedom].plus(momentum);
        return momentum;
    }

    /** With the centre of mass known, a pass outwards finds each joint's pose from there. */
    private void centre(Axes axes) {
        poses[0] = new Pose(axes, com.named("com_").times(-1));
        for (int freedom = 0; freedom < first; freedom++) {
            momenta[freedom] = freedom < 3
                    ? new Spatial(momenta[freedom].linear(), Vec.of(graph, Vector3.ZERO))
                    : momenta[freedom].about(com);
        }
        skeleton.walk(
                skeleton.all(),
                segment -> {
                    graph.section(segment.stage(), segment.shortName(), segment.name() + ": pose and momentum");
                    poses[segment.index()] = Sweep.pose(graph, segment, poses[segment.parent()]);
                    addMomentum(segment, momentumOf(segment), poses[segment.index()]);
                },
                segment -> {});
    }

    private void addPair(Segment above, Segment below, Scalar value) {
        int row = first + above.drive().coordinate();
        int column = first + below.drive().coordinate();
        // Where a joint and its mimic meet, both triangles fall on the diagonal.
        add(row, column, value.times(row == column && above != below ? 2 : 1));
    }

    private void add(int row, int column, Scalar value) {
        if (!value.isZero()) {
            entries.get(column).put(row, entries.get(row).merge(column, value, Scalar::plus));
        }
    }

    /** The mass matrix's non-zero entries, by row and column. They are the links' alone: see {@link Drives}. */
    public List<SortedMap<Integer, Scalar>> entries() {
        return entries;
    }

    /** About the root's origin, unless the columns are centroidal. */
    public Spatial momentum(int freedom) {
        return momenta[freedom];
    }

    /** From the root's origin, in world axes. */
    public Vec com() {
        return com;
    }
}
