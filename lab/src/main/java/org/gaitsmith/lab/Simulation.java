package org.gaitsmith.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.lab.internal.run.Experiment;

/**
 * Runs a model's generated controller in physics, for example from a JUnit test:
 *
 * <pre>{@code
 * Summary summary = Simulation.of(Path.of("src/main/gait/robot.gait")).scenario("shove").run();
 * assertTrue(summary.passed(), summary.toString());
 * }</pre>
 *
 * <p>The same model and settings give the same result every time. A model with errors, or a name that it does not
 * declare, raises {@link IllegalArgumentException}.
 */
public final class Simulation {
    private final Path file;
    private String controller;
    private String scenario;
    private OptionalInt steps = OptionalInt.empty();
    private Optional<Path> output = Optional.empty();

    private Simulation(Path file) {
        this.file = file;
    }

    public static Simulation of(Path model) {
        return new Simulation(model);
    }

    /** By default the scenario's controller, or else the file's first that can be simulated. */
    public Simulation controller(String name) {
        controller = name;
        return this;
    }

    /** By default level ground and a robot as modelled. */
    public Simulation scenario(String name) {
        scenario = name;
        return this;
    }

    /** Overrides the scenario's count of steps. */
    public Simulation steps(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("a count of steps cannot be negative");
        }
        steps = OptionalInt.of(count);
        return this;
    }

    /** Writes report.html, trace.csv and summary.json into a folder. By default nothing is written. */
    public Simulation output(Path folder) {
        output = Optional.of(folder);
        return this;
    }

    public Summary run() {
        try {
            Reading reading = GaitCompiler.check(List.of(file), Sources.DISK);
            Model model = reading.model().orElseThrow(() -> new BadInput(reading.diagnostics()));
            return new Summary(
                    Experiment.choose(file, model, controller, scenario, steps).run(output, (time, touchdowns) -> {}));
        } catch (BadInput bad) {
            throw new IllegalArgumentException(
                    bad.diagnostics().stream().map(Diagnostic::toString).collect(Collectors.joining("\n")), bad);
        }
    }
}
