package org.gaitsmith.internal.generator;

import static org.gaitsmith.internal.generator.source.JavaText.number;
import static org.gaitsmith.internal.generator.source.JavaText.numbers;
import static org.gaitsmith.internal.generator.source.JavaText.string;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.dynamics.DynamicsKernels;
import org.gaitsmith.internal.generator.kinematics.KinematicsKernels;
import org.gaitsmith.internal.generator.kinematics.Segment;
import org.gaitsmith.internal.generator.source.ClassFamily;
import org.gaitsmith.internal.generator.source.ConfigTemplate;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.generator.source.JavaText;
import org.gaitsmith.internal.generator.source.RobotTemplate;
import org.gaitsmith.internal.generator.source.Routine;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;

/** Generates the files of a robot. */
final class RobotSources {
    private static final String CONFIG = "RobotConfig";

    private final Robot robot;
    private final ClassFamily family;
    private final KinematicsKernels kernels;

    RobotSources(Robot robot) {
        this.robot = robot;
        this.family = new ClassFamily(robot.heading());
        this.kernels = new KinematicsKernels(robot);
    }

    List<JavaFile> generate() {
        String config = family.helperName("config");
        List<String> arguments = List.of(
                string(robot.name()),
                number(robot.tree().mass()),
                family.instantiate(kernels.poses()),
                family.instantiate(kernels.com()),
                family.instantiate(kernels.comJacobian()));
        List<String> inherited = new ArrayList<>(List.of(config + ".build()"));
        if (robot.floating()) {
            inherited.add(family.instantiate(kernels.floatingComJacobian()));
            inherited.add(family.instantiate(kernels.wholeBody()));
        }
        List<Routine> routines = new ArrayList<>();
        routines.addAll(split("addJoints", robot.coordinates().stream().map(RobotSources::joint)));
        routines.addAll(
                split("addSegments", kernels.skeleton().segments().stream().map(RobotSources::segment)));
        routines.addAll(split("addFrames", robot.frames().stream().map(this::frame)));
        routines.addAll(split("addLimbs", robot.limbs().stream().flatMap(this::limb)));
        routines.addAll(split("addPostures", robot.postures().stream().flatMap(RobotSources::posture)));
        routines.addAll(split(
                "addDynamics",
                robot.kernels().stream()
                        .sorted()
                        .map(kernel -> "config.dynamics(" + string(kernel.spelling()) + ", "
                                + family.instantiate(DynamicsKernels.plan(robot, kernel)) + ");")));
        family.add(config, ConfigTemplate.print(config, "kernel.", CONFIG, arguments, routines));
        family.add(family.className(), RobotTemplate.print(robot, family, inherited));
        return family.files();
    }

    private static List<Routine> split(String name, Stream<String> lines) {
        return Routine.split(name, CONFIG + " config", lines.toList());
    }

    private static String joint(Coordinate joint) {
        Limits limits = joint.limits();
        return "config.joint(" + string(joint.name()) + ", " + (joint.type() == JointType.PRISMATIC) + ", "
                + numbers(limits.lower(), limits.upper(), limits.speed(), limits.effort()) + ");";
    }

    private static String segment(Segment segment) {
        return "config.segment(" + segment.parent() + ", " + segment.drive().coordinate() + ", "
                + number(segment.drive().multiplier()) + ", " + segment.slides() + "); // "
                + JavaText.comment(segment.name());
    }

    private String frame(Frame frame) {
        Transform offset = kernels.skeleton().placementOf(frame);
        String rows = IntStream.range(0, 3)
                .mapToObj(row -> numbers(offset.rotation().row(row).toArray()) + ", "
                        + number(offset.translation().get(row)))
                .collect(Collectors.joining(", "));
        return "config.frame(" + string(frame.name()) + ", "
                + kernels.skeleton().segmentOf(frame.link()) + ", " + rows + ");";
    }

    private Stream<String> limb(Limb limb) {
        List<String> lines = new ArrayList<>();
        lines.add("config.limb(" + string(limb.name()) + ", " + family.instantiate(kernels.limbJacobian(limb)) + ");");
        limb.coordinates().forEach(joint -> lines.add("config.limbJoint(" + joint + ");"));
        limb.sole()
                .ifPresent(sole -> lines.add("config.sole(" + robot.frames().indexOf(sole.frame()) + ", "
                        + numbers(sole.length(), sole.width()) + ", "
                        + family.instantiate(kernels.supportComJacobian(limb)) + ");"));
        return lines.stream();
    }

    private static Stream<String> posture(Posture posture) {
        return Stream.concat(
                Stream.of("config.posture(" + string(posture.name()) + ");"),
                posture.positions().entrySet().stream()
                        .map(entry -> "config.position(" + entry.getKey() + ", " + number(entry.getValue()) + ");"));
    }
}
