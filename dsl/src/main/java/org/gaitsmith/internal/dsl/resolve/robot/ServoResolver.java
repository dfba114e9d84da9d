package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.FileScope;
import org.gaitsmith.internal.dsl.resolve.scope.Namespace;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.resolve.values.Tables;
import org.gaitsmith.internal.dsl.syntax.DeviceTable;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.syntax.ServoDecl;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.BuiltInServos;
import org.gaitsmith.internal.model.DriveRanges;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.ServoFigure;
import org.gaitsmith.internal.model.ServoType;

/** Turns a servo's declaration or name into its type. */
public final class ServoResolver {
    private ServoResolver() {}

    public static Optional<ServoType> resolve(ServoDecl declaration, Evaluator evaluator) {
        Settings settings = Settings.of(declaration.getProperties(), evaluator);
        Map<ServoType.Register, Integer> registers = new EnumMap<>(ServoType.Register.xSeries());
        List<String> names = Stream.of(ServoType.Register.values())
                .map(ServoType.Register::spelling)
                .toList();
        Namespace<Expr> given = new Namespace<>("register", evaluator.problems());
        List<String> columns = List.of("register", "address");
        for (DeviceTable table : declaration.getTables()) {
            for (Tables.Entry row : new Tables(evaluator).read(table.getTable(), columns, columns)) {
                if (!names.contains(row.name())) {
                    evaluator.problems().unknown(row.place(), "register", row.name(), names);
                } else if (given.declare(row.name(), row.place(), row.place())) {
                    row.settings()
                            .whole("address", 0, 0xFFFF)
                            .ifPresent(address ->
                                    registers.put(ServoType.Register.values()[names.indexOf(row.name())], address));
                }
            }
        }
        Optional<DriveRanges> ranges = RangesReader.read(declaration, evaluator);
        if (ranges.isPresent()) {
            settings.forbid("is not for a drive with 'ranges'; remove it", "counts", "centre", "model", "gain");
        } else if (settings.get("counts").isEmpty()) {
            evaluator
                    .problems()
                    .missing(declaration, "the servo needs 'counts', the steps of its position in one turn; add it");
        }
        int model = settings.whole("model", 1, 0xFFFF).orElse(0);
        Map<ServoFigure, Double> figures = new EnumMap<>(ServoFigure.class);
        for (ServoFigure figure : ServoFigure.values()) {
            settings.figure(figure, JointType.REVOLUTE).ifPresent(value -> figures.put(figure, value));
        }
        if (settings.get("stiffness").isEmpty()) {
            settings.forbid("is the P gain at which 'stiffness' holds; add that, or remove this", "gain");
        }
        ServoType.Family family = ServoType.Family.DECLARED;
        int gain = settings.whole("gain", 1, family.highestGain()).orElse(0);
        Optional<Integer> centre = settings.whole("centre", -(1 << 30), 1 << 30);
        return (ranges.isPresent() ? Optional.of(0) : settings.whole("counts", 2, 1 << 30))
                .map(counts -> new ServoType(
                        declaration.getName(),
                        family,
                        model,
                        counts,
                        centre.orElse(counts / 2),
                        registers,
                        gain,
                        figures,
                        ranges));
    }

    /** A declaration goes before a built-in type of its name, so that a new one breaks no model. */
    public static Optional<ServoType> named(DottedName name, FileScope scope, Problems problems) {
        String text = Syntax.text(name);
        List<String> declared = scope.names(ServoDecl.class);
        if (declared.contains(text)) {
            return scope.find(name, "servo", ServoDecl.class, ServoType.class);
        }
        Optional<ServoType> found = BuiltInServos.named(text);
        if (found.isEmpty()) {
            problems.unknownImportable(
                    name,
                    "servo",
                    text,
                    Stream.concat(declared.stream(), BuiltInServos.names().stream())
                            .toList());
        }
        return found;
    }

    /** The servo and gain that a joint names. Empty if it names none, or after an error. */
    static Optional<ServoType.Tuned> ofJoint(Settings settings, JointType joint, FileScope scope) {
        if (settings.get("servo").isEmpty()) {
            settings.forbid("is a servo's P gain; name the 'servo', or give 'stiffness' instead", "gain");
        }
        return settings.get("servo")
                .filter(setting ->
                        setting.require(joint.turns(), "turns, but this joint slides; give its figures instead"))
                .flatMap(setting -> setting.name()
                        .flatMap(name -> named(name, scope, setting.evaluator().problems())))
                .map(type -> new ServoType.Tuned(type, gain(settings, type)));
    }

    private static Optional<Integer> gain(Settings settings, ServoType type) {
        return settings.get("gain")
                .filter(setting -> setting.require(
                        type.gain() > 0,
                        "scales the servo's stiffness; declare " + Wording.quote(type.name())
                                + " with a 'stiffness' and the 'gain' at which it holds"))
                .flatMap(setting -> setting.whole(1, type.family().highestGain()));
    }
}
