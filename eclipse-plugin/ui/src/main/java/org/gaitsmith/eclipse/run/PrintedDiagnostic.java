package org.gaitsmith.eclipse.run;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.Location;

/** Reads back a line such as "arm.gait:3:5: error: ...". */
final class PrintedDiagnostic {
    private static final Pattern LINE = Pattern.compile("(.+?):(\\d{1,9}):(\\d{1,9}): (error|warning): (.*)");

    private PrintedDiagnostic() {}

    /** A relative path starts at a folder. */
    static Optional<Diagnostic> in(String line, Path folder) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            Location place = new Location(
                    folder.resolve(parts.group(1)), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
            return Optional.of(
                    parts.group(4).equals("error")
                            ? Diagnostic.error(place, parts.group(5))
                            : Diagnostic.warning(place, parts.group(5)));
        } catch (InvalidPathException other) {
            return Optional.empty();
        }
    }

    /** The length of the place that such a line starts with. */
    static int placeLength(String line) {
        Matcher parts = LINE.matcher(line);
        return parts.matches() ? parts.end(3) : 0;
    }
}
