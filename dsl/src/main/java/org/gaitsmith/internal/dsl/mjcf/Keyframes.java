package org.gaitsmith.internal.dsl.mjcf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;
import org.gaitsmith.internal.dsl.xml.XmlText;
import org.gaitsmith.internal.model.Drive;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Quaternion;

/** Reads keyframes as postures. The root's pose, speeds and commands are no part of one. */
final class Keyframes {
    private static final int MOST = 64;

    /** A position that is printed to a few digits may lie this far beyond its limit. */
    private static final double PRINTED = 1e-4;

    private final BodyTree.Found tree;
    private final XmlFindings findings;
    private final Map<String, Description.Mount> joints = new LinkedHashMap<>();

    /** Of the independent joints, narrowed so that their followers stay within their own. */
    private final Map<String, Limits> limits = new LinkedHashMap<>();

    Keyframes(BodyTree.Found tree, List<Description.Body> links, XmlFindings findings) {
        this.tree = tree;
        this.findings = findings;
        links.stream()
                .flatMap(link -> link.mount().stream())
                .filter(mount -> mount.type() != JointType.FIXED)
                .forEach(mount -> joints.put(mount.name(), mount));
        joints.values().stream()
                .filter(joint -> joint.mimic().isEmpty())
                .forEach(joint -> limits.put(joint.name(), joint.limits()));
        for (Description.Mount follower : joints.values()) {
            Drive drive = new Drive(0, 1, 0);
            Description.Mount leader = follower;
            while (leader.mimic().isPresent()) {
                Description.Mimic mimic = leader.mimic().get();
                drive = new Drive(
                        0,
                        drive.multiplier() * mimic.multiplier(),
                        drive.multiplier() * mimic.offset() + drive.offset());
                leader = joints.get(mimic.leader());
            }
            Limits both = limits.get(leader.name()).respecting(follower.limits(), drive);
            if (both.lower() <= both.upper()) {
                limits.put(leader.name(), both);
            }
        }
    }

    List<Description.Keyframe> read(List<XmlElement> keys) {
        List<Description.Keyframe> keyframes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (XmlElement key : keys.stream().filter(each -> each.has("qpos")).toList()) {
            XmlFindings own = new XmlFindings();
            double[] all =
                    own.numbers(key, "qpos", tree.positions(), tree.positions()).orElseThrow();
            if (keyframes.size() == MOST) {
                findings.warn(key, "keyframes after the first " + MOST + " are left out");
            } else if (!own.errors().isEmpty()) {
                findings.warn(
                        key,
                        "this keyframe is left out, since its 'qpos' is not the model's "
                                + Wording.count(tree.positions(), "number"));
            } else {
                String name = XmlText.fresh(
                        names,
                        key.attribute("name").filter(given -> !given.isBlank()).orElse("key" + keyframes.size()));
                Map<String, Double> positions = new LinkedHashMap<>();
                limits.keySet()
                        .forEach(joint -> positions.put(
                                joint, allowed(key, joint, position(tree.axes().get(joint), all))));
                keyframes.add(new Description.Keyframe(name, key.location(), positions));
            }
        }
        return keyframes;
    }

    /** A ball turns about x, then y, then z, each along with the last; that is the inverse of roll, pitch and yaw backwards. */
    private static double position(BodyTree.Axis axis, double[] all) {
        int at = axis.address();
        if (axis.ofBall() < 0) {
            return all[at];
        }
        Quaternion turn = new Quaternion(all[at], all[at + 1], all[at + 2], all[at + 3]);
        return turn.norm() > 1e-14
                ? 0.0 - turn.rotation().transposed().rollPitchYaw().get(axis.ofBall())
                : 0;
    }

    private double allowed(XmlElement key, String joint, double position) {
        double allowed = limits.get(joint).clamp(position);
        if (Math.abs(allowed - position) > PRINTED) {
            findings.warn(
                    key,
                    "this keyframe has " + Wording.quote(joint) + " at " + Wording.number(position)
                            + ", so it is moved to its limit of " + Wording.number(allowed));
        }
        return allowed;
    }
}
