package org.gaitsmith.internal.dsl.resolve.walking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gaitsmith.internal.dsl.resolve.balance.BalanceReader;
import org.gaitsmith.internal.dsl.resolve.control.Clutches;
import org.gaitsmith.internal.dsl.resolve.control.ControllerResolver;
import org.gaitsmith.internal.dsl.resolve.control.JavaClasses;
import org.gaitsmith.internal.dsl.resolve.files.Imports;
import org.gaitsmith.internal.dsl.resolve.gait.GaitResolver;
import org.gaitsmith.internal.dsl.resolve.gait.ReplayResolver;
import org.gaitsmith.internal.dsl.resolve.scope.FileScope;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.Adjust;
import org.gaitsmith.internal.dsl.syntax.ControllerDecl;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.During;
import org.gaitsmith.internal.dsl.syntax.Follow;
import org.gaitsmith.internal.dsl.syntax.GaitDecl;
import org.gaitsmith.internal.dsl.syntax.MotionDecl;
import org.gaitsmith.internal.dsl.syntax.Play;
import org.gaitsmith.internal.dsl.syntax.ReplayDecl;
import org.gaitsmith.internal.dsl.syntax.ResolverDecl;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Balancing;
import org.gaitsmith.internal.model.ByPhase;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Heading;
import org.gaitsmith.internal.model.JavaClass;
import org.gaitsmith.internal.model.LegGeometry;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Planning;
import org.gaitsmith.internal.model.Replay;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.internal.model.WholeBody;

/** Turns the declaration of a controller that balances into the resolved controller. */
public final class WalkingResolver {
    /** By default a catching step stays within this share of the longest, since the hips are not midway. */
    private static final double STEP_REACH = 0.6;

    /** In legs: the usual and the longest reach of replanned steps, for which the body is lowered. */
    private static final double REPLANNED_REACH = 1;

    private static final double LONGEST_REPLANNED = 1.4;

    private final ControllerDecl declaration;
    private final RobotNames names;
    private final FileScope scope;
    private final Evaluator evaluator;
    private final Problems problems;

    public WalkingResolver(ControllerDecl declaration, Robot robot, FileScope scope, Evaluator evaluator) {
        this.declaration = declaration;
        this.scope = scope;
        this.evaluator = evaluator;
        this.problems = evaluator.problems();
        this.names = new RobotNames(robot, problems);
    }

    /** Whether a declaration has any part that only a walking controller can have. */
    public static boolean applies(ControllerDecl controller, Robot robot, FileScope scope) {
        return !controller.getBalances().isEmpty()
                || robot.floating() && !controller.getImplementations().isEmpty()
                || robot.floating() && !controller.getPlays().isEmpty()
                || !controller.getPhases().isEmpty()
                || controller.getResolvers().stream()
                        .anyMatch(resolver -> resolver.getMethod().endsWith("_motion")
                                || robot.floating() && resolver.getMethod().equals("whole_body"))
                || !controller.getAdjustments().isEmpty()
                || !controller.getCompensations().isEmpty()
                || !controller.getReplays().isEmpty()
                || controller.getReferences().stream().anyMatch(follow -> namesGait(follow, scope));
    }

    private static boolean namesGait(Follow follow, FileScope scope) {
        return scope.names(GaitDecl.class).contains(Syntax.text(follow.getReference()));
    }

