package org.gaitsmith.internal.dsl.mjcf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;

/** Reads linear equalities between two joints as mimics, and names the other constraints. */
final class Equalities {
    private final Map<String, Description.Mimic> mimics = new HashMap<>();
    private final Map<String, BodyTree.Axis> axes;
    private final Actuators actuators;
    private final XmlFindings findings;

    private Equalities(Map<String, BodyTree.Axis> axes, Actuators actuators, XmlFindings findings) {
        this.axes = axes;
        this.actuators = actuators;
        this.findings = findings;
    }

    /** By the joint that follows. */
    static Map<String, Description.Mimic> read(
            XmlElement root,
            Map<String, BodyTree.Axis> axes,
            Actuators actuators,
            Defaults defaults,
            XmlFindings findings) {
        Equalities reader = new Equalities(axes, actuators, findings);
        for (XmlElement equality : MjcfReader.inside(root, "equality")) {
            XmlElement asDefault =
                    new XmlElement("equality", equality.attributes(), List.of(), "", equality.location());
            if (defaults.style(asDefault, Defaults.MAIN)
                    .choice("active", "true", "false")
                    .equals("false")) {
                continue;
            }
            if (equality.name().equals("joint")) {
                reader.couple(defaults.plain(equality));
            } else {
                findings.warn(equality, "the constraint " + equality.tag() + " is left out, so its linkage is open");
            }
        }
        return reader.mimics;
    }

    /** Both joints count from their references: y - y0 = a0 + a1 (x - x0). The one that has an actuator leads. */
    private void couple(Styled equality) {
        String first = equality.text("joint1").orElse("");
        String second = equality.text("joint2").orElse("");
        double[] terms = equality.leading("polycoef", 0, 1, 0, 0, 0);
        String start = "the equality of " + Wording.quote(first) + " is left out, since ";
        if (!axes.containsKey(first) || !axes.containsKey(second)) {
            findings.warn(
                    equality.element(),
                    start
                            + (second.isEmpty()
                                    ? "it locks the joint; remove the joint instead"
                                    : "it does not join two hinges or slides of the robot"));
            return;
        }
        if (terms[2] != 0 || terms[3] != 0 || terms[4] != 0) {
            findings.warn(equality.element(), start + "it is not linear, as a mimic is");
            return;
        }
        double offset = axes.get(first).reference()
                + terms[0]
                - terms[1] * axes.get(second).reference();
        boolean reversible = Math.abs(terms[1]) > 1 / InputLimits.MAGNITUDE && !mimics.containsKey(second);
        boolean reversed =
                reversible && (mimics.containsKey(first) || actuators.drives(first) && !actuators.drives(second));
        if (source(first).equals(source(second)) || !reversed && mimics.containsKey(first)) {
            findings.warn(equality.element(), start + "its joints already follow others");
        } else if (reversed) {
            mimics.put(second, new Description.Mimic(first, 1 / terms[1], -offset / terms[1]));
        } else {
            mimics.put(first, new Description.Mimic(second, terms[1], offset));
        }
    }

    private String source(String joint) {
        String source = joint;
        while (mimics.containsKey(source)) {
            source = mimics.get(source).leader();
        }
        return source;
    }
}
