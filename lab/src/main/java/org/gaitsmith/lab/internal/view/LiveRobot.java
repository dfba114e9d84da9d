package org.gaitsmith.lab.internal.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitsmith.internal.dsl.editor.ScenarioText;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Destination;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.report.Footprint;
import org.gaitsmith.lab.internal.report.Scenery;
import org.gaitsmith.lab.internal.run.Experiment;
import org.gaitsmith.lab.internal.run.LiveRun;
import org.gaitsmith.lab.internal.run.LiveWalk;
import org.gaitsmith.lab.internal.verdict.CollisionWatch;

/** A controller in physics. A walker plays its scenario, if it has one, until the user gives it an order. */
final class LiveRobot implements Exhibit {
    /** In seconds: between two rows, what the plots show, and how long a push lasts. */
    private static final double ROW_INTERVAL = 0.02;

    private static final double WINDOW = 10;
    private static final double PUSH_TIME = 0.1;

    /** The strongest push gives a walker this share of its pendulum's speed, which is more than any survives. */
    private static final double STRONGEST = 0.5;

    private static final int FOOTPRINTS = 40;
    private static final double FURTHEST = 1e4;

    private final WatchedModel model;
    private final ControllerModel controller;
    private final Scenario scenario;
    private final LoadedCode code;
    private final Optional<WalkingController> walker;
    private final Deque<double[]> rows = new ArrayDeque<>();
    private final List<Scenario.Push> pushes = new ArrayList<>();
    private LiveRun run;
    private CollisionWatch collisions;
    private BitSet meeting;
    private Optional<Driving> drive;
    private Optional<Destination.Goal> goal;
    private double goalTime;
    private boolean playing;
    private boolean paused;
    private int runs;

    LiveRobot(WatchedModel model, Experiment experiment) throws BadInput {
        this.model = model;
        controller = experiment.controller();
        scenario = experiment.scenario();
        walker = controller instanceof WalkingController walking ? Optional.of(walking) : Optional.empty();
        code = LoadedCode.of(model.file(), Model.of(controller));
        start(isNamed());
    }

    private boolean isNamed() {
        return !scenario.heading().name().isEmpty();
    }

    private void start(boolean plays) {
        LiveRun next = LiveRun.start(controller, plays ? scenario : Driving.awaitingOrders(scenario), code);
        close();
        run = next;
        runs++;
        playing = plays;
        paused = false;
        drive = walker.map(Driving::new);
        goal = Optional.empty();
        rows.clear();
        pushes.clear();
        pushes.addAll(plays ? scenario.pushes() : List.of());
        double[] posture = walker.map(walking ->
                        walking.robot().positions(walking.gait().stance().posture()))
                .orElseGet(run.world()::positions);
        collisions = new CollisionWatch(controller.robot(), posture, List.of());
        meeting = new BitSet();
    }

    @Override
    public Map<String, Object> scene() {
        Map<String, Object> scene = Scenery.of(
                controller.robot(),
                walker.map(WalkingController::gait),
                scenario.ground(),
                run.world().slope());
        scene.put("columns", run.columns().wholeRobot());
        scene.put("walks", walker.isPresent());
        scene.put("takesGoals", walker.filter(WalkingController::takesFootholds).isPresent());
        scene.put("strongestPush", strongestPush());
        scene.put("window", WINDOW);
        scene.put("assumed", run.world().notes());
        return scene;
    }

    /** In N s. A fixed robot gets half its weight. */
    private double strongestPush() {
        return STRONGEST
                * controller.robot().tree().mass()
                * walker.map(walking -> walking.gait().omega() * walking.gait().comHeight())
                        .orElse(Robot.GRAVITY * PUSH_TIME);
    }

    @Override
    public Map<String, Object> state() {
        World world = run.world();
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("run", runs);
        state.put("time", run.time());
        state.put(
                "status",
                hasFallen() ? "Fell" : isOver() ? "Ended" : paused ? "Paused" : playing ? "Playing" : "Running");
        state.put("root", world.linkPose(0));
        state.put("joints", world.positions());
        state.put("com", world.com());
        state.put("meeting", meeting.stream().toArray());
        state.put(
                "pushes",
                pushes.stream()
                        .filter(push -> push.time() <= run.time() && run.time() < push.time() + push.duration() + 0.3)
                        .toList());
        List<String> remarks = new ArrayList<>();
        collisions.describe(run.time()).ifPresent(what -> remarks.add("The links " + what + "."));
        if (run instanceof LiveWalk walk) {
            List<Footprint> prints = walk.footprints();
            state.put("footprints", prints.subList(Math.max(0, prints.size() - FOOTPRINTS), prints.size()));
            boolean taken = run.time() > goalTime + controller.period();
            goal.filter(any -> !taken || walk.isUnderWay())
                    .map(place -> new Vector3(place.x(), place.y(), 0))
                    .ifPresent(place -> state.put(
                            "goal",
                            place.plus(Vector3.Z.times(
                                    scenario.ground().landscape().heightAt(place)))));
            walk.refusal()
                    .filter(why -> playing || goal.isPresent() && taken)
                    .ifPresent(why -> remarks.add("The robot does not go there: " + why + "."));
        }
        state.put("remarks", remarks);
        return state;
    }

