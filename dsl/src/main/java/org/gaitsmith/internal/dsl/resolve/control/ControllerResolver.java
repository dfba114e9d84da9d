package org.gaitsmith.internal.dsl.resolve.control;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.gaitsmith.internal.dsl.resolve.scope.FileScope;
import org.gaitsmith.internal.dsl.resolve.scope.Namespace;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.ControllerDecl;
import org.gaitsmith.internal.dsl.syntax.Follow;
import org.gaitsmith.internal.dsl.syntax.GaitDecl;
import org.gaitsmith.internal.dsl.syntax.MotionDecl;
import org.gaitsmith.internal.dsl.syntax.ResolverDecl;
import org.gaitsmith.internal.dsl.syntax.TaskDecl;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Heading;
import org.gaitsmith.internal.model.JavaClass;
import org.gaitsmith.internal.model.JavaController;
import org.gaitsmith.internal.model.JointLaw;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.Resolution;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.internal.model.TaskModel;

/** Turns the declaration of a Jacobi compensation controller into the resolved controller. */
public final class ControllerResolver {
    /** As shares of the tick rate. A sampled, critically damped error diverges from 1. */
    private static final double DEFAULT_BANDWIDTH = 0.2;

    private static final double HIGHEST_BANDWIDTH = 0.5;

    private final ControllerDecl declaration;
    private final RobotNames names;
    private final Evaluator evaluator;
    private final Problems problems;

    public ControllerResolver(ControllerDecl declaration, Robot robot, Evaluator evaluator) {
        this.declaration = declaration;
        this.evaluator = evaluator;
        this.problems = evaluator.problems();
        this.names = new RobotNames(robot, problems);
    }

    /** Whether the tasks can be met is judged only on a robot without errors, since its tree is otherwise a guess. */
    public TaskController resolve(Heading heading, FileScope scope) {
        int errorsBefore = problems.errorCount();
        double period = period(declaration, evaluator);
        Clutches.check(declaration, names.robot(), period, problems);
        Optional<Follow> followed = problems.single(declaration.getReferences(), "'follow'");
        Predicate<Follow> namesMotion =
                follow -> scope.names(MotionDecl.class).contains(Syntax.text(follow.getReference()));
        Optional<Motion> trajectory = followed.filter(namesMotion).flatMap(follow -> trajectory(follow, scope));
        Optional<Posture> reference = followed.filter(namesMotion.negate())
                .flatMap(follow -> names.reference(follow.getReference(), scope.names(GaitDecl.class)));
        Resolution resolution = SrInverseReader.read(
                problems.single(declaration.getResolvers(), "'resolve'"), names, period, evaluator);
        boolean judge = scope.isSound(declaration.getRobot()) && problems.errorCount() == errorsBefore;
        if (declaration.getTasks().isEmpty()
                && declaration.getPlays().isEmpty()
                && (reference.isPresent() || trajectory.isPresent())
                        == !declaration.getReferences().isEmpty()) {
            problems.missing(declaration, "the controller has nothing to do; add a task");
        }
        TaskResolver resolver = new TaskResolver(names, period, evaluator);
        Namespace<TaskDecl> taskNames = new Namespace<>("task", problems);
        List<TaskModel> tasks = new ArrayList<>();
        Set<Integer> movers = new HashSet<>();
        for (TaskDecl written : declaration.getTasks()) {
            taskNames.declare(written.getName(), written, written);
            resolver.resolve(written).ifPresent(task -> {
                tasks.add(task);
                if (judge) {
                    movers.addAll(movers(written, task, resolution));
                }
            });
        }
        if (judge && problems.errorCount() == errorsBefore) {
            checkRows(tasks.stream().mapToInt(task -> task.rows().size()).sum(), movers.size(), resolution);
        }
        return new TaskController(
                heading,
                names.robot(),
                period,
                reference,
                tasks,
                resolution,
                law(period, reference),
                trajectory,
                PlayedMotions.read(declaration, names.robot(), tasks, trajectory, scope, problems));
    }

    private Optional<Motion> trajectory(Follow follow, FileScope scope) {
        Optional<Motion> found = scope.find(follow.getReference(), "trajectory", MotionDecl.class, Motion.class);
        if (found.filter(motion -> motion.robot() != names.robot()
                        || !motion.tracks().stream().allMatch(track -> track.channel() instanceof Motion.OfJoint))
                .isPresent()) {
            problems.error(
                    follow,
                    "this controller can only follow the joints of its own robot; name a trajectory that has nothing else");
        }
        return found;
    }

