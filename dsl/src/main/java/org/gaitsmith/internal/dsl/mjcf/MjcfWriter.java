package org.gaitsmith.internal.dsl.mjcf;

import static org.gaitsmith.internal.dsl.xml.XmlText.attribute;
import static org.gaitsmith.internal.dsl.xml.XmlText.quoted;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlText;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.PrincipalAxes;
import org.gaitsmith.internal.model.Quaternion;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * Writes a robot as MJCF, in the words that MuJoCo has known since 2.2. Links become bodies, other frames sites, soles the
 * only geoms that collide, mimics equalities and postures keyframes.
 */
public final class MjcfWriter {
    /** MuJoCo refuses a moving body with less than a tenth of this, in kg or kg m^2. */
    static final double LEAST_INERTIA = 1e-14;

    private static final double SOLE_THICKNESS = 0.01;
    private static final int DEEPEST_INDENT = 40;

    private final Robot robot;
    private final Consumer<Diagnostic> warnings;
    private final List<String> names;
    private final List<Servo> servos;
    private final StringBuilder xml = new StringBuilder();

    /** The links depth first, which is the order of MuJoCo's positions. */
    private final List<Integer> order = new ArrayList<>();

    private MjcfWriter(Robot robot, Consumer<Diagnostic> warnings) {
        this.robot = robot;
        this.warnings = warnings;
        servos = Servo.byLink(robot);
        names = new ArrayList<>(XmlText.linkNames(robot));
        if (names.contains("world")) {
            names.set(names.indexOf("world"), XmlText.fresh(new HashSet<>(names), "world"));
        }
    }

    public static String write(Robot robot, Consumer<Diagnostic> warnings) throws BadInput {
        XmlText.requireWritableNames(robot);
        MjcfWriter writer = new MjcfWriter(robot, warnings);
        robot.legs().stream()
                .flatMap(leg -> leg.coordinates().stream())
                .map(robot.coordinates()::get)
                .filter(joint ->
                        !robot.torqueDrives() && writer.servos.get(joint.link()).armature() == 0)
                .findFirst()
                .ifPresent(
                        joint -> warnings.accept(
                                Diagnostic.warning(
                                        robot.heading().location(),
                                        Wording.quote(joint.name())
                                                + " has no armature, and in MuJoCo a sole chatters under stiff servos without one; give the legs' joints their 'armature'")));
        writer.line(0, "<mujoco model=" + quoted(robot.name()) + ">");
        writer.line(1, "<compiler angle=\"radian\" inertiafromgeom=\"false\"/>");
        writer.line(1, "<option timestep=\"0.0005\"/>");
        writer.line(1, "<default><geom solref=\"0.004 1\"/></default>");
        writer.line(1, "<worldbody>");
        writer.line(2, "<light pos=\"0 0 3\" directional=\"true\"/>");
        if (robot.floating()) {
            writer.line(2, "<geom name=\"ground\" type=\"plane\" size=\"0 0 1\" contype=\"0\" conaffinity=\"1\"/>");
        }
        writer.bodies();
        writer.line(1, "</worldbody>");
        writer.section(
                "equality", writer.moving().filter(link -> !writer.leads(link)).map(writer::equality));
        writer.section("actuator", robot.coordinates().stream().map(writer::actuator));
        writer.section("sensor", writer.sensors());
        writer.section("keyframe", robot.postures().stream().map(writer::keyframe));
        writer.line(0, "</mujoco>");
        return writer.xml.toString();
    }

    private void line(int depth, String text) {
        xml.append("  ".repeat(Math.min(depth, DEEPEST_INDENT))).append(text).append('\n');
    }

    private void section(String tag, Stream<String> entries) {
        List<String> lines = entries.toList();
        if (!lines.isEmpty()) {
            line(1, "<" + tag + ">");
            lines.forEach(entry -> line(2, entry));
            line(1, "</" + tag + ">");
        }
    }

    /** Without recursion, since a chain may be thousands of links long. */
    private void bodies() {
        LinkTree tree = robot.tree();
        Map<Integer, List<Integer>> children = IntStream.range(0, tree.size())
                .boxed()
                .collect(Collectors.groupingBy(link -> tree.get(link).parent()));
        Map<Integer, List<Frame>> frames = robot.frames().stream().collect(Collectors.groupingBy(Frame::link));
        Deque<Iterator<Integer>> open =
                new ArrayDeque<>(List.of(children.get(-1).iterator()));
        while (open.size() > 1 || open.peek().hasNext()) {
            if (open.peek().hasNext()) {
                int link = open.peek().next();
                List<Integer> own = children.getOrDefault(link, List.of());
                order.add(link);
                line(
                        open.size() + 1,
                        "<body name=" + quoted(names.get(link))
                                + pose(link > 0 ? tree.get(link).origin() : standing(robot.neutralPositions())) + ">");
                contents(link, own, frames.getOrDefault(link, List.of())).forEach(text -> line(open.size() + 2, text));
                open.push(own.iterator());
            } else {
                open.pop();
                line(open.size() + 1, "</body>");
            }
        }
    }

