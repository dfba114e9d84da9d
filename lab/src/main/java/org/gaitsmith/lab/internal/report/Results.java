package org.gaitsmith.lab.internal.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.gaitsmith.internal.dsl.text.SafeFiles;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.lab.internal.verdict.Cause;
import org.gaitsmith.lab.internal.verdict.LimitMet;
import org.gaitsmith.lab.internal.verdict.Outcome;

/** Writes a run's folder. The trace is streamed to a draft, so an unfinished run leaves the last one's files as they were. */
public final class Results implements Closeable {
    private final Path folder;
    private final ControllerModel controller;
    private final Path draft;
    private final CSVPrinter trace;
    private final Recording recording;

    public Results(Path folder, ControllerModel controller, Columns columns) throws IOException {
        this.folder = folder;
        this.controller = controller;
        Files.createDirectories(folder);

        recording = new Recording(columns);
        draft = folder.resolve("trace.csv.part");
        draft.toFile().deleteOnExit();
        trace = new CSVPrinter(Files.newBufferedWriter(draft), CSVFormat.RFC4180);
        trace.printRecord(columns.headings());
    }

    /** In the order of {@link Columns}. */
    public void add(double[] row) throws IOException {
        recording.add(row);
        trace.printRecord(
                DoubleStream.of(row).mapToObj(value -> Double.isFinite(value) ? Columns.spell(value, 6) : ""));
    }

    /** The slope is the ground's orientation under a vertical z. */
    public void finish(Scenario scenario, Matrix3 slope, List<Footprint> footprints, Outcome outcome)
            throws IOException {
        trace.close();
        Files.move(draft, folder.resolve("trace.csv"), StandardCopyOption.ATOMIC_MOVE);
        String page = ReportPage.html(new ReportData(controller, scenario, slope).json(recording, footprints, outcome));
        SafeFiles.replace(folder.resolve("report.html"), page.getBytes(StandardCharsets.UTF_8));
        String summary = new GsonBuilder()
                        .setPrettyPrinting()
                        .serializeNulls()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(summary(outcome))
                + "\n";
        SafeFiles.replace(folder.resolve("summary.json"), summary.getBytes(StandardCharsets.UTF_8));
    }

    private static JsonObject summary(Outcome outcome) {
        JsonObject summary = new JsonObject();
        summary.addProperty("passed", outcome.failures().isEmpty());
        summary.addProperty("fell", outcome.fell());
        summary.addProperty("atRest", outcome.loads().isEmpty() ? null : outcome.atRest());
        outcome.metrics()
                .forEach((metric, value) -> summary.addProperty(metric.key(), Double.isFinite(value) ? value : null));
        summary.addProperty(
                Metric.STEPS.key(), outcome.metrics().get(Metric.STEPS).intValue());
        summary.add("cause", outcome.cause().map(Results::cause).orElse(null));
        JsonArray failures = new JsonArray();
        outcome.failures().forEach(failure -> failures.add(failure.message()));
        summary.add("failures", failures);
        JsonArray notes = new JsonArray();
        outcome.notes().forEach(notes::add);
        summary.add("notes", notes);
        return summary;
    }

    private static JsonObject cause(Cause cause) {
        JsonObject json = new JsonObject();
        json.addProperty(
                "joint", cause.limit().map(limit -> limit.joint().name()).orElse(null));
        json.addProperty(
                "kind", cause.limit().map(limit -> limit.kind().spelling()).orElse(null));
        json.addProperty("time", cause.limit().map(LimitMet::time).orElse(null));
        json.addProperty("zmpLeft", orNull(cause.zmpLeft()));
        json.addProperty("onset", orNull(cause.onset()));
        json.addProperty("blame", cause.blame().spelling());
        json.addProperty("advice", cause.advice());
        return json;
    }

    static Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    @Override
    public void close() throws IOException {
        trace.close();
        Files.deleteIfExists(draft);
    }
}
