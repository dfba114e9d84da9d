package org.gaitsmith.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.TimeUnit;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.lab.internal.optimal.GaitOptimizer;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One iteration of the search for the planar walker's step. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
public class OptimizerBenchmark extends Setting {
    private static final int ITERATIONS = 20;

    @Param({"40", "400"})
    public int nodes;

    private GaitOptimizer optimizer;

    @Setup
    public void read() throws IOException, BadInput {
        String text = Files.readString(Checkout.file("examples/planar/planar.gait"))
                .replaceFirst("(?s)minimize torque.*", "step length 0.15 m  nodes " + nodes + " }");
        optimizer = new GaitOptimizer(
                Models.parse(text).optimizations().get(0), ITERATIONS, subject -> (iteration, cost, violation) -> {});
    }

    @Benchmark
    @OperationsPerInvocation(ITERATIONS)
    public Object iteration() {
        try {
            throw new IllegalStateException(
                    "stopped early, after " + optimizer.steady().search().iterations());
        } catch (BadInput cutShort) {
            return cutShort;
        }
    }
}
