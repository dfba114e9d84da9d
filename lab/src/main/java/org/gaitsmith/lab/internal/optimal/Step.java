package org.gaitsmith.lab.internal.optimal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One step on the left foot, as a cubic spline through its knots.
 *
 * @param durations of the double support before the swing, of the swing, and of that after it
 */
public record Step(List<Knot> knots, double length, double[] durations) {
    /** The freedoms' positions, speeds and accelerations, the joints' torques, the ZMP on the left foot, and the vertical force. */
    public record Knot(double time, double[] q, double[] v, double[] a, double[] u, double[] ground) {}

    public double duration() {
        return knots.get(knots.size() - 1).time();
    }

    /** Torques and the ground are linear between knots. */
    public Knot at(double time) {
        int found = Collections.binarySearch(
                knots, new Knot(time, null, null, null, null, null), Comparator.comparingDouble(Knot::time));
        int index = Math.max(0, Math.min(knots.size() - 2, found < 0 ? -found - 2 : found));
        Knot from = knots.get(index);
        Knot to = knots.get(index + 1);
        double since = time - from.time();
        double share = since / (to.time() - from.time());
        double[] a = between(from.a(), to.a(), share);
        double[] q = new double[a.length];
        double[] v = new double[a.length];
        Arrays.setAll(
                q, each -> from.q()[each] + since * (from.v()[each] + since * (from.a()[each] / 3 + a[each] / 6)));
        Arrays.setAll(v, each -> from.v()[each] + since * (from.a()[each] + a[each]) / 2);
        return new Knot(time, q, v, a, between(from.u(), to.u(), share), between(from.ground(), to.ground(), share));
    }

    /** Evenly spaced, with both ends. */
    public List<Knot> samples(int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToObj(index -> at(duration() * index / intervals))
                .toList();
    }

    static double[] between(double[] from, double[] to, double share) {
        return IntStream.range(0, from.length)
                .mapToDouble(each -> from[each] + share * (to[each] - from[each]))
                .toArray();
    }
}
