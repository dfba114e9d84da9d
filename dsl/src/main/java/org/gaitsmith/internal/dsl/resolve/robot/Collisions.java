package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.dsl.resolve.scope.Namespace;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.Allow;
import org.gaitsmith.internal.dsl.syntax.CapsuleDecl;
import org.gaitsmith.internal.dsl.syntax.Forbid;
import org.gaitsmith.internal.dsl.syntax.RobotDecl;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Capsule;
import org.gaitsmith.internal.model.CollisionBan;
import org.gaitsmith.internal.model.Vector3;

/** Reads a robot's capsules, and whether it forbids its links to meet. */
final class Collisions {
    private Collisions() {}

    /** In the frame that it is on. Empty after an error. */
    static Optional<Capsule> capsule(CapsuleDecl written, Evaluator evaluator) {
        Optional<Double> radius = new Setting("capsule", written.getRadius(), evaluator).positive(Dimension.LENGTH);
        Optional<Vector3> from = new Setting(written.getEnd() == null ? "at" : "from", written.getStart(), evaluator)
                .vector3(Dimension.LENGTH);
        Optional<Vector3> to = written.getEnd() == null
                ? from
                : new Setting("to", written.getEnd(), evaluator).vector3(Dimension.LENGTH);
        return radius.flatMap(size -> from.flatMap(start -> to.map(end -> new Capsule(start, end, size))));
    }

    /** A capsule outside a body may be on any frame, such as a row of a DH table. */
    static void mount(CapsuleDecl written, Namespace<Part> parts, List<Part> links, Evaluator evaluator) {
        Optional<Capsule> capsule = capsule(written, evaluator);
        if (evaluator
                .problems()
                .require(
                        written.getParent() != null,
                        written,
                        "say with 'on' which body or frame this capsule is on, or move it into a body")) {
            parts.resolve(written.getParent())
                    .ifPresent(part -> capsule.ifPresent(
                            own -> links.get(part.frame.link()).capsules.add(own.movedBy(part.frame.offset()))));
        }
    }

    /** A robot that is like another adds to its exemptions, and may change its tolerance. */
    static Optional<CollisionBan> ban(List<RobotDecl> lineage, RobotNames names, Evaluator evaluator) {
        List<Forbid> blocks = lineage.stream()
                .flatMap(robot -> evaluator.problems().single(robot.getBans(), "'forbid collisions'").stream())
                .toList();
        double tolerance = CollisionBan.usualTolerance(names.robot());
        List<CollisionBan.Exemption> allowed = new ArrayList<>();
        for (Forbid block : blocks) {
            tolerance =
                    Settings.of(block.getProperties(), evaluator).notNegative("tolerance", Dimension.LENGTH, tolerance);
            for (Allow line : block.getExemptions()) {
                allowed.add(new CollisionBan.Exemption(
                        names.links(line.getFirst()).orElse(List.of()),
                        names.links(line.getSecond()).orElse(List.of())));
            }
        }
        return blocks.isEmpty() ? Optional.empty() : Optional.of(new CollisionBan(tolerance, List.copyOf(allowed)));
    }
}
