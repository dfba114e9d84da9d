package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.Notes;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.Referent;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Tables;
import org.gaitsmith.internal.dsl.syntax.JointTable;
import org.gaitsmith.internal.dsl.syntax.Reference;
import org.gaitsmith.internal.dsl.syntax.RobotDecl;
import org.gaitsmith.internal.dsl.syntax.SpanningLimb;
import org.gaitsmith.internal.model.DynamicsKernel;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.LinkTree;

/** What a robot declares about its finished tree: servo settings for any joint, and the kernels to generate. */
final class RobotOptions {
    private static final Set<String> KINEMATIC = Set.of("limits", "mimics", "multiplier", "offset");
    private static final List<String> COLUMNS = Stream.concat(
                    Stream.of("joint"), JointDraft.KEYS.stream().filter(key -> !KINEMATIC.contains(key)))
            .toList();

    /** Keeps an unrolled kernel to a size that javac can compile. */
    private static final long LARGEST_KERNEL = 10_000;

    private RobotOptions() {}

    /** A row overrides what its joint says, or every joint of its limb, since that may stand in a URDF. */
    static void applyJointTables(RobotDecl robot, Collection<Part> parts, Evaluator evaluator) {
        Map<String, JointDraft> joints = new LinkedHashMap<>();
        parts.forEach(part -> part.joint
                .filter(joint -> joint.type != JointType.FIXED)
                .ifPresent(joint -> joints.put(joint.name, joint)));
        for (JointTable table : robot.getJointTables()) {
            for (Tables.Entry row : new Tables(evaluator).read(table.getTable(), COLUMNS, List.of("joint"))) {
                List<JointDraft> ofLimb = joints.values().stream()
                        .filter(joint -> joint.scope.equals(row.name() + "."))
                        .toList();
                Optional<Part> spanned = parts.stream()
                        .filter(part ->
                                part.declaration instanceof SpanningLimb && part.name.equals(row.name() + ".end"))
                        .findFirst();
                if (spanned.isPresent()) {
                    between(spanned.get(), parts).forEach(joint -> joint.override(row.settings()));
                    evaluator
                            .problems()
                            .notes()
                            .references
                            .put(((Reference) row.place()).getPath(), Referent.of(spanned.get().declaration));
                } else if (!ofLimb.isEmpty()) {
                    ofLimb.forEach(joint -> joint.override(row.settings()));
                    Notes notes = evaluator.problems().notes();
                    notes.references.put(
                            ((Reference) row.place()).getPath(),
                            Referent.of(notes.referents.get(ofLimb.get(0)).limb()));
                } else if (joints.containsKey(row.name())) {
                    evaluator.problems().notes().refer(((Reference) row.place()).getPath(), joints.get(row.name()));
                    joints.get(row.name()).override(row.settings());
                } else {
                    evaluator.problems().unknown(row.place(), "joint", row.name(), joints.keySet());
                }
            }
        }
    }

    /** The moving joints of a limb that runs from one frame to another, given its end. They keep their own names. */
    private static List<JointDraft> between(Part end, Collection<Part> parts) {
        int base = parts.stream()
                .filter(part -> part.declaration == end.declaration && part != end)
                .mapToInt(part -> part.frame.link())
                .findFirst()
                .orElse(0);
        List<JointDraft> joints = new ArrayList<>();
        for (Part part = end; part.frame.link() > base; part = part.parent) {
            part.joint.filter(joint -> joint.type != JointType.FIXED).ifPresent(joints::add);
        }
        return joints;
    }

    static Set<DynamicsKernel> kernels(RobotDecl robot, LinkTree tree, Problems problems) {
        List<String> known =
                Stream.of(DynamicsKernel.values()).map(DynamicsKernel::spelling).toList();
        Set<DynamicsKernel> kernels = EnumSet.noneOf(DynamicsKernel.class);
        robot.getComputations().stream()
                .flatMap(compute -> compute.getKernels().stream())
                .forEach(name -> {
                    int index = known.indexOf(Syntax.text(name));
                    if (index < 0) {
                        problems.unknown(name, "kernel", Syntax.text(name), known);
                    } else if (DynamicsKernel.values()[index].size(tree) > LARGEST_KERNEL) {
                        problems.error(name, "the robot's chains are too long to unroll this; leave it out");
                    } else {
                        kernels.add(DynamicsKernel.values()[index]);
                    }
                });
        return kernels;
    }
}
