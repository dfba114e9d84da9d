package org.gaitsmith.internal.dsl.editor;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Text to put in place of what stands between an offset and the caret.
 *
 * @param documentation plain lines, or the empty string
 * @param text in a template, each {@link #FIELD} is for the user to fill in, and lines are indented from the first
 */
public record Proposal(Kind kind, String label, String detail, String documentation, String text, int offset) {
    public static final Pattern FIELD = Pattern.compile("\\$\\{(\\w+)}");

    /** In the order in which editors list them. */
    public enum Kind {
        NAME,
        KEYWORD,
        TEMPLATE,
        UNIT
    }

    /** Whether what has been typed starts the label, or a part of it after a dot. */
    public boolean matches(String typed) {
        return ("." + label.toLowerCase(Locale.ROOT)).contains("." + typed.toLowerCase(Locale.ROOT));
    }

    /** With each field's suggestion as its value. */
    public String plainText() {
        return kind == Kind.TEMPLATE ? FIELD.matcher(text).replaceAll("$1") : text;
    }
}
