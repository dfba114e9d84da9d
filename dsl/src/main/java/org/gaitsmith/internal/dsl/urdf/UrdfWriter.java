package org.gaitsmith.internal.dsl.urdf;

import static org.gaitsmith.internal.dsl.xml.XmlText.attribute;
import static org.gaitsmith.internal.dsl.xml.XmlText.fresh;
import static org.gaitsmith.internal.dsl.xml.XmlText.quoted;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.xml.XmlText;
import org.gaitsmith.internal.model.Capsule;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * Writes a robot as URDF. Every frame becomes a link of its name, every sole a collision box, and every declared capsule a cylinder or a sphere. Where a DH frame is not
 * at its joint, the moving link is called "name.link", and the frame is welded to it.
 */
public final class UrdfWriter {
    private static final double SOLE_THICKNESS = 0.01;

    private final Robot robot;
    private final StringBuilder xml = new StringBuilder();
    private final Set<String> jointNames = new HashSet<>();
    private final String[] names;

    private UrdfWriter(Robot robot) {
        this.robot = robot;
        robot.tree().links().forEach(link -> jointNames.add(link.joint().name()));
        names = XmlText.linkNames(robot).toArray(String[]::new);
    }

    public static String write(Robot robot) throws BadInput {
        XmlText.requireWritableNames(robot);
        UrdfWriter writer = new UrdfWriter(robot);
        writer.xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<robot name=" + quoted(robot.name()) + ">\n");
        IntStream.range(0, robot.tree().size()).forEach(writer::link);
        robot.frames().stream()
                .filter(frame -> !frame.name().equals(writer.names[frame.link()]))
                .forEach(writer::frame);
        return writer.xml.append("</robot>\n").toString();
    }

    private void link(int index) {
        Link link = robot.tree().get(index);
        String soles = robot.legs().stream()
                .map(leg -> leg.sole().orElseThrow())
                .filter(sole -> sole.frame().link() == index)
                .map(UrdfWriter::collision)
                .collect(Collectors.joining());
        // A foot must stand on its sole alone.
        String inside = inertial(link.inertial())
                + (soles.isEmpty()
                        ? link.capsules().stream().map(UrdfWriter::collision).collect(Collectors.joining())
                        : soles);
        xml.append(
                "  <link name=" + quoted(names[index]) + (inside.isEmpty() ? "/>\n" : ">\n" + inside + "  </link>\n"));
        if (index > 0) {
            Joint joint = link.joint();
            boolean unlimited = joint.type() == JointType.CONTINUOUS;
            String type = joint.type().name().toLowerCase(Locale.ROOT);
            joint(
                    joint.name(),
                    type,
                    names[link.parent()],
                    names[index],
                    link.origin(),
                    joint.moves() ? motion(index, joint, unlimited) : "");
        }
    }

    private void frame(Frame frame) {
        xml.append("  <link name=" + quoted(frame.name()) + "/>\n");
        joint("", "fixed", names[frame.link()], frame.name(), frame.offset(), "");
    }

    private void joint(String name, String type, String parent, String child, Transform origin, String rest) {
        xml.append("  <joint name=" + quoted(name.isEmpty() ? fresh(jointNames, child + ".weld") : name) + " type=\""
                + type + "\">\n");
        xml.append("    <parent link=" + quoted(parent) + "/>\n    <child link=" + quoted(child) + "/>\n");
        xml.append("    " + origin(origin) + "\n" + rest + "  </joint>\n");
    }

    private String motion(int index, Joint joint, boolean unlimited) {
        Limits limits = joint.limits();
        String range = unlimited
                ? ""
                : attribute("lower", Math.max(limits.lower(), -UrdfElements.UNLIMITED))
                        + attribute("upper", Math.min(limits.upper(), UrdfElements.UNLIMITED));
        String text = "    <axis" + attribute("xyz", joint.axis().toArray()) + "/>\n";
        if (!unlimited || !limits.equals(Limits.NONE)) {
            text += "    <limit" + range + attribute("effort", Math.min(limits.effort(), UrdfElements.UNLIMITED))
                    + attribute("velocity", Math.min(limits.speed(), UrdfElements.UNLIMITED)) + "/>\n";
        }
        Coordinate leader = robot.coordinates().get(joint.drive().coordinate());
        return leader.link() == index
                ? text
                : text + "    <mimic joint=" + quoted(leader.name())
                        + attribute("multiplier", joint.drive().multiplier())
                        + attribute("offset", joint.drive().offset()) + "/>\n";
    }

    private static String inertial(Inertial inertial) {
        if (inertial.equals(Inertial.NONE)) {
            return "";
        }
        double[] parts = inertial.inertia().orElse(Matrix3.ZERO).symmetricParts();
        List<String> keys = List.of("ixx", "iyy", "izz", "ixy", "ixz", "iyz");
        return "    <inertial>\n      <origin" + attribute("xyz", inertial.com().toArray()) + "/>\n      <mass"
                + attribute("value", inertial.mass()) + "/>\n      <inertia"
                + IntStream.range(0, parts.length)
                        .mapToObj(part -> attribute(keys.get(part), parts[part]))
                        .collect(Collectors.joining())
                + "/>\n    </inertial>\n";
    }

    private static String collision(Sole sole) {
        Transform centre =
                sole.frame().offset().times(new Transform(Matrix3.IDENTITY, Vector3.Z.times(SOLE_THICKNESS / 2)));
        return collision(centre, "box" + attribute("size", sole.length(), sole.width(), SOLE_THICKNESS));
    }

    /** URDF has no capsule, so it gets the cylinder that just holds one. */
    private static String collision(Capsule capsule) {
        Vector3 span = capsule.to().minus(capsule.from());
        String radius = attribute("radius", capsule.radius());
        return span.norm() == 0
                ? collision(new Transform(Matrix3.IDENTITY, capsule.centre()), "sphere" + radius)
                : collision(
                        new Transform(Matrix3.withZAlong(span.normalized()), capsule.centre()),
                        "cylinder" + radius + attribute("length", span.norm() + 2 * capsule.radius()));
    }

    private static String collision(Transform centre, String shape) {
        return "    <collision>\n      " + origin(centre) + "\n      <geometry><" + shape
                + "/></geometry>\n    </collision>\n";
    }

    private static String origin(Transform pose) {
        return "<origin" + attribute("xyz", pose.translation().toArray())
                + attribute("rpy", Spelling.rollPitchYaw(pose.rotation()).toArray()) + "/>";
    }
}
