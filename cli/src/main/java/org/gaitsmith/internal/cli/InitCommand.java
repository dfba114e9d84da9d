package org.gaitsmith.internal.cli;

import java.nio.file.Path;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.project.NewProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = {
            "Writes a Maven project with a biped that walks, a simulation test and a hardware block.",
            "It replaces no file."
        })
final class InitCommand extends ModelCommand {
    @Parameters(paramLabel = "DIR", description = "The project's folder, which need not exist.")
    private Path folder;

    @Override
    public Integer call() throws BadInput {
        NewProject.write(folder);
        Path model = folder.resolve(NewProject.MODEL);
        out().println(Diagnostic.printable(
                "Wrote " + model + ". Walk it with 'gaitsmith simulate', or run 'mvn verify' in " + folder));
        return 0;
    }
}
