package org.gaitsmith.internal.dsl.resolve.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.resolve.values.Tables;
import org.gaitsmith.internal.dsl.syntax.Event;
import org.gaitsmith.internal.dsl.syntax.Row;
import org.gaitsmith.internal.dsl.syntax.Table;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Block;
import org.gaitsmith.internal.model.Destination;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Landscape;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.StepReach;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;

/** Reads a scenario's goals and footsteps in their written order, and refuses what it can see to be out of reach. */
final class DestinationReader {
    private static final int MOST_STEPS = 1000;
    private static final List<String> COLUMNS = List.of("foot", "x", "y", "z", "yaw", "roll", "pitch", "time");

    private final WalkingController controller;
    private final Gait gait;
    private final Landscape landscape;
    private final Evaluator evaluator;
    private final Problems problems;

    /** Where the feet are after the orders so far, left and right; empty if only a run can tell. */
    private List<Destination.Step> feet;

    DestinationReader(WalkingController controller, Landscape landscape, Evaluator evaluator) {
        this.controller = controller;
        this.landscape = landscape;
        this.evaluator = evaluator;
        gait = controller.gait();
        problems = evaluator.problems();
        feet = standing(Vector3.ZERO, 0, gait.stance().width());
    }

    static boolean takesFootholds(WalkingController controller, Event event, Problems problems) {
        return problems.require(
                controller.takesFootholds(),
                event,
                Wording.quote(controller.name()) + " places its own feet, as jumps, ballistic gaits, replays and Java"
                        + " controllers do; give it speeds, or use a controller that follows a plain gait");
    }

    static String length(double metres) {
        return Wording.number(Math.rint(1e4 * metres) / 100) + " cm";
    }

    private static String angle(double radians) {
        return Wording.number(Math.rint(10 * Math.toDegrees(radians)) / 10) + " deg";
    }

    /** Call this for an order that leaves the feet where the compiler cannot know. */
    void loseTrack() {
        feet = List.of();
    }

    private List<Destination.Step> standing(Vector3 centre, double yaw, double width) {
        return Stream.of(true, false)
                .map(left -> {
                    Vector3 place = centre.plus(Matrix3.rotationZ(yaw).column(1).times((left ? 1 : -1) * width / 2));
                    return new Destination.Step(left, onGround(place), yaw, 0, 0, 0, null);
                })
                .toList();
    }

    private Vector3 onGround(Vector3 place) {
        return new Vector3(place.x(), place.y(), landscape.heightAt(place));
    }

    /** Without a yaw, the robot ends facing the way that it came. */
    Destination goal(Event event, Settings own) {
        own.forbid("is a speed, and a walk to a goal sets its own; remove it", "forward", "sideways", "turn");
        Optional<double[]> written = new Setting("to", event.getAmount(), evaluator).vector(Dimension.LENGTH, 2);
        Vector3 place = Vector3.of(Arrays.copyOf(written.orElse(new double[2]), 3));
        Vector3 way = feet.isEmpty()
                ? place
                : place.minus(feet.get(0).place().plus(feet.get(1).place()).times(0.5));
        double before = feet.isEmpty() ? 0 : feet.get(0).yaw();
        double yaw = own.get("yaw").isPresent()
                ? own.rotation("yaw")
                : Math.hypot(way.x(), way.y()) < gait.width() || gait.turn() == 0
                        ? before
                        : Math.atan2(way.y(), way.x());
        feet = standing(place, yaw, gait.width());
        if (takesFootholds(controller, event, problems) && written.isPresent()) {
            problems.require(
                    gait.length() > 0, event, "the gait's steps have no length; give it a 'step length' above zero");
            problems.require(
                    gait.turn() > 0 || Math.abs(Math.IEEEremainder(yaw - before, 2 * Math.PI)) < 1e-6,
                    event,
                    "the gait does not turn; give it a 'step turn', or remove 'yaw'");
            problems.require(
                    !landscape.isKnown() || feet.stream().allMatch(this::liesFlat),
                    event.getAmount(),
                    "a sole would lie across an edge at this goal; move it to where both feet have room");
        }
        return new Destination.Goal(place.x(), place.y(), yaw, problems.locate(event));
    }

    private boolean liesFlat(Destination.Step foot) {
        Transform sole = new Transform(Matrix3.rotationZ(foot.yaw()), foot.place());
        Optional<Block> under = landscape.blockAt(foot.place());
        return gait.stance().left().sole().orElseThrow().corners().stream()
                .map(sole::apply)
                .allMatch(corner -> Math.abs(landscape.heightAt(corner)
                                - under.map(block -> block.heightAt(corner)).orElse(0.0))
                        < 1e-3);
    }

