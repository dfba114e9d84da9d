package org.gaitsmith.lab.internal.view;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.format.Formatter;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Location;

/** Writes a drive as a scenario, in a new file beside the model. */
final class DriveFile {
    private DriveFile() {}

    /** Returns the command that replays it. No file is overwritten. */
    static String save(WatchedModel model, ControllerModel controller, List<String> statements) throws BadInput {
        for (int number = 1; ; number++) {
            String name = "drive" + number;
            Path file = fileFor(model, name);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) || model.mentions(name)) {
                continue;
            }
            String text = checked(model, file, name, controller, statements);
            try {
                Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
            } catch (IOException failure) {
                throw new BadInput(
                        Location.startOf(file),
                        "cannot write here: " + BadInput.reason(failure) + "; the drive goes on, so save it again");
            }
            String path = file.toString();
            return "gaitsmith simulate " + (path.matches("[\\w./\\\\:-]+") ? path : '"' + path + '"') + " --scenario "
                    + name;
        }
    }

    /** Why a scenario with these statements would not resolve, if it would not. */
    static Optional<String> fault(WatchedModel model, ControllerModel controller, List<String> statements) {
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "drive" + number)
                .filter(each -> !model.mentions(each))
                .findFirst()
                .orElseThrow();
        try {
            checked(model, fileFor(model, name), name, controller, statements);
            return Optional.empty();
        } catch (BadInput bad) {
            return Optional.of(bad.diagnostics().get(0).message());
        }
    }

    private static Path fileFor(WatchedModel model, String name) {
        return model.file()
                .resolveSibling(
                        model.file().getFileName().toString().replaceFirst("\\.gait$", "") + "-" + name + ".gait");
    }

    private static String checked(
            WatchedModel model, Path file, String name, ControllerModel controller, List<String> statements)
            throws BadInput {
        String text = Formatter.format(new SourceText(
                file,
                "import " + Spelling.quoted(model.file().getFileName().toString()) + "\n\n"
                        + "/** Recorded by gaitsmith view. */\nscenario " + name + " for "
                        + Spelling.name(controller.name()) + " {\n"
                        + String.join("\n", statements) + "\n}\n"));
        Reading reading = GaitCompiler.check(
                List.of(file), path -> path.equals(file) ? new SourceText(file, text) : SourceText.read(path));
        if (reading.model().isEmpty()) {
            throw new BadInput(
                    reading.diagnostics().stream().filter(Diagnostic::isError).toList());
        }
        return text;
    }
}
