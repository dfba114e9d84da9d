package org.gaitsmith.internal.generator;

import static org.gaitsmith.internal.generator.source.JavaText.number;
import static org.gaitsmith.internal.generator.source.JavaText.numbers;
import static org.gaitsmith.internal.generator.source.JavaText.string;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.generator.dynamics.SupportDynamics;
import org.gaitsmith.internal.generator.kinematics.EmbeddedMotion;
import org.gaitsmith.internal.generator.kinematics.TaskKernels;
import org.gaitsmith.internal.generator.kinematics.WeightedMotion;
import org.gaitsmith.internal.generator.source.ClassFamily;
import org.gaitsmith.internal.generator.source.ConfigTemplate;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.generator.source.JavaText;
import org.gaitsmith.internal.generator.source.Routine;
import org.gaitsmith.internal.generator.source.ServoTemplate;
import org.gaitsmith.internal.generator.source.WalkerTemplate;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Objectives;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Subject;
import org.gaitsmith.internal.model.TaskAxis;
import org.gaitsmith.internal.model.TaskModel;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.internal.model.WalkingResolution;

/** Generates the files of a walking controller. */
final class WalkerSources {
    private static final String CONFIG = "WalkingTables";
    private static final List<TaskAxis> POSE = List.of(TaskAxis.values());

    private final WalkingController controller;
    private final Robot robot;
    private final Gait gait;
    private final ClassFamily family;

    WalkerSources(WalkingController controller) {
        this.controller = controller;
        this.robot = controller.robot();
        this.gait = controller.gait();
        this.family = new ClassFamily(controller.heading());
    }

    List<JavaFile> generate() {
        String config = family.helperName("config");
        String phases = family.helperName("phases");
        List<String> arguments = List.of(
                "new " + JavaFile.qualifiedName(robot.heading()) + "().description()",
                number(controller.period()),
                String.valueOf(robot.postures().indexOf(gait.stance().posture())),
                "new " + phases + "()");
        List<Routine> routines = new ArrayList<>();
        String parameter = CONFIG + " config";
        routines.addAll(Routine.split("addLimbs", parameter, limbs()));
        routines.addAll(Routine.split("addGait", parameter, gait()));
        routines.addAll(Routine.split("addServos", parameter, servos()));
        routines.addAll(Routine.split("addMotions", parameter, motions()));
        family.add(config, ConfigTemplate.print(config, "walking.", CONFIG, arguments, routines));
        family.add(phases, WalkerTemplate.phases(controller, phases));
        family.add(family.className(), WalkerTemplate.print(controller, family, config));
        return family.files();
    }

    private List<String> limbs() {
        List<String> lines = new ArrayList<>(List.of(
                leg(gait.stance().left(), gait.stance().right()),
                leg(gait.stance().right(), gait.stance().left())));
        for (WalkingController.Effector effector : controller.effectors()) {
            int mask = effector.axes().stream()
                    .mapToInt(axis -> 1 << axis.ordinal())
                    .sum();
            lines.add(
                    "config.effector(" + robot.limbs().indexOf(effector.limb()) + ", 0b" + Integer.toBinaryString(mask)
                            + "); // " + JavaText.comment(effector.limb().name()));
        }
        robot.imu().filter(imu -> !gait.ballistic()).ifPresent(imu -> lines.add("config.imu();"));
        lines.addAll(TrackLines.clutches(robot, this::extension));
        return lines;
    }

