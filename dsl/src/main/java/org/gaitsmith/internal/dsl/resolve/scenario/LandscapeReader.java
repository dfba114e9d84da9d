package org.gaitsmith.internal.dsl.resolve.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.Event;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Block;
import org.gaitsmith.internal.model.Landscape;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.StepReach;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;

/** Reads a scenario's stairs, ramps and stones, and what the controller knows of them. */
final class LandscapeReader {
    private static final double STEEPEST = Math.toRadians(45);

    /** Allows for rounding where stairs come down to the floor. */
    private static final double FLUSH = 1e-6;

    private final WalkingController controller;
    private final Evaluator evaluator;
    private final Problems problems;
    private final List<Block> blocks = new ArrayList<>();

    /** The middle of the far edge of the last stairs or ramp, and their heading and width. */
    private record End(Vector3 place, double yaw, double width) {}

    private Optional<End> end = Optional.empty();
    private boolean known;
    private int piece;

    LandscapeReader(WalkingController controller, Evaluator evaluator) {
        this.controller = controller;
        this.evaluator = evaluator;
        problems = evaluator.problems();
    }

    Landscape read(List<Event> events) {
        Optional<Event> map = problems.single(
                        events.stream()
                                .filter(event -> event.getKind().equals("map"))
                                .toList(),
                        "'map'")
                .filter(event -> !event.isBlind());
        known = map.filter(event -> DestinationReader.takesFootholds(controller, event, problems))
                .isPresent();
        for (Event event : events) {
            Settings own = Settings.of(event.getProperties(), evaluator);
            int before = blocks.size();
            switch (event.getKind()) {
                case "stairs" -> stairs(event, own);
                case "ramp" -> ramp(event, own);
                case "stone" -> stone(event, own);
                default -> {}
            }
            piece++;
            problems.require(
                    blocks.size() <= Landscape.MOST_BLOCKS || before > Landscape.MOST_BLOCKS,
                    event,
                    "a scenario has at most " + Landscape.MOST_BLOCKS + " treads, ramps and stones; remove some");
        }
        return new Landscape(
                List.copyOf(blocks),
                map.map(event -> OptionalDouble.of(Settings.of(event.getProperties(), evaluator)
                                .notNegative("error", Dimension.LENGTH, 0)))
                        .orElse(OptionalDouble.empty()));
    }

    private void stairs(Event event, Settings own) {
        int errors = problems.errorCount();
        require(event, own, "rise", "tread");
        int count = new Setting("stairs", event.getAmount(), evaluator)
                .whole(1, Landscape.MOST_BLOCKS)
                .orElse(1);
        double rise = own.scalar("rise", Dimension.LENGTH, 0);
        double tread = own.positive("tread", Dimension.LENGTH, 1);
        double landing = own.positive("landing", Dimension.LENGTH, tread);
        begin(event, own);
        for (int step = 1; step <= count; step++) {
            extend(step < count ? tread : landing, rise, 0);
        }
        if (problems.errorCount() == errors && staysAboveTheFloor(own) && known) {
            StepReach reach = StepReach.of(controller);
            warnUnless(
                    Math.abs(rise) <= reach.rise(), own, "rise", "the legs step up or down by at most ", reach.rise());
            warnUnless(
                    count == 1 || tread > reach.soleLength(),
                    own,
                    "tread",
                    "a sole needs more than ",
                    reach.soleLength());
            warnUnless(
                    reach.climbing() > 1.06 * reach.soleLength(),
                    own,
                    "tread",
                    "to cross an edge, the gait's 'step length' has to be more than ",
                    1.06 * reach.soleLength());
        }
    }

    private void warnUnless(boolean fine, Settings own, String key, String why, double length) {
        if (!fine) {
            problems.warning(
                    own.get(key).orElseThrow().expression(),
                    "the robot cannot take these stairs: " + why + DestinationReader.length(length));
        }
    }

