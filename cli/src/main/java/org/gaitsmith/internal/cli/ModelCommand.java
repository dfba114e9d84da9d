package org.gaitsmith.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.gaitsmith.internal.dsl.resolve.Declarations;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.model.Heading;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.lab.internal.run.Experiment;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the commands share: reading models and reporting on them. */
abstract class ModelCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** Prints the warnings of a usable model. */
    Reading check(List<Path> files) throws BadInput {
        Reading reading = GaitCompiler.check(files, Sources.DISK);
        if (reading.model().isEmpty()) {
            throw new BadInput(reading.diagnostics());
        }
        reading.diagnostics().forEach(err()::println);
        return reading;
    }

    Model read(List<Path> files) throws BadInput {
        return check(files).model().orElseThrow();
    }

    /** A name that is not declared is wrong usage. */
    <T> T choose(Path file, String kind, String name, List<T> declared, Function<T, Heading> heading) throws BadInput {
        try {
            return Declarations.choose(file, kind, name, declared, heading);
        } catch (IllegalArgumentException unknown) {
            throw usage(unknown.getMessage());
        }
    }

    /** What is null takes its default. */
    Experiment experiment(Path file, Model model, String controller, String scenario, Integer steps) throws BadInput {
        try {
            return Experiment.choose(
                    file, model, controller, scenario, steps == null ? OptionalInt.empty() : OptionalInt.of(steps));
        } catch (IllegalArgumentException unknown) {
            throw usage(unknown.getMessage());
        }
    }

    RuntimeException usage(String message) {
        return new CommandLine.ParameterException(spec.commandLine(), Diagnostic.printable(message));
    }

    /** Fails as wrong usage. */
    void require(boolean condition, String otherwise) {
        if (!condition) {
            throw usage(otherwise);
        }
    }
}
