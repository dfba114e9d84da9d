package org.gaitsmith.lab.internal.verdict;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.lab.internal.run.Experiment;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;

/** Runs scenarios on a model, whose controller is compiled once. */
public record Trials(String text, String controller) {
    private static final Map<Trials, LoadedCode> COMPILED = new ConcurrentHashMap<>();

    /** A small biped that walks as it is. */
    public static Trials pip() {
        try {
            return new Trials(Files.readString(Checkout.file("lab/src/test/resources/pip.gait")), "Walk");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Trials of(String example, String controller) {
        return new Trials(
                "import \"" + Checkout.file("examples/" + example).toString().replace('\\', '/') + "\"\n", controller);
    }

    /** With the first match of a pattern replaced. */
    public Trials with(String pattern, String replacement) {
        String changed = text.replaceFirst(pattern, replacement);
        if (changed.equals(text)) {
            throw new IllegalArgumentException("nothing matches " + pattern);
        }
        return new Trials(changed, controller);
    }

    Scenario scenario(String lines) {
        List<Scenario> all = Models.parse(text + "\nscenario trial for " + controller + " { " + lines + " }")
                .scenarios();
        return all.get(all.size() - 1);
    }

    Outcome run(String lines) {
        return run(lines, this);
    }

    /** With the code of another model, which this one's judge knows nothing of. */
    Outcome run(String lines, Trials running) {
        Scenario scenario = scenario(lines);
        LoadedCode code = COMPILED.computeIfAbsent(
                running,
                model -> LoadedCode.compile(
                        GaitCompiler.generate(Model.of(model.scenario("").controller()))));
        return new Experiment(Path.of("test.gait"), scenario.controller(), scenario, OptionalInt.empty()).run(code);
    }

    static String failures(Outcome outcome) {
        return outcome.failures().stream().map(Diagnostic::message).collect(Collectors.joining("\n"));
    }
}
