package org.gaitsmith.lab.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.measure.Gauges;
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.report.Footprint;
import org.gaitsmith.lab.internal.verdict.Cause;
import org.gaitsmith.lab.internal.verdict.CollisionWatch;
import org.gaitsmith.lab.internal.verdict.Course;
import org.gaitsmith.lab.internal.verdict.Diagnosis;
import org.gaitsmith.lab.internal.verdict.Figures;
import org.gaitsmith.lab.internal.verdict.Footing;
import org.gaitsmith.lab.internal.verdict.Itinerary;
import org.gaitsmith.lab.internal.verdict.JointLoad;
import org.gaitsmith.lab.internal.verdict.JointWatch;
import org.gaitsmith.lab.internal.verdict.Obedience;
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.lab.internal.verdict.Rest;
import org.gaitsmith.lab.internal.verdict.Snapshot;

/** Gives the verdict on a walk, from the simulator's ground truth and the scenario's orders alone. */
final class Judge {
    /** The seconds between two tests for rest. */
    private static final double REST_INTERVAL = 0.1;

    private final WalkingController controller;
    private final Scenario scenario;
    private final World world;
    private final SimulatedRobot io;
    private final ScenarioPlayer player;
    private final Gauges gauges;
    private final Rest rest;
    private final Footing footing;
    private final Course course;
    private final Errands errands;
    private final CollisionWatch collisions;
    private final List<JointWatch> joints;
    private final double[] commands;
    private final double[] paces;
    private double nextCommand;

    /** Whether speeds are in force that took over from a destination in mid-stride, so that there is nothing to add them up from. */
    private boolean adrift;

    private double nextRestTest;

    Judge(
            WalkingController controller,
            Scenario scenario,
            World world,
            SimulatedRobot io,
            ScenarioPlayer player,
            Gauges gauges) {
        this.controller = controller;
        this.scenario = scenario;
        this.world = world;
        this.io = io;
        this.player = player;
        this.gauges = gauges;
        Gait gait = controller.gait();
        rest = new Rest(gait);
        footing = new Footing(gait);
        course = new Course(gait);
        collisions = new CollisionWatch(
                gait.robot(), gait.robot().positions(gait.stance().posture()), controller.separations());
        joints = gait.robot().coordinates().stream()
                .map(joint -> new JointWatch(joint, gait, controller.period()))
                .toList();
        commands = IntStream.range(0, joints.size()).mapToDouble(io::commanded).toArray();
        paces = new double[commands.length];
        watchJoints();
        course.observe(gauges.snapshot());
        errands = new Errands(gait, course, gauges);
        player.listen(this::hear);
    }

    /** Where speeds and destinations follow each other, each stretch is judged as it ends. */
    private void hear(Scenario.Order order) {
        if (errands.isOpen() && order.isEndless()) {
            player.itinerary().startFrom(course, gauges.touchdowns(), gauges.distance());
            adrift = player.isStepping();
        } else if (!errands.isOpen() && order.destination().isPresent() && gauges.touchdowns() > 0) {
            errands.faults().addAll(faultsOf(obedience(player.isStepping())));
        }
        errands.hear(
                order, io.time(), player.guide().isUnderWay(), player.guide().excuse());
    }

    private Obedience obedience(boolean midStep) {
        return new Obedience(
                controller, scenario, player.itinerary(), course, gauges.touchdowns(), gauges.distance(), midStep);
    }

    private List<String> faultsOf(Obedience walk) {
        return adrift
                        || scenario.ground().landscape().isKnown()
                                && walk.ordered().steps() > 0
                ? Errands.slowly(
                        walk.distance(),
                        walk.ordered().distance(),
                        player.guide().excuse())
                : walk.faults();
    }

    /** Call this after each of the engine's steps. */
    void watchJoints() {
        double time = io.time();
        if (time > nextCommand + io.step() / 2) {
            nextCommand += controller.period();
            for (int joint = 0; joint < commands.length; joint++) {
                paces[joint] = (io.commanded(joint) - commands[joint]) / controller.period();
                commands[joint] = io.commanded(joint);
            }
        }
        for (int joint = 0; joint < commands.length; joint++) {
            joints.get(joint)
                    .observe(
                            time,
                            world.position(joint),
                            world.speed(joint),
                            world.torque(joint),
                            commands[joint],
                            paces[joint]);
        }
    }

    /** Call this every few milliseconds. */
    void look() {
        Snapshot now = gauges.snapshot();
        rest.observe(now);
        footing.observe(now);
        course.observe(now);
        collisions.observe(io.time(), world.positions());
    }

    /** Whether the body has come to rest, or has had its time to. */
    boolean isOver() {
        if (io.time() < nextRestTest || player.endOfDance().isPresent()) {
            return false;
        }
        nextRestTest = io.time() + REST_INTERVAL;
        return isAtRest() || io.time() >= player.busyUntil() + Rest.DEADLINE + Rest.WINDOW;
    }

    private boolean isAtRest() {
        return io.time() >= player.busyUntil() + Rest.WINDOW && rest.motion().isEmpty();
    }

    /** The test lets the robot go on beyond the end. It is only made for a step that is cut off. */
    Outcome outcome(BooleanSupplier regainsFooting) {
        return collisions.judge(ofWalk(regainsFooting), scenario.heading().location());
    }