    private void ramp(Event event, Settings own) {
        int errors = problems.errorCount();
        require(event, own, "rise", "length");
        double rise = own.scalar("rise", Dimension.LENGTH, 0);
        double length = own.positive("length", Dimension.LENGTH, Double.MAX_VALUE);
        own.get("rise")
                .ifPresent(setting -> setting.require(
                        Math.atan2(Math.abs(rise), length) <= STEEPEST,
                        "makes the ramp steeper than 45 deg; lower it"));
        begin(event, own);
        extend(length, 0, rise);
        if (own.get("landing").isPresent()) {
            extend(own.positive("landing", Dimension.LENGTH, 1), 0, 0);
        }
        if (problems.errorCount() == errors) {
            staysAboveTheFloor(own);
        }
    }

    private boolean staysAboveTheFloor(Settings own) {
        double depth = -end.orElseThrow().place.z();
        return own.get("rise")
                .orElseThrow()
                .require(
                        depth < FLUSH,
                        "leads " + DestinationReader.length(depth)
                                + " under the floor; begin higher, with a third value after 'at'");
    }

    /** Without a place, it goes on from the one before. */
    private void begin(Event event, Settings own) {
        boolean placed = own.get("at").isPresent();
        problems.require(
                placed || end.isPresent(),
                event,
                "the first stairs or ramp need a place; add 'at', for the first edge");
        End last = end.filter(present -> !placed)
                .orElse(new End(Vector3.ZERO, 0, 6 * controller.gait().width()));
        end = Optional.of(new End(
                own.get("at")
                        .flatMap(setting -> setting.vector(Dimension.LENGTH, 2, 3))
                        .map(parts -> Vector3.of(Arrays.copyOf(parts, 3)))
                        .orElse(last.place),
                own.get("yaw").isPresent() ? own.rotation("yaw") : last.yaw,
                own.positive("width", Dimension.LENGTH, last.width)));
    }

    /** Adds a block that begins with a step up, and then rises evenly. */
    private void extend(double length, double step, double rise) {
        End from = end.orElseThrow();
        Vector3 along = Matrix3.rotationZ(from.yaw).times(new Vector3(length, 0, rise));
        Vector3 edge = from.place.plus(Vector3.Z.times(step));
        Vector3 centre = edge.plus(along.times(0.5));
        if (centre.z() > FLUSH) {
            blocks.add(new Block(
                    centre.x(),
                    centre.y(),
                    centre.z(),
                    length,
                    from.width,
                    from.yaw,
                    0,
                    -Math.atan2(rise, length),
                    piece));
        }
        end = Optional.of(new End(edge.plus(along), from.yaw, from.width));
    }

    static double[] centreOf(Settings patch) {
        return patch.get("at")
                .flatMap(setting -> setting.vector(Dimension.LENGTH, 2))
                .orElse(new double[2]);
    }

    static double[] sizeOf(Settings patch) {
        return patch.get("size")
                .flatMap(setting -> setting.vector(Dimension.LENGTH, 2)
                        .filter(sides ->
                                setting.require(Math.min(sides[0], sides[1]) > 0, "must be greater than zero")))
                .orElse(new double[2]);
    }

    private void stone(Event event, Settings own) {
        require(event, own, "at", "size");
        double[] centre = centreOf(own);
        double[] size = sizeOf(own);
        blocks.add(new Block(
                centre[0],
                centre[1],
                new Setting("stone", event.getAmount(), evaluator)
                        .positive(Dimension.LENGTH)
                        .orElse(0.0),
                size[0],
                size[1],
                own.rotation("yaw"),
                tilt(own, "roll"),
                tilt(own, "pitch"),
                piece));
    }

    private static double tilt(Settings own, String key) {
        return own.get(key)
                .flatMap(setting -> setting.scalar(Dimension.ANGLE)
                        .filter(angle -> setting.require(Math.abs(angle) <= STEEPEST, "must be within 45 deg")))
                .orElse(0.0);
    }

    private void require(Event event, Settings own, String... keys) {
        Stream.of(keys)
                .filter(key -> own.get(key).isEmpty())
                .forEach(key -> problems.error(
                        event, Wording.quote(event.getKind()) + " needs " + Wording.quote(key) + "; add it"));
    }
}
