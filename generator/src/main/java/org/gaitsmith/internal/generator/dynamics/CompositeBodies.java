package org.gaitsmith.internal.generator.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.generator.kinematics.Segment;
import org.gaitsmith.internal.generator.kinematics.Skeleton;

/** The composite-rigid-body algorithm (CRBA): the mass matrix, and the momentum that each degree of freedom gives. */
final class CompositeBodies {
    private final Graph graph;
    private final Skeleton skeleton;
    private final Optional<Axes> base;
    private final Columns columns;
    private final int first;
    private final List<MassMoments> composites;
    private final List<SortedMap<Integer, Scalar>> entries = new ArrayList<>();
    private final Spatial[] momenta;
    private MassMoments whole;

    /** In which axes the joints' momenta are wanted. Without them, the whole robot's moments take linear time. */
    enum Columns {
        NONE,
        ROOT_AXES,
        WORLD_AXES
    }

    CompositeBodies(Graph graph, Skeleton skeleton, Optional<Axes> base, Columns columns) {
        this.graph = graph;
        this.skeleton = skeleton;
        this.base = base;
        this.columns = columns;
        first = base.isPresent() ? 6 : 0;
        composites = new ArrayList<>(MassMoments.of(graph, skeleton));
        momenta = new Spatial[first + skeleton.robot().coordinates().size()];
        Arrays.fill(momenta, Spatial.zero(graph));
        Stream.of(momenta).forEach(each -> entries.add(new TreeMap<>()));
        skeleton.walk(
                skeleton.all(),
                segment -> {
                    graph.section(segment.stage(), segment.shortName(), segment.name());
                    new Hinge(graph, segment).named();
                },
                this::leave);
        for (int freedom = 0; freedom < momenta.length; freedom++) {
            for (int row = 0; row < Math.min(first, freedom + 1); row++) {
                add(row, freedom, momenta[freedom].get(row));
            }
        }
    }

    private void leave(Segment segment) {
        graph.section(segment.stage(), segment.shortName(), segment.name() + ": what it carries");
        MassMoments composite = composites.get(segment.index()).named();
        if (segment.index() == 0) {
            whole = base.map(composite::rotated).orElse(composite);
            IntStream.range(0, first).forEach(freedom -> momenta[freedom] = whole.momentum(freedom));
            return;
        }
        if (columns != Columns.NONE) {
            addColumn(segment, composite.momentum(segment.slides() ? 2 : 5));
        }
        composites.set(
                segment.parent(), composites.get(segment.parent()).plus(composite.toParent(new Hinge(graph, segment))));
    }

    /** Takes a joint's momentum up to the root, and reads off one entry at each joint on the way. */
    private void addColumn(Segment segment, Spatial unit) {
        int freedom = first + segment.drive().coordinate();
        double multiplier = segment.drive().multiplier();
        Spatial momentum =
                new Spatial(unit.linear().times(multiplier), unit.angular().times(multiplier));
        for (Segment above = segment;
                above.index() > 0;
                above = skeleton.segments().get(above.parent())) {
            Hinge hinge = new Hinge(graph, above);
            int other = first + above.drive().coordinate();
            // Where a joint and its mimic meet, both triangles fall on the diagonal.
            add(other, freedom, hinge.project(momentum).times(other == freedom && above != segment ? 2 : 1));
            momentum = hinge.toParent(momentum);
        }
        momenta[freedom] = momenta[freedom].plus(base.filter(axes -> columns == Columns.WORLD_AXES)
                .map(momentum::rotated)
                .orElse(momentum));
    }

    private void add(int row, int column, Scalar value) {
        if (!value.isZero()) {
            entries.get(column).put(row, entries.get(row).merge(column, value, Scalar::plus));
        }
    }

    /** The mass matrix's non-zero entries, by row and column. */
    List<SortedMap<Integer, Scalar>> entries() {
        return entries;
    }

    /** About the root's origin. */
    Spatial momentum(int freedom) {
        return momenta[freedom];
    }

    /** From the root's origin, in world axes. */
    Vec com() {
        return whole.first().times(whole.mass() > 0 ? 1 / whole.mass() : 0);
    }
}
