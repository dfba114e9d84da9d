package org.gaitsmith.lab.internal.verdict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Capsule;
import org.gaitsmith.internal.model.CollisionBan;
import org.gaitsmith.internal.model.LinkPairs;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Separation;
import org.gaitsmith.internal.model.Vector3;

/** Notes which links of a robot meet, from their true poses. Nothing in the physics keeps them from passing through each other. */
public final class CollisionWatch {
    private static final int MOST_NAMED = 3;

    private final Robot robot;
    private final LinkPairs pairs;
    private final double tolerance;
    private final List<Separation> kept;

    /** The links that have capsules, and a ball around those of each. */
    private final int[] links;

    private final List<Capsule> bounds;
    private final Map<List<Integer>, Meeting> meetings = new LinkedHashMap<>();
    private final Peak closing = new Peak();
    private final Peak keptClosing = new Peak();
    private double leastGap = Double.POSITIVE_INFINITY;
    private double leastKeptGap = Double.POSITIVE_INFINITY;

    /** When two links first overlapped by more than the tolerance, and the deepest that they have since. */
    private record Meeting(int first, int second, double time, Peak depth) {}

    /** The posture is the one that the robot starts in. */
    public CollisionWatch(Robot robot, double[] posture, List<Separation> kept) {
        this.robot = robot;
        this.kept = kept;
        pairs = new LinkPairs(robot, posture);
        tolerance =
                robot.collisionBan().map(CollisionBan::tolerance).orElseGet(() -> CollisionBan.usualTolerance(robot));
        links = IntStream.range(0, robot.tree().size())
                .filter(link -> !pairs.shapes().of(link).isEmpty())
                .toArray();
        bounds = IntStream.of(links)
                .mapToObj(link -> around(pairs.shapes().of(link)))
                .toList();
    }

    private static Capsule around(List<Capsule> capsules) {
        Vector3 centre = capsules.stream()
                .map(Capsule::centre)
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / capsules.size());
        double radius = capsules.stream()
                .mapToDouble(each -> each.radius()
                        + Math.max(
                                each.from().minus(centre).norm(),
                                each.to().minus(centre).norm()))
                .max()
                .orElseThrow();
        return new Capsule(centre, centre, radius);
    }

    /** Call this every few milliseconds, with the joints' true positions. Returns the links that meet now. */
    public BitSet observe(double time, double[] q) {
        Posed posed = new Posed(robot, q);
        Map<Integer, List<Capsule>> placed = new HashMap<>();
        Function<Integer, List<Capsule>> place = link -> pairs.shapes().at(link, posed.link(link));
        ToDoubleBiFunction<Integer, Integer> gap =
                (one, other) -> Capsule.gap(placed.computeIfAbsent(one, place), placed.computeIfAbsent(other, place));
        Vector3[] centres = new Vector3[links.length];
        BitSet meeting = new BitSet();
        for (int one = 0; one < links.length; one++) {
            centres[one] = posed.link(links[one]).apply(bounds.get(one).from());
            for (int other = 0; other < one; other++) {

                int first = links[other];
                int second = links[one];
                if (atLeast(centres, one, other) < Math.max(0, leastGap)
                        && pairs.canCollide(first, second)
                        && !pairs.areAllowed(first, second)
                        && note(time, first, second, gap.applyAsDouble(first, second))) {
                    meeting.set(first);
                    meeting.set(second);
                }
            }
        }
        for (Separation pair : kept) {
            if (atLeast(centres, Arrays.binarySearch(links, pair.first()), Arrays.binarySearch(links, pair.second()))
                    < leastKeptGap) {
                leastKeptGap = Math.min(leastKeptGap, gap.applyAsDouble(pair.first(), pair.second()));
            }
        }
        keptClosing.add(time, -leastKeptGap);
        return meeting;
    }

    /** The gap between two of the balls. */
    private double atLeast(Vector3[] centres, int one, int other) {
        return centres[one].minus(centres[other]).norm()
                - bounds.get(one).radius()
                - bounds.get(other).radius();
    }

    /** Returns whether the links meet. */
    private boolean note(double time, int first, int second, double gap) {
        leastGap = Math.min(leastGap, gap);
        closing.add(time, -gap);
        boolean meet = -gap > tolerance;
        if (meet) {
            meetings.computeIfAbsent(List.of(first, second), absent -> new Meeting(first, second, time, new Peak()))
                    .depth
                    .add(time, -gap);
        }
        return meet;
    }

    /** A sentence, without a capital or a full stop, about the links that had met by a time. */
    public Optional<String> describe(double until) {
        List<String> met = meetings.values().stream()
                .filter(meeting -> meeting.time <= until)
                .map(meeting ->
                        name(meeting.first) + " and " + name(meeting.second) + " met at " + Figures.time(meeting.time)
                                + ", and overlapped by " + Figures.length(meeting.depth.until(until)))
                .toList();
        return Optional.of(met.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                        + (met.size() > MOST_NAMED
                                ? "; so did " + Wording.count(met.size() - MOST_NAMED, "more pair")
                                : ""))
                .filter(text -> !met.isEmpty());
    }

    private String name(int link) {
        return Wording.quote(robot.tree().get(link).name());
    }

    /** Adds the least gaps up to a time. */
    public void measure(double until, Map<Metric, Double> metrics) {
        metrics.put(Metric.LINK_GAP_MIN, -closing.until(until));
        metrics.put(Metric.KEPT_GAP_MIN, -keptClosing.until(until));
    }

    /** A collision fails the run of a robot that forbids it, and is else a note. What meets in a fall is left out. */
    public Outcome judge(Outcome outcome, Location place) {
        double until = outcome.cause()
                .map(cause -> cause.onset().orElse(Double.POSITIVE_INFINITY))
                .orElse(Double.POSITIVE_INFINITY);
        return describe(until)
                .map(what -> robot.collisionBan().isEmpty()
                        ? outcome.withNotes(List.of("The links " + what + "."))
                        : outcome.withFailure(Diagnostic.error(
                                place,
                                "the robot collided with itself: " + what
                                        + "; change the motion, give the links truer capsules, or 'allow' the pair")))
                .orElse(outcome);
    }
}
