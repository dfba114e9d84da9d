package org.gaitsmith.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.gaitsmith.internal.dsl.editor.Buffers;
import org.gaitsmith.internal.dsl.editor.Finding;
import org.gaitsmith.internal.dsl.editor.Outline;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.testkit.Checkout;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** What an editor does off its UI thread after an edit of Mahru: diagnostics and outline. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
public class EditingBenchmark extends Setting {
    /** The edit leaves the model sound, with an unknown name, or with a syntax error. */
    @Param({"follow  forward", "follow forwa", "follow for for"})
    private String edit;

    private SourceText source;

    @Setup
    public void prepare() throws IOException {
        Path file = Checkout.file(MAHRU);
        source = new SourceText(file, Files.readString(file).replace("follow forward", edit));
    }

    @Benchmark
    public List<Object> diagnose() {
        Reading reading = GaitCompiler.check(List.of(source.file()), Buffers.NONE.with(source.file(), source.text()));
        return List.of(Finding.in(source, reading.diagnostics()), Outline.of(source));
    }
}