    private List<String> contents(int index, List<Integer> children, List<Frame> frames) {
        Link link = robot.tree().get(index);
        List<String> lines = new ArrayList<>();
        boolean free = index == 0 && robot.floating();
        if (free || link.joint().moves()) {
            lines.add(free ? "<freejoint/>" : joint(index));
        }
        if (free || link.joint().moves() || !link.inertial().equals(Inertial.NONE)) {
            lines.add(inertial(link));
        }
        double radius = Numbers.round(Math.max(robot.reach(), 1e-3) / 60, 2);
        children.stream()
                .map(child -> robot.tree().get(child).origin().translation())
                .filter(end -> end.norm() > radius)
                .forEach(end -> lines.add("<geom type=\"capsule\"" + attribute("size", radius)
                        + attribute("fromto", 0, 0, 0, end.x(), end.y(), end.z())
                        + " contype=\"0\" conaffinity=\"0\"/>"));
        for (Frame frame : frames) {
            Optional<Sole> sole =
                    soles().filter(each -> each.frame().equals(frame)).findFirst();
            // A touch sensor feels the contacts inside its site.
            String box = sole.map(each -> " type=\"box\""
                            + attribute("size", each.length() / 2, each.width() / 2, SOLE_THICKNESS / 2))
                    .orElse("");
            if (sole.isPresent()) {
                lines.add("<geom" + box
                        + pose(frame.offset()
                                .times(new Transform(Matrix3.IDENTITY, Vector3.Z.times(SOLE_THICKNESS / 2))))
                        + " contype=\"1\" conaffinity=\"0\"/>");
            }
            if (!frame.name().equals(names.get(index))) {
                lines.add("<site name=" + quoted(frame.name()) + pose(frame.offset())
                        + sole.map(each -> " type=\"box\""
                                        + attribute("size", 0.55 * each.length(), 0.55 * each.width(), SOLE_THICKNESS)
                                        + " group=\"4\"")
                                .orElse("")
                        + "/>");
            }
        }
        return lines;
    }

    private Stream<Sole> soles() {
        return robot.legs().stream().map(leg -> leg.sole().orElseThrow());
    }

    /** A servo's damping is the joint's, which MuJoCo integrates implicitly, and so stably. */
    private String joint(int link) {
        Joint joint = robot.tree().get(link).joint();
        Limits limits = joint.limits();
        Servo servo = servos.get(link);
        return "<joint name=" + quoted(joint.name()) + (joint.type().turns() ? "" : " type=\"slide\"")
                + attribute("axis", joint.axis().toArray())
                + (Double.isFinite(limits.lower())
                        ? " limited=\"true\""
                                + attribute("range", limits.lower(), Math.max(limits.upper(), limits.lower() + 1e-9))
                        : "")
                + (servo.armature() > 0 ? attribute("armature", servo.armature()) : "")
                + (servo.friction() > 0 ? attribute("frictionloss", servo.friction()) : "")
                + (leads(link) && !robot.torqueDrives() ? attribute("damping", servo.damping()) : "") + "/>";
    }

    private String inertial(Link link) {
        Inertial inertial = link.inertial();
        Matrix3 tensor = inertial.inertia().orElse(Matrix3.ZERO);
        PrincipalAxes principal = PrincipalAxes.of(tensor).atLeast(LEAST_INERTIA);
        if (!Inertial.isPhysical(tensor)) {
            warnings.accept(Diagnostic.warning(
                    robot.heading().location(),
                    "MuJoCo refuses the inertia of " + Wording.quote(link.name())
                            + ", which no body can have, so its smaller moments are raised"));
        }
        double margin = 1e-14 * Math.abs(tensor.trace());
        double raise = Math.max(0, principal.excess() + margin) / 2;
        double[] moments = IntStream.range(0, 3)
                .mapToDouble(axis -> principal.moments().get(axis)
                        + (axis == principal.moments().dominantAxis() ? 0 : raise))
                .toArray();
        return "<inertial" + attribute("pos", inertial.com().toArray()) + pose(Transform.of(principal.axes()))
                + attribute("mass", Math.max(inertial.mass(), LEAST_INERTIA)) + attribute("diaginertia", moments)
                + "/>";
    }