    @Override
    public List<double[]> rows() {
        return List.copyOf(rows);
    }

    private boolean hasFallen() {
        return run instanceof LiveWalk walk && walk.hasFallen();
    }

    private boolean isOver() {
        return playing && run.time() >= scenario.duration().orElse(Double.POSITIVE_INFINITY) - controller.period() / 2;
    }

    @Override
    public boolean isRunning() {
        return !paused && !hasFallen() && !isOver();
    }

    @Override
    public double advance() {
        double before = run.time();
        do {
            run.tick();
        } while (isRunning() && run.time() < before + ROW_INTERVAL - controller.period() / 2);
        rows.add(run.row());
        while (rows.peek()[0] < run.time() - WINDOW) {
            rows.remove();
        }
        meeting = collisions.observe(run.time(), run.world().positions());
        return run.time() - before;
    }

    @Override
    public String obey(Command command) throws BadInput {
        switch (command.kind()) {
            case "pause" -> paused = command.index(0, 2) == 1;
            case "reset" -> start(isNamed());
            case "push" -> push(command);
            case "walk" -> walk(command);
            case "goal" -> {
                return goTo(command);
            }
            case "save" -> {
                return DriveFile.save(
                        model,
                        controller,
                        statements(playing, drive.orElseThrow(command::unknown).lines(run.time())));
            }
            default -> throw command.unknown();
        }
        return "";
    }

    /** The values are an impulse, a link and a point in its frame. A walker is pushed at its centre of mass, as in a scenario. */
    private void push(Command command) {
        double[] values = command.values(7, Math.max(FURTHEST, 2 * strongestPush()));
        Vector3 force = Vector3.of(values).times(1 / PUSH_TIME);
        int link = command.index(3, controller.robot().tree().size());
        if (force.norm() * PUSH_TIME > 1.01 * strongestPush()) {
            throw new IllegalArgumentException("a push may have " + Wording.number(strongestPush()) + " N s at most");
        }
        Scenario.Push push = drive.map(own -> own.push(run.time(), force, PUSH_TIME))
                .orElseGet(() -> new Scenario.Push(
                        run.time(), PUSH_TIME, force, link, new Vector3(values[4], values[5], values[6])));
        pushes.add(push);
        run.push(push);
    }

    private void walk(Command command) {
        double[] shares = command.values(3, 1);
        drive.orElseThrow(command::unknown);
        LiveWalk walk = takeOver();
        goal = Optional.empty();
        walk.order(drive.orElseThrow().walk(run.time(), shares));
    }

    /** A goal that no scenario could state is refused here too. */
    private String goTo(Command command) throws BadInput {
        double[] place = command.values(2, FURTHEST);
        Destination.Goal wanted = drive.orElseThrow(command::unknown)
                .goal(playing ? Vector3.ZERO : run.world().com(), place[0], place[1]);
        boolean plain = walker.filter(walking ->
                                walking.takesFootholds() && walking.gait().length() > 0)
                        .isPresent()
                && scenario.ground().landscape().blocks().isEmpty();
        Optional<String> fault = plain
                ? Optional.empty()
                : DriveFile.fault(model, controller, statements(false, List.of(Driving.line(wanted) + " at 1 s")));
        if (fault.isPresent()) {
            return "The robot cannot go there: " + fault.get() + ".";
        }
        LiveWalk walk = takeOver();
        Scenario.Order order = drive.orElseThrow().walkTo(run.time(), wanted);
        goal = Optional.of(wanted);
        goalTime = order.time();
        walk.order(order);
        return "";
    }

    /** A scenario's own orders and a user's would cross, so the run starts again without the former. */
    private LiveWalk takeOver() {
        if (playing) {
            start(false);
        }
        return (LiveWalk) run;
    }

    /** Those of the scenario, and then some more. */
    private List<String> statements(boolean withPlot, List<String> more) throws BadInput {
        List<String> all = new ArrayList<>(
                isNamed()
                        ? ScenarioText.statements(
                                model.textOf(scenario.heading().location().file()),
                                scenario.heading().name(),
                                withPlot)
                        : List.of());
        if (!withPlot) {
            all.add("stop at 0 s");
        }
        all.addAll(more);
        return all;
    }

    @Override
    public void close() {
        if (run != null) {
            run.close();
        }
    }
}
