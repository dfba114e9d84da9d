package org.gaitsmith.internal.dsl.urdf;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;

/** Warns of tags and attributes that are misspelt, doubled or misplaced. Those of vendors are passed over. */
final class UrdfSchema {
    /** Before the bar a tag's children, and after it its attributes. A child with a star may be repeated. */
    private static final Map<String, String> PARTS = Map.ofEntries(
            Map.entry("robot", "link* joint* material* transmission* gazebo* sensor* |"),
            Map.entry("link", "inertial visual* collision* | name type"),
            Map.entry("inertial", "origin mass inertia |"),
            Map.entry("visual", "origin geometry material* | name"),
            Map.entry("collision", "origin geometry material* | name"),
            Map.entry("geometry", "box* sphere* cylinder* capsule* mesh* |"),
            Map.entry(
                    "joint",
                    "parent child origin axis limit mimic dynamics* calibration* safety_controller* | name type"),
            Map.entry("origin", "| xyz rpy quat_xyzw"),
            Map.entry("mass", "| value"),
            Map.entry("inertia", "| ixx iyy izz ixy ixz iyz iyx izx izy"),
            Map.entry("parent", "| link"),
            Map.entry("child", "| link"),
            Map.entry("axis", "| xyz"),
            Map.entry("limit", "| lower upper effort velocity acceleration deceleration jerk"),
            Map.entry("mimic", "| joint multiplier offset"),
            Map.entry("mesh", "| filename scale"));

    /** What carries a mass, an offset, an axis or a limit, and so is missed wherever else it stands. */
    private static final List<String> WEIGHTY = List.of(
            "link",
            "joint",
            "inertial",
            "collision",
            "origin",
            "mass",
            "inertia",
            "axis",
            "limit",
            "mimic",
            "xyz",
            "rpy",
            "quat_xyzw",
            "lower",
            "upper",
            "effort",
            "velocity",
            "scale",
            "pose",
            "pos",
            "com");

    private static final Pattern LOOP =
            Pattern.compile("(?i)(.*[:_])?(constraint|loop|loop_joint|bushing_rpy|equality|connect)");

    private final XmlFindings findings;

    private UrdfSchema(XmlFindings findings) {
        this.findings = findings;
    }

    static void check(XmlElement robot, XmlFindings findings) {
        new UrdfSchema(findings).check(robot);
        for (XmlElement extra : robot.children()) {
            boolean inGazebo = extra.name().equals("gazebo")
                    && extra.all("joint").stream()
                            .anyMatch(joint -> joint.first("parent").isPresent()
                                    && joint.first("child").isPresent());
            boolean inMujoco =
                    extra.name().equals("mujoco") && extra.first("equality").isPresent();
            if (inGazebo || inMujoco || LOOP.matcher(extra.name()).matches()) {
                findings.warn(
                        extra,
                        "the loop constraint in " + extra.tag()
                                + " is left out, so its linkage is open; couple the joints with <mimic> if they move in proportion");
            }
        }
    }

    private static List<String> parts(String tag, int side) {
        return Stream.of(PARTS.get(tag).split("\\|", -1)[side].split(" "))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private void check(XmlElement element) {
        List<String> children = parts(element.name(), 0);
        List<String> known =
                children.stream().map(child -> child.replace("*", "")).toList();
        Set<String> seen = new HashSet<>();
        for (XmlElement child : element.children()) {
            if (!known.contains(child.name())) {
                stray(element, child, child.name(), known, child.tag());
            } else if (!seen.add(child.name()) && children.contains(child.name())) {
                findings.warn(
                        child, element.tag() + " has a second " + child.tag() + ", which is left out; merge the two");
            } else if (PARTS.containsKey(child.name())) {
                check(child);
            }
        }
        List<String> attributes = parts(element.name(), 1);
        if (!element.name().equals("robot")) {
            element.attributes().keySet().stream()
                    .filter(key -> !attributes.contains(key))
                    .forEach(key -> stray(element, element, key, attributes, "the attribute " + Wording.quote(key)));
        }
        if (known.isEmpty() && !element.text().isEmpty()) {
            findings.warn(
                    element,
                    "the text inside " + element.tag() + " is left out; write it as an attribute, such as "
                            + Wording.quote(attributes.get(0)));
        }
    }

    /** A tag without children holds nothing but figures, so anything unknown in it is told. */
    private void stray(XmlElement owner, XmlElement place, String name, List<String> known, String shown) {
        if (name.contains(":") || name.equals("xmlns")) {
            return;
        }
        boolean leaf = parts(owner.name(), 0).isEmpty() && !owner.name().equals("mesh");
        boolean wraps = place != owner
                && !List.of("gazebo", "mujoco", "ros2_control", "sensor").contains(name)
                && place.children().stream()
                        .anyMatch(child -> known.contains(child.name())
                                        && WEIGHTY.contains(child.name())
                                        && !owner.name().equals("robot")
                                || child.name().equals("link")
                                        && child.first("inertial").isPresent());
        Optional<String> meant =
                name.length() > InputLimits.NAME_LENGTH ? Optional.empty() : Wording.nearest(name, known);
        String start = shown + " in " + owner.tag() + " is left out; ";
        if (place != owner && parts(owner.name(), 1).contains(name)) {
            findings.warn(place, start + "write it as an attribute");
        } else if (WEIGHTY.contains(name)) {
            findings.warn(place, start + "URDF has no such part here" + home(name));
        } else if (meant.isPresent()) {
            findings.warn(place, start + Wording.didYouMean(meant.get()));
        } else if (leaf || wraps) {
            findings.warn(place, start + "URDF has no such part");
        }
    }

    private static String home(String name) {
        List<String> homes = PARTS.keySet().stream()
                .filter(tag -> Stream.of(0, 1)
                        .anyMatch(side -> parts(tag, side).contains(name)
                                || parts(tag, side).contains(name + "*")))
                .sorted()
                .map(tag -> "<" + tag + ">")
                .toList();
        return homes.isEmpty() ? "" : ", but in " + Wording.either(homes);
    }
}
