package org.gaitsmith.lab.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.Numbers;

/** The Jacobians of some task rows along a motion: at each sample, and a tick before it. */
public record TaskSet(String name, List<Conditioning> samples, List<Conditioning> ticksBefore) {
    /** From 1e-8 to 0.03, in half decades. */
    static final double[] DAMPINGS = IntStream.rangeClosed(-16, -3)
            .mapToDouble(half -> Numbers.round(Math.pow(10, half / 2.0), 1))
            .toArray();

    /** The recommended k may cost this share of the weakest direction's velocity, in the median. */
    static final double TOLERATED_LOSS = 0.05;

    public double[] along(ToDoubleFunction<Conditioning> measure) {
        return samples.stream().mapToDouble(measure).toArray();
    }

    double[] changes() {
        return IntStream.range(0, samples.size())
                .mapToDouble(at -> samples.get(at).changeFrom(ticksBefore.get(at)))
                .toArray();
    }

    public double median(ToDoubleFunction<Conditioning> measure) {
        return DoubleStream.of(along(measure))
                .sorted()
                .skip(samples.size() / 2)
                .findFirst()
                .orElseThrow();
    }

    public double worst(ToDoubleFunction<Conditioning> measure) {
        return DoubleStream.of(along(measure)).max().orElseThrow();
    }

    /** A direction with singular value s loses k / (s^2 + k) of its velocity. */
    public double recommendedDamping() {
        double usual = median(Conditioning::smallest);
        return DoubleStream.of(DAMPINGS)
                .filter(k -> k / (usual * usual + k) <= TOLERATED_LOSS)
                .max()
                .orElse(DAMPINGS[0]);
    }

    /** The worst sample of each stretch in which the smallest singular value is under a third of its median, or all but zero. */
    List<Integer> nearSingular() {
        double[] smallest = along(Conditioning::smallest);
        double threshold = Math.max(median(Conditioning::smallest) / 3, 1e-3 * median(Conditioning::largest));
        List<Integer> worst = new ArrayList<>();
        for (int at = 0; at < smallest.length; at++) {
            if (smallest[at] < threshold && (at == 0 || smallest[at - 1] >= threshold)) {
                worst.add(at);
            } else if (smallest[at] < threshold && smallest[at] < smallest[worst.get(worst.size() - 1)]) {
                worst.set(worst.size() - 1, at);
            }
        }
        return worst;
    }
}