    Destination footsteps(Event event) {
        boolean possible = takesFootholds(controller, event, problems);
        Table table = event.getTable();
        problems.require(
                !table.getRows().isEmpty() && table.getRows().size() <= MOST_STEPS,
                event,
                "'footsteps' takes from 1 to " + MOST_STEPS + " rows");
        StepReach reach = StepReach.of(controller);
        List<Destination.Step> steps = new ArrayList<>();
        Optional<Destination.Step> last = Optional.empty();
        for (Tables.Values row : new Tables(evaluator).values(table, COLUMNS, List.of("foot", "x", "y"))) {
            Optional<Destination.Step> step = step(row, reach);
            if (step.isPresent() && possible) {
                Destination.Step next = step.get();
                last.or(() -> feet.stream()
                                .filter(foot -> steps.isEmpty() && foot.left() != next.left())
                                .findFirst())
                        .ifPresent(other -> check(row.row(), reach, other, next));
                steps.add(next);
            }
            last = step;
        }
        List<Destination.Step> all =
                Stream.concat(feet.stream(), steps.stream()).toList();
        feet = all.size() < 2
                ? List.of()
                : Stream.of(true, false)
                        .flatMap(left ->
                                all.stream().filter(step -> step.left() == left).reduce((one, later) -> later).stream())
                        .toList();
        feet = feet.size() == 2 ? feet : List.of();
        return new Destination.Footsteps(List.copyOf(steps));
    }

    /** A step without a height lies on the ground, as the scenario has it. */
    private Optional<Destination.Step> step(Tables.Values row, StepReach reach) {
        int errors = problems.errorCount();
        Settings own = row.settings();
        boolean whole = Stream.of("foot", "x", "y").allMatch(key -> own.get(key).isPresent());
        if (!whole
                && row.whole()
                && ((Table) row.row().eContainer())
                                .getHeader().getColumns().stream()
                                        .filter(column ->
                                                Syntax.text(column.getTitle()).matches("foot|x|y"))
                                        .count()
                        == 3) {
            problems.error(row.row(), "a footstep needs its foot, x and y; fill them in");
        }
        boolean left = own.get("foot")
                .flatMap(setting -> setting.choice(List.of("left", "right")))
                .orElse("")
                .equals("left");
        Vector3 ground =
                onGround(new Vector3(own.scalar("x", Dimension.LENGTH, 0), own.scalar("y", Dimension.LENGTH, 0), 0));
        double yaw = own.rotation("yaw");
        Vector3 normal = Matrix3.rotationZ(-yaw)
                .times(landscape.blockAt(ground).map(Block::normal).orElse(Vector3.Z));
        double duration = own.get("time")
                .flatMap(setting -> setting.positive(Dimension.TIME)
                        .filter(time -> setting.require(
                                time >= reach.quickest() - 1e-6 && time <= reach.slowest() + 1e-6,
                                "must be from " + Wording.number(Math.ceil(100 * reach.quickest() - 1e-6) / 100)
                                        + " to "
                                        + Wording.number(Math.floor(100 * reach.slowest() + 1e-6) / 100)
                                        + " s for this gait")))
                .orElse(0.0);
        Destination.Step step = new Destination.Step(
                left,
                new Vector3(ground.x(), ground.y(), own.scalar("z", Dimension.LENGTH, ground.z())),
                yaw,
                own.scalar("roll", Dimension.ANGLE, -Math.asin(normal.y())),
                own.scalar("pitch", Dimension.ANGLE, Math.atan2(normal.x(), normal.z())),
                duration,
                problems.locate(row.row()));
        if (!whole || problems.errorCount() > errors) {
            return Optional.empty();
        } else if (Math.abs(step.place().z() - ground.z()) > gait.height() / 2) {
            problems.warning(
                    row.row(),
                    "the ground under this step is at a height of " + length(ground.z())
                            + "; correct 'z', or put stairs or a stone there");
        } else if (!liesFlat(step)) {
            problems.warning(row.row(), "the sole lies across an edge here; move it, or make what it stands on larger");
        }
        return Optional.of(step);
    }

    private void check(Row row, StepReach reach, Destination.Step other, Destination.Step step) {
        if (other.left() == step.left()) {
            problems.error(row, "the step before is of the same foot; let the feet take turns");
            return;
        }
        reach.check(other, step).ifPresent(breach -> problems.error(row, "this step " + explain(breach)));
    }

    private static String explain(StepReach.Breach breach) {
        String far = length(breach.value());
        String most = length(breach.bound());
        return switch (breach.rule()) {
            case TURN ->
                "turns by " + angle(breach.value()) + " from the other foot, and the gait by at most "
                        + angle(breach.bound()) + "; turn less, or raise its 'step turn'";
            case KNEES ->
                "turns in by " + angle(breach.value()) + ", and the knees would meet beyond " + angle(breach.bound())
                        + "; turn with the other foot";
            case RISE ->
                "is " + far + " above or below the other foot, and the legs reach " + most + "; add a step between";
            case TILT -> "is tilted by " + angle(breach.value()) + "; keep it within " + angle(breach.bound());
            case AHEAD ->
                "is " + far + " ahead of the other foot, and the gait reaches " + most
                        + "; add a step between, or raise its 'step length'";
            case BACK ->
                "is " + far + " behind the other foot, and the gait reaches back " + most + "; add a step between";
            case CLIMBING -> "is " + far + " long, and one that goes up or down reaches " + most + "; shorten it";
            case NARROWEST ->
                "is " + far + " to the side of the other foot, so the feet would meet or cross; make that at least "
                        + most;
            case WIDEST ->
                "is " + far + " to the side of the other foot, and the gait reaches " + most
                        + "; move it in, or raise its 'step sideways'";
        };
    }
}
