package org.gaitsmith.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.generator.UserCode;
import picocli.CommandLine.Option;

/** The option that makes a user's own classes known. They are code, so none is run unless it is named here. */
final class Includes {
    @Option(
            names = "--include",
            paramLabel = "JAR_OR_DIR",
            description = "Your own classes: a jar, a folder of classes or of sources, or a .java file.")
    private List<Path> paths = List.of();

    List<Path> paths() {
        return paths;
    }

    Integer during(ModelCommand command, UserCode.Work<Integer> work) throws BadInput {
        paths.forEach(path -> command.require(Files.exists(path), "--include: there is no " + path));
        return UserCode.with(paths, work);
    }
}