    /** The robot starts in the posture that the controller follows. */
    public JavaController resolve(Heading heading, FileScope scope, JavaClass implementation) {
        return new JavaController(
                heading,
                names.robot(),
                period(declaration, evaluator),
                problems.single(declaration.getReferences(), "'follow'")
                        .flatMap(follow -> names.reference(follow.getReference(), scope.names(GaitDecl.class))),
                implementation);
    }

    private JointLaw wholeBody(ResolverDecl block, double period, double[] start) {
        declaration
                .getDrives()
                .forEach(drive -> problems.error(drive, "whole_body finds the torques itself; remove 'drive'"));
        problems.require(
                names.robot().torqueDrives(),
                block,
                "whole_body commands torques, and this robot has position servos; if its joints take torques, give it 'drive torque'");
        problems.require(
                names.robot().clutches().isEmpty(),
                block,
                "whole_body cannot drive a joint through a backlash clutch; choose another method");
        problems.require(
                block.getUsed().isEmpty(),
                block,
                "every joint takes part; give a joint a large 'weight' instead of 'using'");
        Settings settings = Settings.of(block.getProperties(), evaluator);
        settings.forbid("is for soles, which a fixed robot does not stand on; remove it", "friction", "margin");
        return new JointLaw.Qp(QpSettings.limits(
                settings,
                Math.min(40, 0.1 / period),
                KeepReader.read(block.getSeparations(), names, start, evaluator)));
    }

    private Optional<JointLaw> law(double period, Optional<Posture> reference) {
        Optional<ResolverDecl> qp = declaration.getResolvers().stream()
                .filter(block -> block.getMethod().equals("whole_body"))
                .findFirst();
        if (qp.isPresent()) {
            return Optional.of(wholeBody(
                    qp.get(),
                    period,
                    reference.map(names.robot()::positions).orElse(names.robot().neutralPositions())));
        }
        return problems.single(declaration.getDrives(), "'drive'").map(drive -> {
            if (names.robot().floating()) {
                problems.error(
                        drive,
                        "a floating robot's torques depend on its contacts; declare the robot fixed, or remove 'drive'");
            }
            Settings settings = Settings.of(drive.getProperties(), evaluator);
            if (drive.getLaw().equals("pd_gravity")) {
                settings.forbid("belongs to computed_torque; give the joints a stiffness and damping", "bandwidth");
                return new JointLaw.PdGravity();
            }
            return new JointLaw.ComputedTorque(settings.get("bandwidth")
                    .flatMap(setting -> setting.positive(Dimension.RATE)
                            .filter(rate -> setting.require(
                                    rate * period <= HIGHEST_BANDWIDTH,
                                    "is too high for the period; keep it under "
                                            + Wording.number(HIGHEST_BANDWIDTH / period) + " /s",
                                    () -> List.of(Wording.number(DEFAULT_BANDWIDTH / period) + " /s"))))
                    .orElse(DEFAULT_BANDWIDTH / period));
        });
    }

    public static double period(ControllerDecl declaration, Evaluator evaluator) {
        Setting every = new Setting("every", declaration.getPeriod(), evaluator);
        return every.scalar(Dimension.TIME)
                .filter(period -> every.require(period >= 1e-6, "must be at least 1 us"))
                .orElse(1e-6);
    }

    private List<Integer> movers(TaskDecl written, TaskModel task, Resolution resolution) {
        LinkTree tree = names.robot().tree();
        BitSet links = task.subject().links(tree);
        List<Integer> between = tree.coordinatesOf(tree.between(task.base().link(), links));
        List<Integer> movers =
                between.stream().filter(resolution.jointWeights()::containsKey).toList();
        if (links.isEmpty()) {
            problems.error(written, "there is no centre of mass without mass; give the links their masses");
        } else if (movers.isEmpty()) {
            problems.error(
                    written,
                    "no joint moves " + task.subject().describe() + " relative to "
                            + task.base().name()
                            + (between.isEmpty()
                                    ? "; choose another frame with 'relative to'"
                                    : "; add the joints between them to 'using'"));
        }
        return movers;
    }

    private void checkRows(int rows, int joints, Resolution resolution) {
        String excess = "the tasks have " + rows + " rows, but " + Wording.count(joints, "joint") + " can move them";
        if (rows > InputLimits.TASK_ROWS) {
            problems.error(
                    declaration, "the tasks have more than the limit of " + InputLimits.TASK_ROWS + " rows; drop some");
        } else if (rows > joints && resolution.damping() == 0) {
            problems.error(declaration, excess + "; choose fewer axes with 'on', or resolve with sr_inverse");
        } else if (rows > joints) {
            problems.warning(declaration, excess + ", so they may conflict; choose fewer axes with 'on'");
        }
    }
}
