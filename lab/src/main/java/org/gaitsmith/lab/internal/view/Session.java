package org.gaitsmith.lab.internal.view;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.lab.internal.run.Experiment;
import org.gaitsmith.runtime.internal.own.UserCodeFailure;

/** Follows a model's files, obeys the page and keeps the physics to the clock, all on the thread that runs it. */
public final class Session implements AutoCloseable {
    private static final long SECOND = 1_000_000_000;
    private static final long FILE_INTERVAL = SECOND / 4;

    /** The physics rests when no page has asked for so long, and gives up time that it is so far behind. */
    private static final long UNWATCHED = 3 * SECOND;

    private static final long BEHIND = SECOND / 10;

    private static final Gson JSON = new GsonBuilder()
            .registerTypeAdapter(Double.class, (JsonSerializer<Double>) (value, type, context) -> number(value))
            .registerTypeAdapter(double.class, (JsonSerializer<Double>) (value, type, context) -> number(value))
            .create();

    private final WatchedModel model;
    private final Consumer<Diagnostic> console;
    private final BlockingQueue<Runnable> errands = new LinkedBlockingQueue<>();
    private final Map<String, Double> sliders = new HashMap<>();
    private Choice choice;
    private List<Choice> choices;
    private Exhibit exhibit;
    private List<String> problems = List.of();
    private boolean broken;
    private int version;
    private double pace = 1;
    private long due = System.nanoTime();
    private long lastAdvance;
    private volatile long lastAsked = System.nanoTime() - UNWATCHED;
    private volatile String scene;
    private volatile Published published;

    private record Published(Map<String, Object> state, List<double[]> rows) {}

    /**
     * The console hears of errors and warnings.
     *
     * @throws IllegalArgumentException if the model has nothing that fits the choice
     */
    public Session(Path file, Choice wanted, Consumer<Diagnostic> console) throws BadInput {
        this.console = console;
        model = new WatchedModel(file);
        report(model.read());
        show(wanted.within(file, model.model()));
    }

    private static JsonElement number(double value) {
        return Double.isFinite(value) ? new JsonPrimitive((float) value) : JsonNull.INSTANCE;
    }

    private void report(List<Diagnostic> diagnostics) {
        diagnostics.forEach(console);
        problems = Stream.concat(problems.stream(), diagnostics.stream().map(Diagnostic::toString))
                .distinct()
                .toList();
    }

    /** A controller that cannot be built leaves its robot to look at. */
    private void show(Choice next) throws BadInput {
        Exhibit shown;
        if (next.robot() != null) {
            shown = new StillRobot(next.robotOf(model.file(), model.model()), model.model(), sliders);
        } else {
            Experiment experiment = next.experiment(model.file(), model.model());
            try {
                shown = new LiveRobot(model, experiment);
            } catch (BadInput | RuntimeException failure) {
                report(failure instanceof BadInput bad ? bad.diagnostics() : List.of(atStart(failure)));
                shown = new StillRobot(experiment.controller().robot(), model.model(), sliders);
            }
        }
        close();
        exhibit = shown;
        choice = next;
        broken = false;
        choices = Stream.concat(Choice.in(model.model()).stream(), Stream.of(choice))
                .distinct()
                .toList();
        Map<String, Object> data = exhibit.scene();
        data.put("version", ++version);
        data.put("file", model.file().getFileName().toString());
        data.put("choices", choices);
        data.put("chosen", choices.indexOf(choice));
        scene = JSON.toJson(data);
        publish();
    }

    /** A model that is being edited may break the run in any way, and the next save may mend it. */
    private Diagnostic atStart(Exception failure) {
        return Diagnostic.error(
                Location.startOf(model.file()),
                failure instanceof UserCodeFailure ? failure.getMessage() : "the run failed with " + failure);
    }

    private void reload() {
        problems = List.of();
        try {
            report(model.read());
            try {
                show(choice.within(model.file(), model.model()));
            } catch (IllegalArgumentException gone) {
                report(List.of(Diagnostic.warning(Location.startOf(model.file()), gone.getMessage())));
                show(Choice.DEFAULT.within(model.file(), model.model()));
            }
        } catch (BadInput bad) {
            report(bad.diagnostics());
            publish();
        }
    }

    /** Until the thread is interrupted. */
    public void run() throws InterruptedException {
        long nextLook = System.nanoTime();
        while (true) {
            Runnable errand =
                    errands.poll(isRunning() ? due - System.nanoTime() : FILE_INTERVAL / 5, TimeUnit.NANOSECONDS);
            if (errand != null) {
                errand.run();
            } else if (isRunning()) {
                advance();
            }
            if (System.nanoTime() - nextLook >= 0) {
                if (model.hasChanged()) {
                    reload();
                }
                nextLook = System.nanoTime() + FILE_INTERVAL;
            }
        }
    }

    private boolean isRunning() {
        return !broken && exhibit.isRunning() && System.nanoTime() - lastAsked < UNWATCHED;
    }

    private void advance() {
        long start = System.nanoTime();
        try {
            double seconds = exhibit.advance();
            long now = System.nanoTime();
            due = Math.max(due + (long) (seconds * SECOND), now - BEHIND);
            // After a rest, only this moment's own time counts.
            double took =
                    (double) (now - (start - lastAdvance > BEHIND + seconds * SECOND ? start : lastAdvance)) / SECOND;
            pace = 1 / (0.95 / pace + 0.05 * took / seconds);
            lastAdvance = now;
        } catch (RuntimeException failure) {
            broken = true;
            report(List.of(atStart(failure)));
        }
        publish();
    }

    private void publish() {
        Map<String, Object> state = exhibit.state();
        state.put("version", version);
        state.put("pace", Math.min(1, pace));
        state.put("problems", problems);
        if (broken) {
            state.put("status", "Failed");
        }
        published = new Published(state, exhibit.rows());
    }

    /** This and the methods below are for any thread. */
    String scene() {
        return scene;
    }

    /** With the rows that are later than a time. */
    String state(double since) {
        lastAsked = System.nanoTime();
        Published now = published;
        Map<String, Object> state = new LinkedHashMap<>(now.state);
        state.put(
                "rows",
                now.rows.stream().filter(row -> (float) row[0] > (float) since).toList());
        return JSON.toJson(state);
    }

    /** The answer is what to tell the user. A command that is refused ends in an IllegalArgumentException or a BadInput. */
    Future<String> submit(Command command) {
        FutureTask<String> task = new FutureTask<>(() -> {
            if (command.kind().equals("choose")) {
                show(choices.get(command.index(0, choices.size())));
                return "";
            }
            String answer = exhibit.obey(command);
            broken &= !command.kind().equals("reset");
            publish();
            return answer;
        });
        errands.add(task);
        return task;
    }

    @Override
    public void close() {
        if (exhibit != null) {
            exhibit.close();
        }
    }
}
