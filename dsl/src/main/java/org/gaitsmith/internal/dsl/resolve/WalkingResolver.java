package org.gaitsmith.internal.dsl.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaitsmith.internal.dsl.syntax.ControllerDecl;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.During;
import org.gaitsmith.internal.dsl.syntax.Follow;
import org.gaitsmith.internal.dsl.syntax.GaitDecl;
import org.gaitsmith.internal.dsl.syntax.MotionDecl;
import org.gaitsmith.internal.dsl.syntax.Play;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Heading;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.internal.model.WalkingResolution;

/** Turns the declaration of a controller that balances into the resolved controller. */
final class WalkingResolver {
    /** By default a catching step stays within this share of the longest, since the hips are not midway. */
    private static final double STEP_REACH = 0.6;

    private final ControllerDecl declaration;
    private final RobotNames names;
    private final FileScope scope;
    private final Evaluator evaluator;
    private final Problems problems;

    WalkingResolver(ControllerDecl declaration, Robot robot, FileScope scope, Evaluator evaluator) {
        this.declaration = declaration;
        this.scope = scope;
        this.evaluator = evaluator;
        this.problems = evaluator.problems();
        this.names = new RobotNames(robot, problems);
    }

    /** Whether a declaration has any part that only a walking controller can have. */
    static boolean applies(ControllerDecl controller, FileScope scope) {
        return !controller.getBalances().isEmpty()
                || !controller.getPlays().isEmpty()
                || !controller.getPhases().isEmpty()
                || controller.getResolvers().stream()
                        .anyMatch(resolver -> resolver.getMethod().endsWith("_motion"))
                || !controller.getAdjustments().isEmpty()
                || controller.getReferences().stream().anyMatch(follow -> namesGait(follow, scope));
    }

    private static boolean namesGait(Follow follow, FileScope scope) {
        return scope.names(GaitDecl.class).contains(Syntax.text(follow.getReference()));
    }

    Optional<WalkingController> resolve(Heading heading) {
        double period = ControllerResolver.period(declaration, evaluator);
        declaration
                .getDrives()
                .forEach(drive ->
                        problems.error(drive, "a walking controller commands position servos; remove 'drive'"));
        Optional<Follow> follow = problems.single(declaration.getReferences(), "'follow'");
        boolean walks = follow.filter(written -> namesGait(written, scope)).isPresent();
        return gait(follow, walks).map(gait -> {
            if (gait.phases().stream().anyMatch(phase -> phase.duration() < period)) {
                problems.error(
                        declaration.getPeriod(), "a phase of the gait is shorter than this period; shorten the period");
            }
            return assemble(heading, period, gait, walks);
        });
    }

    private Optional<Gait> gait(Optional<Follow> follow, boolean walks) {
        GaitResolver gaits = new GaitResolver(names, evaluator);
        if (follow.isEmpty()) {
            return gaits.byDefault(declaration, gaits.firstPosture(declaration));
        }
        DottedName name = follow.get().getReference();
        if (!walks) {
            return gaits.byDefault(declaration, names.reference(name, scope.names(GaitDecl.class)));
        }
        return scope.find(name, "gait", GaitDecl.class, Gait.class)
                .filter(gait -> scope.isSound(name) && isOwn(gait.robot(), name));
    }

    private boolean isOwn(Robot robot, DottedName name) {
        if (robot != names.robot()) {
            problems.error(
                    name,
                    Wording.quote(Syntax.text(name)) + " is for " + Wording.quote(robot.name())
                            + "; name one for this robot");
        }
        return robot == names.robot();
    }

    private WalkingController assemble(Heading heading, double period, Gait gait, boolean walks) {
        BalanceReader balance =
                new BalanceReader(problems.single(declaration.getBalances(), "'balance'"), gait, period, evaluator);
        WalkingTasks tasks = new WalkingTasks(gait, names, period, evaluator);
        WalkingController.Tuning tuning = balance.tuning(tasks.read(declaration.getTasks()));
        List<String> phaseNames = gait.phases().stream().map(Gait.Phase::name).toList();
        List<WalkingController.Tuning> phases =
                new ArrayList<>(Collections.nCopies(phaseNames.size(), WalkingController.Tuning.NONE));
        for (During during : declaration.getPhases()) {
            WalkingController.Tuning changed = balance.tuning(during, tasks.read(during.getTasks()));
            String name = Syntax.text(during.getPhase());
            gait.phases().stream()
                    .filter(phase -> phase.name().equals(name))
                    .forEach(phase -> problems.notes().refer(during.getPhase(), phase));
            if (!phaseNames.contains(name)) {
                problems.unknown(during.getPhase(), "phase", name, phaseNames);
            } else if (phases.set(phaseNames.indexOf(name), changed) != WalkingController.Tuning.NONE) {
                problems.error(during, "this phase is given twice; merge the two");
            }
        }
        WalkingResolution resolution = WalkingResolutionReader.read(
                problems.single(declaration.getResolvers(), "'resolve'"),
                balance.method(),
                gait,
                period,
                names,
                evaluator);
        List<Motion> motions = motions(tasks);
        boolean playsJoints = motions.stream()
                .flatMap(motion -> motion.tracks().stream())
                .anyMatch(track -> track.channel() instanceof Motion.OfJoint);
        if (playsJoints && resolution.method() == WalkingResolution.Method.LEAST_MOTION) {
            problems.error(
                    declaration.getPlays().get(0),
                    "least_motion ignores commanded joint motion; resolve with nearest_motion");
        }
        return new WalkingController(
                heading,
                period,
                gait,
                walks,
                balance.filter(),
                List.copyOf(tasks.effectors()),
                motions,
                tuning,
                List.copyOf(phases),
                resolution,
                balance.stabiliser(),
                stepReach(gait));
    }

    private double stepReach(Gait gait) {
        return problems.single(declaration.getAdjustments(), "'adjust steps'")
                .map(adjust -> {
                    if (gait.jump().isPresent()) {
                        problems.error(adjust, "a jump has no steps to adjust; remove this");
                    }
                    return Settings.of(adjust.getProperties(), evaluator)
                            .get("reach")
                            .flatMap(setting -> setting.positive(Dimension.LENGTH)
                                    .filter(reach -> setting.require(
                                            reach <= gait.longestStep(),
                                            "is beyond the legs; keep it under " + Wording.number(gait.longestStep())
                                                    + " m")))
                            .orElse(Math.max(gait.width(), STEP_REACH * gait.longestStep()));
                })
                .orElse(0.0);
    }

    private List<Motion> motions(WalkingTasks tasks) {
        List<Motion> motions = new ArrayList<>();
        Set<String> driven = new HashSet<>();
        for (Play play : declaration.getPlays()) {
            scope.find(play.getMotion(), "motion", MotionDecl.class, Motion.class)
                    .filter(motion -> isOwn(motion.robot(), play.getMotion()))
                    .ifPresent(motion -> {
                        motions.add(motion);
                        for (Motion.Track track : motion.tracks()) {
                            tasks.conflict(track.channel()).ifPresent(message -> problems.error(play, message));
                            if (!driven.add(track.channel().title())) {
                                problems.error(
                                        play,
                                        "an earlier motion also sets "
                                                + Wording.quote(track.channel().title()) + "; remove one column");
                            }
                        }
                    });
        }
        return List.copyOf(motions);
    }
}
