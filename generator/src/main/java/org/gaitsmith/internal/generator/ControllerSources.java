package org.gaitsmith.internal.generator;

import static org.gaitsmith.internal.generator.source.JavaText.number;
import static org.gaitsmith.internal.generator.source.JavaText.numbers;
import static org.gaitsmith.internal.generator.source.JavaText.string;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.generator.dynamics.DynamicsKernels;
import org.gaitsmith.internal.generator.kinematics.DampedSolver;
import org.gaitsmith.internal.generator.kinematics.KernelPlan;
import org.gaitsmith.internal.generator.kinematics.TaskKernels;
import org.gaitsmith.internal.generator.source.ClassFamily;
import org.gaitsmith.internal.generator.source.ConfigTemplate;
import org.gaitsmith.internal.generator.source.ControllerTemplate;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.generator.source.JavaText;
import org.gaitsmith.internal.generator.source.Routine;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.DynamicsKernel;
import org.gaitsmith.internal.model.JointLaw;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Objectives;
import org.gaitsmith.internal.model.Resolution;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.internal.model.TaskModel;

/** Generates the files of a Jacobi compensation controller. */
final class ControllerSources {
    private static final String CONFIG = "CompensationConfig";

    private final TaskController controller;
    private final ClassFamily family;

    ControllerSources(TaskController controller) {
        this.controller = controller;
        this.family = new ClassFamily(controller.heading());
    }

    List<JavaFile> generate() {
        String config = family.helperName("config");
        TaskKernels kernels = new TaskKernels(controller.robot(), controller.tasks(), "", false);
        List<String> arguments = List.of(
                "new " + JavaFile.qualifiedName(controller.robot().heading()) + "().description()",
                number(controller.period()),
                family.instantiate(kernels.subjects()),
                family.instantiate(kernels.jacobian()),
                family.instantiate(DampedSolver.plan(
                        kernels.jacobianRows(),
                        controller.resolution().jointWeights().keySet())));
        List<Routine> routines = new ArrayList<>(Routine.split("addTasks", CONFIG + " config", tasks()));
        routines.addAll(Routine.split("addResolution", CONFIG + " config", resolution()));
        List<String> extras = new ArrayList<>(TrackLines.clutches(controller.robot(), joint -> 0));
        controller
                .trajectory()
                .ifPresent(motion ->
                        extras.addAll(TrackLines.of(motion, channel -> ((Motion.OfJoint) channel).coordinate())));
        routines.addAll(Routine.split("addJoints", CONFIG + " config", extras));
        controller.law().ifPresent(law -> routines.addAll(Routine.split("addDrive", CONFIG + " config", drive(law))));
        family.add(config, ConfigTemplate.print(config, "jacobi.", CONFIG, arguments, routines));
        family.add(family.className(), ControllerTemplate.print(controller, family, config));
        return family.files();
    }

    private List<String> tasks() {
        List<String> lines = new ArrayList<>();
        controller
                .reference()
                .ifPresent(posture -> lines.add(
                        "config.follow(" + controller.robot().postures().indexOf(posture) + "); // "
                                + JavaText.comment(posture.name())));
        for (TaskModel task : controller.tasks()) {
            lines.add("config.task(" + string(task.name()) + ", " + task.held() + ");");
            for (TaskModel.AxisGains row : task.rows()) {
                lines.add("config.row(" + row.axis().ordinal() + ", "
                        + numbers(row.p(), row.d(), row.weight(), row.tolerance()) + "); // "
                        + row.axis().spelling() + ": p, d, weight, tolerance");
            }
            goal("move", task.move()).ifPresent(lines::add);
            goal("turn", task.turn()).ifPresent(lines::add);
        }
        return lines;
    }

    private static Optional<String> goal(String verb, TaskModel.Goal goal) {
        return goal.equals(TaskModel.Goal.STAY)
                ? Optional.empty()
                : Optional.of("config." + verb + "(" + goal.absolute() + ", "
                        + numbers(goal.value().toArray()) + ");");
    }

    private List<String> resolution() {
        Resolution resolution = controller.resolution();
        Robot robot = controller.robot();
        boolean turns = controller.tasks().stream()
                .flatMap(task -> task.rows().stream())
                .anyMatch(row -> row.axis().angular());
        double curvature = Math.max(2 * robot.reach(), turns ? 1 : 0);
        List<String> lines = new ArrayList<>();
        lines.add("config.damping(" + numbers(resolution.damping(), resolution.adaptiveBelow(), curvature) + ");");
        if (!resolution.objectives().equals(Objectives.NONE)) {
            lines.add("config.objectives("
                    + numbers(
                            resolution.objectives().comfort(),
                            resolution.objectives().avoidance()) + "); // comfort, limits");
        }
        resolution
                .jointWeights()
                .forEach((joint, weight) -> lines.add("config.use(" + joint + ", " + number(weight) + "); // "
                        + JavaText.comment(robot.coordinates().get(joint).name())));
        return lines;
    }

    private List<String> drive(JointLaw law) {
        Robot robot = controller.robot();
        boolean computed = law instanceof JointLaw.ComputedTorque;
        KernelPlan kernel =
                DynamicsKernels.plan(robot, computed ? DynamicsKernel.INVERSE_DYNAMICS : DynamicsKernel.GRAVITY);
        List<String> lines =
                new ArrayList<>(List.of("config.drive(" + family.instantiate(kernel) + ", " + computed + ");"));
        List<Servo> servos = Servo.byLink(robot);
        for (Coordinate joint : robot.coordinates()) {
            Servo gains = law instanceof JointLaw.ComputedTorque torque
                    ? new Servo(torque.bandwidth() * torque.bandwidth(), 2 * torque.bandwidth())
                    : servos.get(joint.link());
            lines.add("config.jointGains(" + (lines.size() - 1) + ", " + numbers(gains.stiffness(), gains.damping())
                    + "); // " + JavaText.comment(joint.name()));
        }
        return lines;
    }
}
