package org.gaitsmith.internal.dsl.resolve.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.Event;
import org.gaitsmith.internal.dsl.syntax.Expect;
import org.gaitsmith.internal.dsl.syntax.ScenarioDecl;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.dsl.units.Units;
import org.gaitsmith.internal.model.Destination;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Heading;
import org.gaitsmith.internal.model.Landscape;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Noise;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;

/** Turns a scenario's declaration into the resolved scenario. */
public final class ScenarioResolver {
    private static final double STEEPEST = Math.toRadians(45);
    private static final double LONGEST_LATENCY = 1;

    private final ScenarioDecl declaration;
    private final WalkingController controller;
    private final RobotNames names;
    private final Evaluator evaluator;
    private final Problems problems;
    private final Settings settings;

    public ScenarioResolver(ScenarioDecl declaration, WalkingController controller, Evaluator evaluator) {
        this.declaration = declaration;
        this.controller = controller;
        this.evaluator = evaluator;
        this.problems = evaluator.problems();
        this.names = new RobotNames(controller.robot(), problems);
        this.settings = Settings.of(declaration.getProperties(), evaluator);
    }

    public Scenario resolve(Heading heading) {
        Landscape landscape = new LandscapeReader(controller, evaluator).read(declaration.getEvents());
        List<Scenario.Order> orders = orders(landscape);
        if (orders.stream().anyMatch(order -> order.destination().isPresent())) {
            settings.forbid("would cut short a goal or footsteps, which end by themselves; remove it", "steps");
        }
        boolean endless = !orders.isEmpty() && orders.get(orders.size() - 1).isEndless();
        if (endless
                && settings.get("steps").isEmpty()
                && settings.get("duration").isEmpty()) {
            problems.missing(declaration, "this walk never ends; add 'steps', 'duration' or a last 'stop'");
        }
        return new Scenario(
                heading,
                controller,
                settings.whole("steps", 0, Integer.MAX_VALUE)
                        .map(OptionalInt::of)
                        .orElse(OptionalInt.empty()),
                settings.get("duration")
                        .flatMap(setting -> setting.positive(Dimension.TIME))
                        .map(OptionalDouble::of)
                        .orElse(OptionalDouble.empty()),
                settings.whole("seed", 0, Integer.MAX_VALUE).orElse(1),
                ground(landscape),
                build(),
                problems.single(events("noise"), "'noise'")
                        .map(event -> NoiseReader.read(settingsOf(event), event.isTypical()))
                        .orElse(Noise.NONE),
                orders,
                events("push").stream().map(this::push).toList(),
                declaration.getExpectations().stream()
                        .flatMap(expect -> expectation(expect).stream())
                        .toList());
    }

    /** A destination without a time follows the order that is written before it. */
    private List<Scenario.Order> orders(Landscape landscape) {
        DestinationReader destinations = new DestinationReader(controller, landscape, evaluator);
        List<Scenario.Order> orders = new ArrayList<>();
        for (Event event : events("walk", "stop", "footsteps")) {
            Settings own = settingsOf(event);
            if (event.getAmount() == null && event.getTable() == null) {
                own.forbid("belongs to a goal; write 'walk to', or 'turn' for a rate", "yaw");
                orders.add(order(event, own));
                destinations.loseTrack();
                continue;
            }
            Optional<Scenario.Order> before = orders.stream().reduce((one, later) -> later);
            boolean waits = own.get("at").isEmpty() && before.isPresent();
            problems.require(
                    !waits || !before.get().isEndless(),
                    event,
                    "the walk before this never ends; add 'at', with the time for this to take over");
            if (!waits && before.isPresent()) {
                destinations.loseTrack();
            }
            Destination destination =
                    event.getTable() == null ? destinations.goal(event, own) : destinations.footsteps(event);
            orders.add(new Scenario.Order(
                    waits ? before.get().time() : own.notNegative("at", Dimension.TIME, 0),
                    false,
                    0,
                    0,
                    0,
                    Optional.of(destination),
                    waits));
        }
        orders.sort(Comparator.comparingDouble(Scenario.Order::time)
                .thenComparing(Scenario.Order::waits)
                .thenComparing(Scenario.Order::stop));
        return List.copyOf(orders);
    }

    private Scenario.Ground ground(Landscape landscape) {
        Settings start = problems.single(events("start"), "'start'")
                .map(this::settingsOf)
                .orElseGet(Settings::new);
        double[] place = start.get("at")
                .flatMap(setting -> setting.vector(Dimension.LENGTH, 2))
                .orElse(new double[2]);
        double[] slope = settings.get("slope")
                .flatMap(setting -> setting.vector(Dimension.ANGLE, 1, 2)
                        .filter(angles -> setting.require(
                                DoubleStream.of(angles).allMatch(angle -> Math.abs(angle) <= STEEPEST),
                                "must be within 45 deg")))
                .map(angles -> Arrays.copyOf(angles, 2))
                .orElse(new double[2]);
        return new Scenario.Ground(
                new Transform(
                        Matrix3.rotationZ(start.scalar("yaw", Dimension.ANGLE, 0)), new Vector3(place[0], place[1], 0)),
                slope[0],
                slope[1],
                settings.positive("friction", Dimension.NONE, 1),
                events("bump").stream().map(this::bump).toList(),
                landscape);
    }

