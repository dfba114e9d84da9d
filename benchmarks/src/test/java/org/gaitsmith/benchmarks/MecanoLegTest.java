package org.gaitsmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MecanoLegTest {
    @Test
    void thePeerCommandsTheSameWalk() throws ReflectiveOperationException {
        HybridTickBenchmark benchmark = new HybridTickBenchmark();
        benchmark.record();
        List<double[]> own = Stream.generate(() -> benchmark.gaitsmith().clone())
                .limit(HybridTickBenchmark.TICKS)
                .toList();
        own.forEach(command -> assertThat(benchmark.mecano()).containsExactly(command, within(1e-7)));
        assertThat(benchmark.peer.stepsBegun()).isEqualTo(3);
    }
}
