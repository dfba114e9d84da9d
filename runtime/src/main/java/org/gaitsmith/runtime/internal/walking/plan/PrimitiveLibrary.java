package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.trajectory.KeyFrameTrack;
import org.gaitsmith.runtime.internal.walking.config.Biped;

/** Chains steps: one may follow another if it starts in the posture in which that ends. */
final class PrimitiveLibrary {
    /** In rad or m, for each joint. */
    private static final double JOINED = 0.03;

    /** Where the first step starts, and so where a walk starts and ends. */
    final double[] home;

    private final Primitive[] steps;
    private final boolean[][] follows;
    private final boolean[] starts;
    private final boolean[] closes;
    private final boolean canComeHome;
    private final double size;

    PrimitiveLibrary(Biped biped, List<Primitive> primitives) {
        steps = primitives.toArray(Primitive[]::new);
        size = biped.pace().width();
        Stream.of(steps).flatMap(step -> step.tracks.stream()).forEach(KeyFrameTrack::fit);
        double[] stance = biped.stancePosture();
        home = posture(steps[0], 0, stance);
        follows = new boolean[steps.length][steps.length];
        starts = new boolean[steps.length];
        closes = new boolean[steps.length];
        for (int index = 0; index < steps.length; index++) {
            double[] end = posture(steps[index], steps[index].duration(), stance);
            starts[index] = areJoined(home, posture(steps[index], 0, stance));
            closes[index] = areJoined(home, end);
            for (int next = 0; next < steps.length; next++) {
                follows[index][next] = areJoined(end, posture(steps[next], 0, stance));
            }
        }
        canComeHome = IntStream.range(0, steps.length).anyMatch(index -> closes[index]);
    }

    private static double[] posture(Primitive step, double time, double[] stance) {
        double[] channels = Arrays.copyOf(stance, stance.length + 2);
        step.sample(time, channels);
        return Arrays.copyOf(channels, stance.length);
    }

    private static boolean areJoined(double[] one, double[] other) {
        return IntStream.range(0, one.length).allMatch(joint -> Math.abs(one[joint] - other[joint]) <= JOINED);
    }

    Primitive get(int index) {
        return steps[index];
    }

    /**
     * The step to take after another, or after -1 for none; -1 to stand. The last one goes home if it can, and any
     * other comes nearest to the speeds. Of equals, the one on the other foot is taken.
     */
    int next(int last, int stepsLeft, double[] speeds) {
        boolean atHome = last < 0 || closes[last];
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < steps.length; index++) {
            boolean possible = last < 0 ? starts[index] : follows[last][index];
            // A last step away from home would need one more to come back.
            boolean overruns = stepsLeft == 1 && atHome && !closes[index] && canComeHome;
            if (possible && !overruns && (stepsLeft > 0 || !atHome && closes[index])) {
                Primitive step = steps[index];
                double miss = Math.abs(step.travel[0] - speeds[0] * step.duration())
                        + Math.abs(step.travel[1] - speeds[1] * step.duration())
                        + size * Math.abs(step.travel[2] - speeds[2] * step.duration());
                miss += last >= 0 && steps[last].side == step.side ? 1e-3 * size : 0;
                miss += stepsLeft <= 1 && !closes[index] ? 1e3 * size : 0;
                best = miss < least - 1e-9 ? index : best;
                least = Math.min(least, miss);
            }
        }
        return best;
    }
}
