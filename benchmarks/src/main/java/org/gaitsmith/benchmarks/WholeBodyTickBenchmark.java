package org.gaitsmith.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Estimate, plan and QP for {@link WavingBiped}. An iteration runs all of its ticks, so it cannot miss the slow ones. */
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 150, time = 10, timeUnit = TimeUnit.MILLISECONDS)
public class WholeBodyTickBenchmark extends Setting {
    private WavingBiped biped;

    @Setup
    public void prepare() throws IOException {
        String imported = System.getProperty(WavingBiped.PROPERTY);
        biped = new WavingBiped(
                imported == null
                        ? WavingBiped.write(AnyRobot.file(), System.err::println)
                                .orElseThrow()
                        : Path.of(imported),
                "");
    }

    @Benchmark
    @OperationsPerInvocation(WavingBiped.TICKS)
    public void gaitsmith(Blackhole sink) {
        for (int tick = 0; tick < WavingBiped.TICKS; tick++) {
            sink.consume(biped.tick(tick));
        }
    }
}
