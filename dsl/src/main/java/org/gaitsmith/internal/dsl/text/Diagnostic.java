package org.gaitsmith.internal.dsl.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.gaitsmith.internal.model.Location;

/**
 * Something wrong with a user's file, with its place.
 *
 * @param length of the text that is at fault, or zero if that is not known
 * @param replacements for that text, each of which may mend the fault
 */
public record Diagnostic(Severity severity, Location location, String message, int length, List<String> replacements) {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    /** An error stops the output; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Diagnostic error(Location location, String message) {
        return new Diagnostic(Severity.ERROR, location, message, 0, List.of());
    }

    public static Diagnostic warning(Location location, String message) {
        return new Diagnostic(Severity.WARNING, location, message, 0, List.of());
    }

    public static Diagnostic error(Span span, String message, List<String> replacements) {
        return span.source().isDerived()
                ? error(span.first(), message)
                : new Diagnostic(Severity.ERROR, span.first(), message, span.length(), replacements);
    }

    /** Text from a model with line breaks and terminal escapes spelt out. */
    public static String printable(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(odd ->
                        String.format(Locale.ROOT, "\\\\u%04X", odd.group().codePointAt(0)));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return printable(location + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message);
    }
}
