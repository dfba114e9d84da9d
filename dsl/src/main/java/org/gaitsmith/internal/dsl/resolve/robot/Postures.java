package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.syntax.PostureDecl;
import org.gaitsmith.internal.dsl.syntax.PostureEntry;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Posture;

/** Reads a named posture. */
public final class Postures {
    /** A limit and a position may be the same angle, reached by different roundings. */
    private static final double ROUNDING = 1e-12;

    private Postures() {}

    static Posture read(PostureDecl posture, RobotNames names, Evaluator evaluator) {
        SortedMap<Integer, Double> positions = new TreeMap<>();
        List<Coordinate> all = names.robot().coordinates();
        for (PostureEntry entry : posture.getEntries()) {
            Setting setting = new Setting(Syntax.text(entry.getJoints()), entry.getValue(), evaluator);
            names.joints(entry.getJoints())
                    .ifPresent(chosen -> setting.vector(chosen.stream()
                                    .map(index -> Dimension.of(all.get(index).type()))
                                    .toList())
                            .ifPresent(values -> {
                                for (int part = 0; part < values.length; part++) {
                                    Coordinate joint = all.get(chosen.get(part));
                                    double allowed = joint.limits().clamp(values[part]);
                                    setting.require(
                                            Math.abs(allowed - values[part]) <= ROUNDING,
                                            outside(setting.key(), joint, values[part]));
                                    setting.require(
                                            positions.put(chosen.get(part), allowed) == null,
                                            "sets " + Wording.quote(joint.name()) + " a second time; remove one");
                                }
                            }));
        }
        return new Posture(posture.getName(), positions);
    }

    public static String outside(String key, Coordinate joint, double position) {
        double scale = joint.type().turns() ? Math.toDegrees(1) : 1;
        String unit = joint.type().turns() ? " deg" : " m";
        return "puts " + (joint.name().equals(key) ? "the joint" : Wording.quote(joint.name())) + " at "
                + Wording.number(position * scale) + unit
                + ", outside its limits; choose a position from "
                + Wording.number(joint.limits().lower() * scale) + " to "
                + Wording.number(joint.limits().upper() * scale) + unit;
    }
}
