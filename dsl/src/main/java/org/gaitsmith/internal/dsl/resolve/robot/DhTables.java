package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.Namespace;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.resolve.values.Tables;
import org.gaitsmith.internal.dsl.syntax.DhTable;
import org.gaitsmith.internal.dsl.syntax.JointTable;
import org.gaitsmith.internal.dsl.syntax.Reference;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** Turns a Denavit-Hartenberg table into a chain of parts. */
final class DhTables {
    private static final List<String> REQUIRED = List.of("joint", "alpha", "a", "d", "theta");
    private static final List<String> TYPES = List.of("revolute", "continuous", "prismatic", "fixed");
    private static final List<String> DATA = Stream.of(
                    List.of("joint", "type", "axis"), Inertials.KEYS, JointDraft.KEYS)
            .flatMap(List::stream)
            .toList();
    private static final List<String> ALL =
            Stream.concat(REQUIRED.stream(), DATA.stream()).distinct().toList();

    private final Tables tables;
    private final Problems problems;

    DhTables(Evaluator evaluator) {
        this.tables = new Tables(evaluator);
        this.problems = evaluator.problems();
    }

    List<Part> chain(DhTable table, List<JointTable> additions, Part base, String prefix) {
        Namespace<Tables.Entry> rows = new Namespace<>("joint", problems);
        tables.read(table.getTable(), ALL, REQUIRED).forEach(row -> rows.declare(row.name(), row.place(), row));
        if (table.getTable().getRows().isEmpty()) {
            problems.missing(table, "the table has no rows; add one for each joint");
        }
        for (JointTable addition : additions) {
            for (Tables.Entry row : tables.read(addition.getTable(), DATA, List.of("joint"))) {
                rows.resolve(((Reference) row.place()).getPath())
                        .ifPresent(target -> row.settings().all().forEach(target.settings()::add));
            }
        }
        List<Part> chain = new ArrayList<>();
        for (Tables.Entry row : rows.all()) {
            chain.add(link(table, row, prefix).on(null, prefix, chain.isEmpty() ? base : chain.get(chain.size() - 1)));
        }
        return chain;
    }

    /** The joint's motion commutes with Rz(theta) Tz(d), so the link's frame can leave both to the tip. */
    private static Part link(DhTable table, Tables.Entry row, String prefix) {
        Settings settings = row.settings();
        Transform alongZ = new Transform(
                Matrix3.rotationZ(settings.rotation("theta")),
                Vector3.Z.times(settings.scalar("d", Dimension.LENGTH, 0)));
        Transform alongX = new Transform(
                Matrix3.rotationX(settings.rotation("alpha")),
                Vector3.X.times(settings.scalar("a", Dimension.LENGTH, 0)));
        boolean standard = table.getConvention().equals("standard");
        JointType type = settings.get("type")
                .flatMap(setting -> setting.choice(TYPES))
                .map(JointDraft::type)
                .orElse(JointType.REVOLUTE);

        Part link = new Part(prefix + row.name(), row.place(), true);
        link.origin = standard ? Transform.IDENTITY : alongX;
        link.tip = standard ? alongZ.times(alongX) : alongZ;
        link.joint = Optional.of(new JointDraft(prefix, row.name(), row.place(), type, settings));
        settings.get("axis")
                .ifPresent(axis -> axis.require(
                        Math.abs(link.joint.orElseThrow().axis.z()) == 1,
                        "of a DH row is z, or -z for a joint that counts the other way; write one of these"));
        link.inertial = Inertials.read(settings).movedBy(table.isComAtJoint() ? Transform.IDENTITY : link.tip);
        return link;
    }
}
