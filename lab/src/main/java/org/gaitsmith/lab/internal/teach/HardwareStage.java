package org.gaitsmith.lab.internal.teach;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.hardware.HardwareRun;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.walking.plan.PatternGenerator;

/** Teaching through a binding. Its loop runs on a thread of its own, with all its guards. */
public final class HardwareStage implements Stage {
    private static final long POLL_NANOS = 5_000_000;

    private final HardwareRun run;
    private final Walker walker;
    private final CompletableFuture<StopCause> ended;

    public HardwareStage(HardwareRun run, int steps) {
        this.run = run;
        walker = (Walker) run.controller();
        PatternGenerator.teachingOf(walker.locomotion()).setHalting(true);
        run.walk(walker.fullSpeed(), 0, 0, steps);
        run.finish();
        ended = CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return run.run();
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure.getMessage(), failure);
                    }
                },
                loop -> new Thread(loop, "gaitsmith-loop").start());
    }

    @Override
    public Walker walker() {
        return walker;
    }

    @Override
    public boolean pass(double seconds) {
        double end = PatternGenerator.teachingOf(walker.locomotion()).seconds() + seconds;
        while (!ended.isDone()
                && PatternGenerator.teachingOf(walker.locomotion()).seconds() < end) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        return !ended.isDone();
    }

    @Override
    public String describe() {
        return "";
    }

    @Override
    public Optional<String> failure() {
        try {
            return Optional.ofNullable(ended.getNow(null))
                    .filter(cause -> cause != StopCause.FINISH)
                    .map(cause -> "the run stopped on " + cause.name().toLowerCase(Locale.ROOT));
        } catch (CompletionException failure) {
            return Optional.of(failure.getCause().getMessage());
        }
    }

    /** A robot is never left on one leg: it ends its walk. */
    @Override
    public void close() {
        PatternGenerator.teachingOf(walker.locomotion()).setHalting(false);
        run.stopAfter(0);
        pass(Double.POSITIVE_INFINITY);
    }
}
