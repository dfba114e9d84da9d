package org.gaitsmith.internal.cli;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.generator.GaitCompiler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = {
            "Reports every error and warning in models and their imports.",
            "Prints nothing for a sound model."
        })
final class CheckCommand extends ModelCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The .gait files.")
    private List<Path> files;

    /** Each file is a model of its own, so two versions of one robot can be checked together. */
    @Override
    public Integer call() {
        Set<Diagnostic> found = new LinkedHashSet<>();
        files.forEach(file ->
                found.addAll(GaitCompiler.check(List.of(file), Sources.DISK).diagnostics()));
        found.forEach(err()::println);
        return found.stream().anyMatch(Diagnostic::isError) ? Main.FAILED : 0;
    }
}
