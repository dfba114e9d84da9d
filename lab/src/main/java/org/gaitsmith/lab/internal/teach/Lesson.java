package org.gaitsmith.lab.internal.teach;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.csv.CorrectionsFile;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.model.Replay;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.report.Document;
import org.gaitsmith.runtime.internal.walking.plan.Teaching;

/** The corrections of a replay while they are being taught. Every change is saved at once. */
public final class Lesson {
    private final WalkingController controller;
    private final Replay replay;
    private final List<Replay.Correction> corrections = new ArrayList<>();

    /** The replay halts at every interval, at the end of each step, and wherever it has a correction already. */
    public Lesson(WalkingController controller, double interval) {
        this.controller = controller;
        replay = controller.replay().orElseThrow();
        for (Replay.Step step : replay.steps()) {
            List<Replay.Correction> known = replay.corrections().stream()
                    .filter(each -> each.isFor(step))
                    .toList();
            double duration = step.motion().duration();
            TreeSet<Double> moments =
                    known.stream().map(Replay.Correction::time).collect(Collectors.toCollection(TreeSet::new));
            corrections.addAll(known);
            DoubleStream.concat(
                            DoubleStream.iterate(
                                    interval,
                                    time -> time < duration - interval / 2,
                                    time -> Numbers.round(time + interval, 9)),
                            DoubleStream.of(duration))
                    .filter(time -> moments.stream().noneMatch(other -> Math.abs(other - time) < interval / 2))
                    .forEach(time -> addMoment(step, known, moments, time));
        }
    }

    /** A new moment gets the values that the others give it. */
    private void addMoment(Replay.Step step, List<Replay.Correction> known, TreeSet<Double> moments, double time) {
        double from = Objects.requireNonNullElse(moments.lower(time), 0.0);
        double to =
                Objects.requireNonNullElse(moments.higher(time), step.motion().duration());
        IntStream.concat(IntStream.of(0), known.stream().mapToInt(Replay.Correction::channel))
                .distinct()
                .forEach(channel -> {
                    DoubleUnaryOperator at = moment -> known.stream()
                            .filter(each -> each.channel() == channel && each.time() == moment)
                            .mapToDouble(Replay.Correction::value)
                            .sum();
                    double value = at.applyAsDouble(from)
                            + (at.applyAsDouble(to) - at.applyAsDouble(from)) * (time - from) / (to - from);
                    corrections.add(new Replay.Correction(step.motion().name(), step.onLeft(), time, channel, value));
                });
    }

    /** The controller with a correction at each halt. */
    public WalkingController controller() {
        return controller.following(
                controller.gait(), Optional.of(new Replay(replay.steps(), replay.file(), List.copyOf(corrections))));
    }

    /** A moment without any offset gets one row if its step has others, since it pins the interpolation. */
    void save(Teaching teaching) throws BadInput {
        List<Replay.Correction> kept = new ArrayList<>();
        for (int index = 0; index < replay.steps().size(); index++) {
            Replay.Step step = replay.steps().get(index);
            List<double[]> moments = teaching.corrections(index);
            Function<double[], int[]> used = moment -> IntStream.range(0, moment.length - 1)
                    .filter(channel -> moment[1 + channel] != 0)
                    .toArray();
            for (double[] moment :
                    moments.stream().anyMatch(each -> used.apply(each).length > 0) ? moments : List.<double[]>of()) {
                for (int channel : used.apply(moment).length > 0 ? used.apply(moment) : new int[1]) {
                    kept.add(new Replay.Correction(
                            step.motion().name(), step.onLeft(), moment[0], channel, moment[1 + channel]));
                }
            }
        }
        Path file = replay.file().orElseThrow().toAbsolutePath();
        Document.write(file.getParent(), file.getFileName().toString(), CorrectionsFile.text(controller.robot(), kept));
    }
}