    public Optional<WalkingController> resolve(Heading heading, Imports files) {
        double period = ControllerResolver.period(declaration, evaluator);
        declaration
                .getDrives()
                .forEach(
                        drive -> problems.error(
                                drive,
                                "a walking controller has no law for single joints; remove 'drive', and for torques give the robot 'drive torque'"));
        Optional<Follow> follow = problems.single(declaration.getReferences(), "'follow'");
        boolean walks = follow.filter(written -> namesGait(written, scope)).isPresent();
        Optional<ReplayDecl> replay = problems.single(declaration.getReplays(), "'replay'");
        Clutches.check(declaration, names.robot(), period, problems);
        if (replay.isPresent() && walks) {
            problems.error(follow.get(), "a controller that replays has no use for a gait; follow a posture");
            return Optional.empty();
        } else if (replay.isPresent()) {
            return gait(follow, false).flatMap(standing -> replaying(heading, period, standing, replay.get(), files));
        }
        return gait(follow, walks).flatMap(gait -> {
            if (gait.phases().stream().anyMatch(phase -> phase.duration() < period)) {
                problems.error(
                        declaration.getPeriod(), "a phase of the gait is shorter than this period; shorten the period");
            }
            return assemble(heading, period, gait, walks, Optional.empty());
        });
    }

