package org.gaitsmith.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SafeFiles;
import org.gaitsmith.internal.model.Location;
import picocli.CommandLine.Option;

/** The options of a command that writes one file. */
final class OutputFile {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write; by default standard output.")
    private Path file;

    @Option(names = "--force", description = "Overwrite that file if it exists.")
    private boolean force;

    /** Call this before any long work. */
    void checkFree(Path input) throws BadInput {
        if (file == null) {
            return;
        }
        try {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new BadInput(Location.startOf(file), "this is the input; name another file to write");
            }
        } catch (IOException failure) {
            throw unwritable(failure);
        }
        if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInput(Location.startOf(file), "this file exists; give --force to overwrite it");
        }
    }

    /** The working folder stands in for that of standard output. */
    Path folder() {
        return file == null
                ? Path.of("").toAbsolutePath()
                : file.toAbsolutePath().getParent();
    }

    boolean hasExtension(String... extensions) {
        return file != null && Stream.of(extensions).anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    boolean isFile() {
        return file != null;
    }

    void write(String text, PrintWriter out) throws BadInput {
        if (file == null) {
            out.print(text);
            out.flush();
            return;
        }
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            SafeFiles.replace(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw unwritable(failure);
        }
        out.println("Wrote " + file);
    }

    private BadInput unwritable(IOException failure) {
        return new BadInput(Location.startOf(file), "cannot write the file: " + BadInput.reason(failure));
    }
}
