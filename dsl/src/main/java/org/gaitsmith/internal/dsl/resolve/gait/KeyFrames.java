package org.gaitsmith.internal.dsl.resolve.gait;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.robot.Postures;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.syntax.MotionDecl;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.TaskAxis;

/** Collects a motion's columns and rows, from a table or a spreadsheet, and checks them. */
final class KeyFrames {
    static final String TIME = "time";

    /** The key frames become part of the generated code. */
    private static final int MOST_VALUES = 1_000_000;

    private static final double ROUNDING = 1e-9;
    private static final double PRINTED = 1e-4;
    private static final double GAP = 10;

    private final Robot robot;
    private final boolean trajectory;
    private final Problems problems;
    private final List<Location> timePlaces = new ArrayList<>();
    private final Map<String, Integer> columnPlaces = new HashMap<>();
    private final Map<String, Motion.Channel> channels = new LinkedHashMap<>();
    private final Set<String> wrapped = new HashSet<>();
    private final List<Double> times = new ArrayList<>();
    private final Map<String, List<Double>> columns = new LinkedHashMap<>();

    KeyFrames(Robot robot, boolean trajectory, Problems problems) {
        this.trajectory = trajectory;
        this.robot = robot;
        this.problems = problems;
        for (int joint = 0; joint < robot.coordinates().size(); joint++) {
            String name = robot.coordinates().get(joint).name();
            channels.put(name, new Motion.OfJoint(name, joint));
        }
        for (int axis = 0; trajectory && axis < 2; axis++) {
            channels.putIfAbsent("zmp." + "xy".charAt(axis), new Motion.OfZmp("zmp." + "xy".charAt(axis), axis));
        }
        for (Limb limb : trajectory ? List.<Limb>of() : robot.limbs()) {
            for (TaskAxis axis : TaskAxis.values()) {
                String title = limb.end().name() + "." + axis.spelling();
                channels.putIfAbsent(title, new Motion.OfLimbEnd(title, limb, axis));
            }
        }
    }

    /** Every column that a motion can have, time first. */
    List<String> titles() {
        return Stream.concat(Stream.of(TIME), channels.keySet().stream()).toList();
    }

    Dimension dimension(String title) {
        if (title.equals(TIME)) {
            return Dimension.TIME;
        }
        if (channels.get(title) instanceof Motion.OfJoint joint) {
            return Dimension.of(robot.coordinates().get(joint.coordinate()).type());
        }
        return channels.get(title) instanceof Motion.OfLimbEnd end && end.axis().angular()
                ? Dimension.ANGLE
                : Dimension.LENGTH;
    }

    void add(String title, double value, Location place) {
        if (title.equals(TIME)) {
            if (!times.isEmpty() && value < times.get(times.size() - 1) + ROUNDING) {
                problems.add(
                        Diagnostic.error(place, "time does not advance here; sort the rows, and remove doubled ones"));
            }
            times.add(value);
            timePlaces.add(place);
            return;
        }
        if (channels.get(title) instanceof Motion.OfJoint joint) {
            Coordinate coordinate = robot.coordinates().get(joint.coordinate());
            if (Math.abs(coordinate.limits().clamp(value) - value) > ROUNDING) {
                problems.add(Diagnostic.error(place, "this row " + Postures.outside("", coordinate, value)));
            }
            List<Double> before = columns.getOrDefault(title, List.of());
            double step = before.isEmpty() ? 0 : Math.abs(value - before.get(before.size() - 1));
            if (trajectory
                    && coordinate.type().turns()
                    && Math.abs(step - 2 * Math.PI) < Math.PI / 2
                    && wrapped.add(title)) {
                problems.add(Diagnostic.warning(
                        place,
                        Wording.quote(title) + " sweeps " + Wording.number(Math.toDegrees(step))
                                + " deg from the row before; if the angle is wrapped, unwrap it"));
            }
        }
        columnPlaces.putIfAbsent(title, place.column());
        columns.computeIfAbsent(title, absent -> new ArrayList<>()).add(value);
    }

    /** Call this only if every cell was read. */
    Optional<Motion> finish(MotionDecl motion) {
        Optional<String> trouble = Optional.empty();
        if (times.size() < 2 || columns.isEmpty()) {
            trouble = Optional.of("a motion needs two rows and a column beside time; add what is missing");
        } else if (columns.containsKey("zmp.x") != columns.containsKey("zmp.y")) {
            trouble = Optional.of("the ZMP needs both 'zmp.x' and 'zmp.y'; add the other column");
        } else if (motion.isRepeating()) {
            trouble = columns.entrySet().stream()
                    .filter(column -> Math.abs(
                                    column.getValue().get(0) - column.getValue().get(times.size() - 1))
                            > ROUNDING)
                    .findFirst()
                    .map(column -> "a repeating motion ends as it begins, but " + Wording.quote(column.getKey())
                            + " does not; repeat the first row at the end");
        }
        trouble.ifPresent(message -> problems.missing(motion, message));
        if (trouble.isPresent() || trajectory && !(hasNoGap() && keepsSpeedLimits())) {
            return Optional.empty();
        }
        int stride = (int) (((long) times.size() * columns.size() - 1) / MOST_VALUES + 1);
        if (stride > 1) {
            problems.warning(
                    motion,
                    "generated code holds up to " + MOST_VALUES + " values, so it gets one row in " + stride
                            + "; keep fewer rows to choose them yourself");
        }
        Motion.Ends ends =
                motion.isRepeating() ? Motion.Ends.REPEATING : trajectory ? Motion.Ends.FREE : Motion.Ends.RESTING;
        return Optional.of(new Motion(
                motion.getName(),
                robot,
                ends,
                thinned(times, stride),
                columns.entrySet().stream()
                        .map(column ->
                                new Motion.Track(channels.get(column.getKey()), thinned(column.getValue(), stride)))
                        .toList()));
    }

    private static List<Double> thinned(List<Double> values, int stride) {
        return IntStream.range(0, values.size())
                .filter(row -> row % stride == 0 || row == values.size() - 1)
                .mapToObj(values::get)
                .toList();
    }

    /** Rows may be unevenly spaced, but a pause far longer than the mean of the others is lost data. */
    private boolean hasNoGap() {
        int steps = times.size() - 1;
        for (int row = 1; row <= steps && steps > 2; row++) {
            double pause = times.get(row) - times.get(row - 1);
            if (pause > GAP * (times.get(steps) - times.get(0) - pause) / (steps - 1)) {
                problems.add(Diagnostic.error(
                        timePlaces.get(row),
                        "there is a gap of " + Wording.number(pause)
                                + " s before this row; add the rows that are missing"));
                return false;
            }
        }
        return true;
    }

    private boolean keepsSpeedLimits() {
        for (Map.Entry<String, List<Double>> column : columns.entrySet()) {
            double limit = channels.get(column.getKey()) instanceof Motion.OfJoint joint
                    ? robot.coordinates().get(joint.coordinate()).limits().speed()
                    : Double.POSITIVE_INFINITY;
            for (int row = 1; row < times.size(); row++) {
                double travel =
                        Math.abs(column.getValue().get(row) - column.getValue().get(row - 1));
                if (travel > limit * (times.get(row) - times.get(row - 1)) + PRINTED) {
                    Location place = timePlaces.get(row);
                    problems.add(Diagnostic.error(
                            new Location(place.file(), place.line(), columnPlaces.get(column.getKey())),
                            Wording.quote(column.getKey()) + " is faster than its limit of " + Wording.number(limit)
                                    + " per second before this row; slow the trajectory down"));
                    return false;
                }
            }
        }
        return true;
    }
}