    private static String pose(Transform pose) {
        return (pose.translation().equals(Vector3.ZERO)
                        ? ""
                        : attribute("pos", pose.translation().toArray()))
                + (pose.rotation().equals(Matrix3.IDENTITY)
                        ? ""
                        : attribute("quat", Quaternion.of(pose.rotation()).toArray()));
    }

    /** Of a floating root: with the first sole level, and the lowest corner of any on the ground. */
    private Transform standing(double[] q) {
        Posed posed = new Posed(robot, q);
        if (!robot.floating() || robot.legs().isEmpty()) {
            return new Transform(Matrix3.IDENTITY, Vector3.Z.times(robot.floating() ? robot.reach() : 0));
        }
        Matrix3 turn = posed.frame(soles().findFirst().orElseThrow().frame())
                .rotation()
                .transposed();
        double lowest = soles().flatMap(sole -> sole.corners().stream().map(posed.frame(sole.frame())::apply))
                .mapToDouble(corner -> turn.times(corner).z())
                .min()
                .orElseThrow();
        return new Transform(turn, Vector3.Z.times(-lowest));
    }

    private Stream<Integer> moving() {
        return order.stream().filter(link -> robot.tree().get(link).joint().moves());
    }

    private boolean leads(int link) {
        return robot.coordinates()
                        .get(robot.tree().get(link).joint().drive().coordinate())
                        .link()
                == link;
    }

    private String equality(int link) {
        Joint joint = robot.tree().get(link).joint();
        return "<joint joint1=" + quoted(joint.name()) + " joint2="
                + quoted(robot.coordinates().get(joint.drive().coordinate()).name())
                + attribute("polycoef", joint.drive().offset(), joint.drive().multiplier(), 0, 0, 0) + "/>";
    }

    private String actuator(Coordinate joint) {
        double effort = joint.limits().effort();
        String range = robot.torqueDrives() ? "ctrl" : "force";
        return (robot.torqueDrives() ? "<motor" : "<position") + " name=" + quoted(joint.name()) + " joint="
                + quoted(joint.name())
                + (robot.torqueDrives()
                        ? ""
                        : attribute("kp", servos.get(joint.link()).stiffness()))
                + (Double.isFinite(effort)
                        ? " " + range + "limited=\"true\"" + attribute(range + "range", -effort, effort)
                        : "")
                + "/>";
    }

    private Stream<String> sensors() {
        List<String> lines = new ArrayList<>();
        robot.imu().ifPresent(imu -> {
            lines.add("<framequat name=" + quoted(imu.name() + ".orientation") + " objtype=\"site\" objname="
                    + quoted(imu.name()) + "/>");
            Stream.of("gyro", "accelerometer").forEach(kind -> lines.add(sensor(kind, "site", imu.name())));
        });
        soles().forEach(sole -> (switch (sole.sensing()) {
                    case WRENCH -> List.of("force", "torque");
                    case SWITCH -> List.of("touch");
                    case NONE -> List.<String>of();
                })
                .forEach(kind -> lines.add(sensor(kind, "site", sole.frame().name()))));
        Stream.of("jointpos", "jointvel")
                .forEach(kind -> robot.coordinates().forEach(joint -> lines.add(sensor(kind, "joint", joint.name()))));
        return lines.stream();
    }

    private static String sensor(String kind, String key, String target) {
        return "<" + kind + " name=" + quoted(target + "." + kind) + " " + key + "=" + quoted(target) + "/>";
    }

    private String keyframe(Posture posture) {
        double[] q = robot.positions(posture);
        Transform root = standing(q);
        DoubleStream free = robot.floating()
                ? DoubleStream.concat(
                        DoubleStream.of(root.translation().toArray()),
                        DoubleStream.of(Quaternion.of(root.rotation()).toArray()))
                : DoubleStream.empty();
        double[] positions = DoubleStream.concat(
                        free,
                        moving().mapToDouble(
                                        link -> robot.tree().get(link).joint().position(q)))
                .toArray();
        return "<key name=" + quoted(posture.name()) + (positions.length == 0 ? "" : attribute("qpos", positions))
                + (robot.torqueDrives() || q.length == 0 ? "" : attribute("ctrl", q)) + "/>";
    }
}