    private Outcome ofWalk(BooleanSupplier regainsFooting) {
        double end = io.time();
        boolean fell = gauges.hasFallen();
        boolean atRest = !fell && isAtRest();
        boolean cut = scenario.duration().isPresent() || player.endOfDance().isPresent();
        Itinerary ordered = player.itinerary();
        boolean guided = errands.isOpen();
        if (guided) {
            errands.close(player.guide().excuse());
            ordered.startFrom(course, gauges.touchdowns(), gauges.distance());
        }
        if (!fell && !cut) {
            ordered.addRemainingSteps();
        }
        ordered.addOverdueSteps(end);
        Map<Metric, Double> whole = metrics(end, atRest, guided);
        Map<Metric, Double> beforeOnset = metrics(footing.onset(), false, guided);
        Obedience walk = obedience(cut && (player.isStepping() || ordered.isUnderWay()));
        Optional<String> fall = fell
                ? Optional.of(
                        "the robot fell after " + Figures.time(end) + " and " + Wording.count(walk.steps(), "step"))
                : footing.tipping()
                        .filter(why -> cut && !atRest && !isOnlySliding(walk))
                        .filter(why -> !(player.isStepping() && regainsFooting.getAsBoolean()))
                        .map(why ->
                                "the robot is tipping when the run ends at " + Figures.time(end) + ", since " + why);
        Diagnosis diagnosis = new Diagnosis(walk, joints);
        if (fall.isPresent()) {
            // A fall ends the walk early, so neither the orders nor the expectations are judged.
            Cause cause = diagnosis.ofFall(footing);
            return new Outcome(
                    fell,
                    beforeOnset,
                    failures(List.of(fall.get()), cause),
                    notes(Stream.empty()),
                    false,
                    Optional.of(cause),
                    loads(footing.onset()));
        }
        List<String> faults = new ArrayList<>(errands.faults());
        faults.addAll(faultsOf(walk));
        if (!cut && !atRest) {
            faults.add("the robot did not come to rest within " + Wording.number(Rest.DEADLINE)
                    + " s of its last step or push"
                    + rest.motion()
                            .map(what -> ", for in the last " + Wording.number(Rest.WINDOW) + " s " + what)
                            .orElse(""));
        }
        Optional<Cause> cause = faults.isEmpty() ? Optional.empty() : Optional.of(diagnosis.ofMiss(end));
        List<Diagnostic> failures = Stream.concat(
                        cause.stream().flatMap(found -> failures(faults, found).stream()),
                        Outcome.brokenExpectations(scenario, whole))
                .toList();
        return new Outcome(false, whole, failures, notes(remarks(walk, diagnosis, end)), atRest, cause, loads(end));
    }

    /** On flat soles that run away with it, a robot fails for that. */
    private boolean isOnlySliding(Obedience walk) {
        return footing.zmpLeft().isEmpty()
                && walk.slippedBy(io.time())
                && !walk.faults().isEmpty();
    }

    /** The first one carries the cause. */
    private List<Diagnostic> failures(List<String> faults, Cause cause) {
        return IntStream.range(0, faults.size())
                .mapToObj(index -> Diagnostic.error(
                        scenario.heading().location(), faults.get(index) + (index == 0 ? "; " + cause.sentence() : "")))
                .toList();
    }

    /** What did not bring the robot down, but nearly might have. */
    private Stream<String> remarks(Obedience walk, Diagnosis diagnosis, double end) {
        return Stream.concat(
                diagnosis.firstLimit(0, end).map(limit -> "The joint " + limit.describe() + ".").stream(),
                walk.slippedBy(end)
                        ? Stream.of("The feet slipped by " + Figures.length(course.slipUntil(end)) + " in all.")
                        : Stream.empty());
    }

    private List<String> notes(Stream<String> remarks) {
        return Stream.of(world.notes().stream(), player.itinerary().notes().stream(), remarks)
                .flatMap(part -> part)
                .toList();
    }

    private List<JointLoad> loads(double until) {
        return joints.stream().map(joint -> joint.loadUntil(until)).toList();
    }

    private Map<Metric, Double> metrics(double until, boolean atRest, boolean guided) {
        Map<Metric, Double> metrics = gauges.metrics(until, io.work());
        collisions.measure(until, metrics);
        Itinerary ordered = player.itinerary();
        metrics.put(Metric.COMMANDED_DISTANCE, ordered.distance());
        if (ordered.distance() == 0) {
            metrics.put(Metric.COST_OF_TRANSPORT, Double.NaN);
        }
        if (!scenario.ground().landscape().blocks().isEmpty()) {
            metrics.put(
                    Metric.CLIMB,
                    gauges.footprints().stream()
                            .filter(print -> print.time() <= until)
                            .mapToDouble(Footprint::z)
                            .max()
                            .orElse(Double.NaN));
        }
        if (guided) {
            metrics.put(Metric.COMMANDED_DISTANCE, Double.NaN);
        }
        if (until < io.time()) {
            return Collections.unmodifiableMap(metrics);
        }
        metrics.putAll(errands.metrics());
        if (ordered.distance() > 0 && !guided) {
            metrics.put(Metric.DISTANCE_ERROR, Math.abs(metrics.get(Metric.DISTANCE) / ordered.distance() - 1));
        }
        metrics.put(
                Metric.DRIFT,
                guided ? Double.NaN : course.place().minus(ordered.place()).norm());
        metrics.put(Metric.HEADING_CHANGE, course.heading());
        player.speeds(course).ifPresent(speeds -> {
            metrics.put(Metric.SPEED, speeds.x());
            metrics.put(Metric.SIDEWAYS_SPEED, speeds.y());
            metrics.put(Metric.TURN_RATE, speeds.z());
        });
        if (atRest && !scenario.pushes().isEmpty()) {
            metrics.put(Metric.SETTLING_TIME, course.settlingAfter(player.busyUntil()));
        }
        return Collections.unmodifiableMap(metrics);
    }
}