    private Optional<WalkingController> replaying(
            Heading heading, double period, Gait standing, ReplayDecl written, Imports files) {
        List<Motion> motions = written.getSteps().stream()
                .flatMap(name -> scope
                        .find(name, "trajectory", MotionDecl.class, Motion.class)
                        .filter(motion -> isOwn(motion.robot(), name)
                                && problems.require(
                                        motion.ends() == Motion.Ends.FREE,
                                        name,
                                        "a step is a 'trajectory' that does not repeat; declare it so"))
                        .stream())
                .toList();
        declaration
                .getPlays()
                .forEach(play ->
                        problems.error(play, "the trajectories set every joint; add this motion's columns to them"));
        ReplayResolver resolver = new ReplayResolver(standing, problems);
        return motions.size() < written.getSteps().size()
                ? Optional.empty()
                : resolver.resolve(written, motions, files)
                        .flatMap(replay -> assemble(heading, period, resolver.gait(replay), true, Optional.of(replay)));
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

    private Optional<WalkingController> assemble(
            Heading heading, double period, Gait gait, boolean walks, Optional<Replay> replay) {
        Optional<JavaClass> own = JavaClasses.implementation(declaration, problems);
        if (own.isPresent()) {
            return Optional.of(new WalkingController(
                    heading,
                    period,
                    gait,
                    walks,
                    List.of(),
                    List.of(),
                    ByPhase.always(List.of()),
                    new Planning.Pendulum(),
                    new Balancing.None(),
                    new WholeBody.Java(own.get())));
        }
        Map<Integer, During> phases = phases(gait);
        Optional<ResolverDecl> method = problems.single(declaration.getResolvers(), "'resolve'");
        boolean byTorque = method.map(block -> block.getMethod().equals("whole_body"))
                .orElse(gait.robot().torqueDrives()
                        && replay.isEmpty()
                        && declaration.getBalances().stream()
                                .allMatch(law -> law.getMethod().matches("dcm|java")));
        if (!Drives.check(declaration, method, byTorque, gait, problems)) {
            return Optional.empty();
        }
        Balancing law = BalanceReader.read(declaration, phases, gait, period, byTorque, evaluator);
        WalkingTasks tasks = new WalkingTasks(gait, names, period, byTorque, evaluator);
        List<WalkingController.Offset> usual = tasks.read(declaration.getTasks());
        SortedMap<Integer, List<WalkingController.Offset>> offsets = new TreeMap<>();
        phases.forEach((index, phase) -> offsets.put(index, tasks.read(phase.getTasks())));
        offsets.values().removeIf(List::isEmpty);
        WholeBody wholeBody = byTorque
                ? QpReader.read(method, gait, period, names, evaluator)
                : new DifferentialIkReader(method, gait, period, names, evaluator)
                        .read(
                                law,
                                replay.isPresent(),
                                CompensationReader.read(
                                        problems.single(declaration.getCompensations(), "'compensate'"),
                                        law,
                                        replay.isPresent(),
                                        gait,
                                        evaluator),
                                Clutches.orders(phases, gait, evaluator));
        List<Motion> motions = motions(tasks);
        boolean playsJoints = motions.stream()
                .flatMap(motion -> motion.tracks().stream())
                .anyMatch(track -> track.channel() instanceof Motion.OfJoint);
        if (playsJoints && wholeBody instanceof WholeBody.LeastMotion) {
            problems.error(
                    declaration.getPlays().get(0),
                    "least_motion ignores commanded joint motion; resolve with nearest_motion");
        }
        return Optional.of(new WalkingController(
                heading,
                period,
                gait,
                walks,
                List.copyOf(tasks.effectors()),
                motions,
                new ByPhase<>(usual, offsets.tailMap(0)),
                byTorque ? reactive(gait) : planning(gait, law, replay),
                law,
                wholeBody));
    }

    /** By their index in the gait. One that cannot be used gets a negative index, so that its settings are still checked. */
    private Map<Integer, During> phases(Gait gait) {
        List<String> known = gait.phases().stream().map(Gait.Phase::name).toList();
        Map<Integer, During> phases = new LinkedHashMap<>();
        for (During during : declaration.getPhases()) {
            String name = Syntax.text(during.getPhase());
            int index = known.indexOf(name);
            if (index < 0) {
                problems.unknown(during.getPhase(), "phase", name, known);
            } else {
                problems.notes().refer(during.getPhase(), gait.phases().get(index));
                problems.require(!phases.containsKey(index), during, "this phase is given twice; merge the two");
            }
            phases.put(index < 0 || phases.containsKey(index) ? -1 - phases.size() : index, during);
        }
        return phases;
    }

    private Planning planning(Gait gait, Balancing law, Optional<Replay> replay) {
        Planning usual = replay.<Planning>map(Planning.Replaying::new).orElse(Planning.of(gait));
        return problems.single(declaration.getAdjustments(), "'adjust steps'")
                .<Planning>map(adjust -> {
                    problems.require(
                            usual instanceof Planning.Pendulum,
                            adjust,
                            "jumps, ballistic gaits and trajectories place their own feet; remove this");
                    problems.require(
                            law.traits().sag() != Balancing.Sag.ACTS_THROUGH,
                            adjust,
                            "'balance " + law.traits().keyword()
                                    + (law instanceof Balancing.Dcm
                                            ? "' times its own steps, and"
                                            : "' acts through soft servos here, and")
                                    + " cannot move their footholds; remove this");
                    return new Planning.Catching(reach(adjust, gait.longestStep())
                            .orElse(Math.max(gait.width(), STEP_REACH * gait.longestStep())));
                })
                .orElse(usual);
    }

    private Planning reactive(Gait gait) {
        double leg = LegGeometry.of(gait).length();
        double reach = problems.single(declaration.getAdjustments(), "'adjust steps'")
                .flatMap(adjust -> reach(adjust, LONGEST_REPLANNED * leg))
                .orElse(Math.max(REPLANNED_REACH * leg, 1.1 * gait.length()));
        double sole = gait.stance().left().sole().orElseThrow().width();
        return new Planning.Reactive(reach, Math.min(gait.width(), Math.max(0.16 * leg, sole + 0.06 * leg)));
    }

    private Optional<Double> reach(Adjust adjust, double longest) {
        return Settings.of(adjust.getProperties(), evaluator)
                .get("reach")
                .flatMap(setting -> setting.positive(Dimension.LENGTH)
                        .filter(reach -> setting.require(
                                reach <= longest,
                                "is beyond the legs; keep it under " + Wording.number(longest) + " m")));
    }

    private List<Motion> motions(WalkingTasks tasks) {
        List<Motion> motions = new ArrayList<>();
        Set<String> driven = new HashSet<>();
        for (Play play : declaration.getPlays()) {
            scope.find(play.getMotion(), "motion", MotionDecl.class, Motion.class)
                    .filter(motion -> isOwn(motion.robot(), play.getMotion())
                            && problems.require(
                                    motion.tracks().stream()
                                            .noneMatch(track -> track.channel() instanceof Motion.OfZmp),
                                    play,
                                    "a played motion has no ZMP; remove those columns, or 'replay' it"))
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