    private Scenario.Bump bump(Event event) {
        Settings own = required(event, "at", "size");
        double[] centre = LandscapeReader.centreOf(own);
        double[] size = LandscapeReader.sizeOf(own);
        return new Scenario.Bump(
                centre[0],
                centre[1],
                size[0],
                size[1],
                amount(event).positive(Dimension.LENGTH).orElse(0.0));
    }

    private Scenario.Build build() {
        double massError = settings.get("mass")
                .flatMap(setting -> setting.scalar(Dimension.NONE)
                        .filter(error -> setting.require(
                                error > -1 && error <= 1, "error must be above -100 % and at most 100 %")))
                .orElse(0.0);
        OptionalDouble latency = settings.get("latency")
                .flatMap(setting -> setting.notNegative(Dimension.TIME)
                        .filter(time -> setting.require(time <= LONGEST_LATENCY, "must be at most 1 s")))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
        return new Scenario.Build(
                1 + massError,
                settings.positive("stiffness", Dimension.NONE, 1),
                latency,
                settings.notNegative("torque", Dimension.TIME, 0),
                settings.notNegative("backlash", Dimension.ANGLE, 0),
                settings.get("sole")
                        .flatMap(setting -> setting.positive(Dimension.FORCE.per(Dimension.LENGTH)))
                        .map(OptionalDouble::of)
                        .orElse(OptionalDouble.empty()),
                events("payload").stream().map(this::payload).toList(),
                false);
    }

    private Scenario.Payload payload(Event event) {
        Frame frame = frame(event).orElse(controller.robot().rootFrame());
        Vector3 position = frame.offset().apply(settingsOf(event).vector3("at", Dimension.LENGTH));
        return new Scenario.Payload(amount(event).positive(Dimension.MASS).orElse(0.0), frame.link(), position);
    }

    private Scenario.Order order(Event event, Settings own) {
        Gait gait = controller.gait();
        return new Scenario.Order(
                own.notNegative("at", Dimension.TIME, 0),
                event.getKind().equals("stop"),
                pace(own, "forward", Dimension.SPEED, gait.length()),
                pace(own, "sideways", Dimension.SPEED, gait.sideways()),
                pace(own, "turn", Dimension.ANGULAR_SPEED, gait.turn()));
    }

    private double pace(Settings own, String key, Dimension dimension, double perStep) {
        double fastest = perStep / controller.gait().stepTime();
        String shown = dimension.equals(Dimension.SPEED)
                ? Wording.number(fastest) + " m/s"
                : Wording.number(Math.toDegrees(fastest)) + " deg/s";
        return own.get(key)
                .flatMap(setting -> setting.scalar(dimension)
                        .filter(speed -> setting.require(
                                Math.abs(speed) <= fastest * (1 + 1e-4),
                                "is beyond the gait's " + shown + "; lower it, or give the gait larger steps")))
                .orElse(0.0);
    }

    /** Without a frame, the force acts on the root where the centre of mass is in the stance. */
    private Scenario.Push push(Event event) {
        Settings own = required(event, "at", "for");
        Robot robot = controller.robot();
        Optional<Frame> frame = frame(event);
        return new Scenario.Push(
                own.notNegative("at", Dimension.TIME, 0),
                own.positive("for", Dimension.TIME, 0),
                amount(event).vector3(Dimension.FORCE).orElse(Vector3.ZERO),
                frame.map(Frame::link).orElse(0),
                frame.map(on -> on.offset().translation())
                        .orElseGet(() -> new Posed(
                                        robot,
                                        robot.positions(
                                                controller.gait().stance().posture()))
                                .com()));
    }

    private Optional<Scenario.Expectation> expectation(Expect expect) {
        String key = Syntax.text(expect.getMeasure());
        Optional<Metric> metric = Stream.of(Metric.values())
                .filter(each -> each.key().equals(key))
                .findFirst();
        if (metric.isEmpty()) {
            problems.unknown(
                    expect.getMeasure(),
                    "measure",
                    key,
                    Stream.of(Metric.values()).map(Metric::key).toList());
        }
        return metric.flatMap(found -> new Setting(key, expect.getBound(), evaluator)
                .scalar(dimensionOf(found.unit()))
                .map(bound -> new Scenario.Expectation(found, expect.isBelow(), bound, problems.locate(expect))));
    }

    private static Dimension dimensionOf(String unit) {
        return unit.endsWith("/s")
                ? dimensionOf(unit.replace("/s", "")).per(Dimension.TIME)
                : Units.find(unit).map(Quantity::dimension).orElse(Dimension.NONE);
    }

    private List<Event> events(String... kinds) {
        return declaration.getEvents().stream()
                .filter(event -> List.of(kinds).contains(event.getKind()))
                .toList();
    }

    private Settings settingsOf(Event event) {
        return Settings.of(event.getProperties(), evaluator);
    }

    private Settings required(Event event, String... keys) {
        Settings own = settingsOf(event);
        Stream.of(keys)
                .filter(key -> own.get(key).isEmpty())
                .forEach(key ->
                        problems.error(event, "a " + event.getKind() + " needs " + Wording.quote(key) + "; add it"));
        return own;
    }

    private Setting amount(Event event) {
        return new Setting(event.getKind(), event.getAmount(), evaluator);
    }

    private Optional<Frame> frame(Event event) {
        return problems.single(event.getFrames(), "'on'").flatMap(names::frame);
    }
}
