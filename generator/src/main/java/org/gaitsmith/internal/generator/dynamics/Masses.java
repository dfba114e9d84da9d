package org.gaitsmith.internal.generator.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.kinematics.KernelPlan;
import org.gaitsmith.internal.generator.kinematics.Segment;
import org.gaitsmith.internal.generator.kinematics.Skeleton;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.LinkTree;

/** The mass of each segment of a skeleton, in the segment's own frame. */
record Masses(Graph graph, Skeleton skeleton, List<MassMoments> constants, List<Frame> payloads) {
    /** As the model gives them. */
    static Masses of(Graph graph, Skeleton skeleton) {
        List<List<Inertial>> parts = Stream.generate(() -> (List<Inertial>) new ArrayList<Inertial>())
                .limit(skeleton.segments().size())
                .toList();
        LinkTree tree = skeleton.robot().tree();
        for (int link = 0; link < tree.size(); link++) {
            parts.get(skeleton.segmentOf(link)).add(tree.get(link).inertial().movedBy(skeleton.placementOf(link)));
        }
        return new Masses(
                graph,
                skeleton,
                parts.stream()
                        .map(part -> MassMoments.of(graph, Inertial.combined(part)))
                        .toList(),
                List.of());
    }

    /** With a body on each of some frames, whose ten inertial parameters the kernel reads as it runs. */
    Masses carrying(List<Frame> frames) {
        return new Masses(graph, skeleton, constants, frames);
    }

    /**
     * Gautier and Khalil's regrouping. Mass on a hinge's axis moves alike with the links on both sides, so each segment
     * hands its parent three of its ten parameters. The joints' and the base's forces stay the same, for less arithmetic.
     */
    Masses regrouped() {
        List<MassMoments> moved = new ArrayList<>(constants);
        Scalar zero = graph.constant(0);
        for (int index = moved.size() - 1; index > 0; index--) {
            Segment segment = skeleton.segments().get(index);
            if (!segment.slides()) {
                List<Scalar> values = moved.get(index).values();
                List<Integer> onAxis = List.of(0, 3, 6);
                moved.set(index, MassMoments.of(each -> onAxis.contains(each) ? zero : values.get(each)));
                MassMoments handed = MassMoments.of(each -> onAxis.contains(each) ? values.get(each) : zero);
                moved.set(segment.parent(), moved.get(segment.parent()).plus(handed.movedBy(segment.origin())));
            }
        }
        return new Masses(graph, skeleton, moved, payloads);
    }

    MassMoments get(int segment) {
        return IntStream.range(0, payloads.size())
                .filter(index -> skeleton.segmentOf(payloads.get(index).link()) == segment)
                .mapToObj(index -> MassMoments.ofParameters(
                                each -> graph.input(KernelPlan.PAYLOADS, MassMoments.LENGTH * index + each))
                        .movedBy(skeleton.placementOf(payloads.get(index))))
                .reduce(constants.get(segment), MassMoments::plus);
    }
}