    private String leg(Limb base, Limb other) {
        Frame sole = Stance.soleOf(base);
        List<TaskModel> common = List.of(
                TaskModel.bare("com", new Subject.CentreOfMass(Optional.empty()), sole, POSE.subList(0, 3)),
                TaskModel.bare("trunk", new Subject.OfFrame(robot.rootFrame()), sole, POSE.subList(3, 6)),
                TaskModel.bare("foot", new Subject.OfFrame(Stance.soleOf(other)), sole, POSE));
        List<TaskModel> measured = new ArrayList<>(common);
        robot.imu().ifPresent(imu -> measured.add(TaskModel.bare("imu", new Subject.OfFrame(imu), sole, List.of())));
        List<TaskModel> tracked = new ArrayList<>(common);
        controller
                .effectors()
                .forEach(led -> tracked.add(TaskModel.bare(led.limb().name(), led.subject(), sole, led.axes())));
        List<WalkingController.Effector> cartesian = new ArrayList<>(
                List.of(new WalkingController.Effector(other, new Subject.OfFrame(Stance.soleOf(other)), POSE)));
        cartesian.addAll(controller.effectors());

        WalkingResolution resolution = controller.resolution();
        String suffix = " on " + base.name();
        TaskKernels kernels = new TaskKernels(robot, tracked, suffix, true);
        return "config.leg(" + robot.limbs().indexOf(base) + ", "
                + family.instantiate(new TaskKernels(robot, measured, suffix, true).subjects()) + ", "
                + family.instantiate(kernels.jacobian()) + ", "
                + (resolution.method() == WalkingResolution.Method.LEAST_MOTION
                                || controller.replay().isPresent()
                        ? "null"
                        : family.instantiate(EmbeddedMotion.plan(
                                kernels.jacobianRows(), base, cartesian, resolution.damping(), resolution.embedding())))
                + ", "
                + (resolution.method() == WalkingResolution.Method.EMBEDDED_MOTION
                        ? "null"
                        : family.instantiate(WeightedMotion.plan(kernels.jacobianRows(), base, resolution)))
                + ");";
    }

    private List<String> gait() {
        List<String> lines = new ArrayList<>();
        gait.phases().forEach(phase -> lines.add("config.phase(" + string(phase.name()) + ");"));
        lines.add("config.timing(" + numbers(gait.liftOff(), gait.swingTime(), gait.settleTime()) + ", "
                + gait.rampsZmp() + "); // double, single, double support; ZMP ramp");
        lines.add("config.pace("
                + numbers(gait.length(), gait.sideways(), gait.turn(), gait.width(), gait.height(), gait.comHeight())
                + "); // length, sideways, turn, width, height, CoM height");
        if (gait.ballistic()) {
            lines.add("config.ballistic();");
        }
        Objectives objectives = controller.resolution().objectives();
        lines.add(
                "config.objectives(" + numbers(objectives.comfort(), objectives.avoidance()) + "); // comfort, limits");
        lines.addAll(StabiliserLines.of(controller));
        return lines;
    }

    private List<String> servos() {
        List<String> kernels = gait.stance().legs().stream()
                .filter(leg -> controller.compensation().sag() > 0)
                .map(leg -> family.instantiate(SupportDynamics.plan(robot, leg)))
                .toList();
        return ServoTemplate.lines(controller, kernels);
    }

    private List<String> motions() {
        List<String> lines = new ArrayList<>();
        controller.motions().forEach(motion -> lines.addAll(TrackLines.of(motion, this::channel)));
        controller.replay().ifPresent(replay -> lines.addAll(TrackLines.of(replay, robot, this::channel)));
        return lines;
    }

    /** The sign of the torque that holds a leg's joint against the ground's push on the sole. */
    private int extension(int joint) {
        Posed posed = new Posed(robot, robot.positions(gait.stance().posture()));
        int link = robot.coordinates().get(joint).link();
        Vector3 axis = posed.axis(joint);
        return gait.stance().legs().stream()
                .filter(leg -> leg.coordinates().contains(joint))
                .map(leg -> posed.frame(Stance.soleOf(leg)))
                .mapToInt(sole -> sole.translation()
                                        .minus(posed.link(link).translation())
                                        .cross(sole.rotation().column(2))
                                        .dot(axis)
                                > 0
                        ? -1
                        : 1)
                .findFirst()
                .orElse(0);
    }

    private int channel(Motion.Channel channel) {
        if (channel instanceof Motion.OfJoint joint) {
            return joint.coordinate();
        }
        if (channel instanceof Motion.OfZmp zmp) {
            return robot.coordinates().size() + zmp.axis();
        }
        Motion.OfLimbEnd end = (Motion.OfLimbEnd) channel;
        int effector = controller.effectors().stream()
                .map(WalkingController.Effector::limb)
                .toList()
                .indexOf(end.limb());
        return robot.coordinates().size() + POSE.size() * effector + end.axis().ordinal();
    }
}
