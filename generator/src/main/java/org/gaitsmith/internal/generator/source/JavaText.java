package org.gaitsmith.internal.generator.source;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Numbers;

/** Spells numbers and a model's text in Java, in ASCII, so that no text can become code. */
public final class JavaText {
    private JavaText() {}

    /** The shortest literal that reads back exactly. */
    public static String number(double value) {
        if (Double.isInfinite(value)) {
            return (value < 0 ? "-" : "") + "RobotConfig.UNLIMITED";
        }
        String text = Numbers.exact(value);
        return text.contains(".") || text.contains("e") ? text : text + ".0";
    }

    public static String numbers(double... values) {
        return DoubleStream.of(values).mapToObj(JavaText::number).collect(Collectors.joining(", "));
    }

    public static String string(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            if (c == '"' || c == '\\') {
                literal.append('\\').append(c);
            } else if (c < ' ') {
                // A Unicode escape would be read as the line break itself.
                literal.append(String.format(Locale.ROOT, "\\%03o", (int) c));
            } else {
                literal.append(c < 0x7f ? String.valueOf(c) : String.format(Locale.ROOT, "\\u%04x", (int) c));
            }
        }
        return literal.append('"').toString();
    }

    /** One line of any comment. Java reads a backslash even there, and Javadoc reads tags and HTML. */
    public static String comment(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean closes = c == '/' && !safe.isEmpty() && safe.charAt(safe.length() - 1) == '*';
            if (Character.isISOControl(c)) {
                safe.append(' ');
            } else if (c > 0x7e || closes || "\\@&<>{}".indexOf(c) >= 0) {
                safe.append("&#").append(c).append(';');
            } else {
                safe.append((char) c);
            }
        });
        return safe.toString();
    }

    /** A Javadoc comment: the model's own words, if any, and then a paragraph of ours. */
    public static String javadoc(String fromModel, String ours) {
        if (fromModel.isBlank() && !ours.contains("\n")) {
            return "/** " + ours + " */";
        }
        Stream<String> theirs = fromModel.isBlank()
                ? Stream.empty()
                : Stream.concat(fromModel.strip().lines().map(JavaText::comment), Stream.of(""));
        return Stream.concat(theirs, ((fromModel.isBlank() ? "" : "<p>") + ours).lines())
                .map(line -> (" * " + line).stripTrailing() + "\n")
                .collect(Collectors.joining("", "/**\n", " */"));
    }
}
