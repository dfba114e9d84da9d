package org.gaitsmith.internal.dsl.csv;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.csv.Spreadsheet.Cell;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.InputLimits;

/**
 * A cell under theta or d, as its joint's variable and the rest.
 *
 * @param variable as a letter and its index, such as "q2"; empty if the cell has none
 * @param reversed whether the variable is subtracted
 */
record DhCell(Cell constant, String variable, boolean reversed) {
    /** As in "q2", "q(2)", "theta_2(t)" and "d3*". A star that no operand follows only marks it as the variable. */
    private static final Pattern VARIABLE = Pattern.compile(
            "(?i)(?<![\\p{L}_])(q|d|\u03B8|\u03D1|theta|th)(?:_?(\\d+|i|j)|_?\\((\\d+)\\)|\\[(\\d+)])?(?:\\(t\\))?(?![\\p{L}\\d])(?:\\^?\\*(?=\\s*($|[-+)])))?");

    private static final String SUBSCRIPTS =
            "\u2080\u2081\u2082\u2083\u2084\u2085\u2086\u2087\u2088\u2089\u1D62\u2C7C\u208B";

    /** Without the marks of LaTeX and Markdown. */
    static String plain(String text) {
        if (text.length() > InputLimits.NAME_LENGTH) {
            return text;
        }
        StringBuilder lowered = new StringBuilder();
        text.chars()
                .forEach(each -> lowered.append(
                        SUBSCRIPTS.indexOf(each) < 0 ? (char) each : "0123456789ij-".charAt(SUBSCRIPTS.indexOf(each))));
        return lowered.toString()
                .replaceAll("^\\*\\*(.+)\\*\\*$", "$1")
                .replaceAll("\\^\\{?\\\\circ}?", " deg")
                .replaceAll("\\\\[dt]?frac\\{([^{}]*)}\\{([^{}]*)}", "($1)/($2)")
                .replaceAll("(?<=\\d)\\\\pi", "*pi")
                .replaceAll("\\\\pm", "\u00B1")
                .replaceAll("[$`{}]|\\\\(?=[A-Za-z])", "")
                .replace('\u2212', '-')
                .replace('\uFF08', '(')
                .replace('\uFF09', ')')
                .strip();
    }

    static DhCell of(Cell cell) throws BadInput {
        String text = plain(cell.text());
        List<MatchResult> variables = text.length() > InputLimits.NAME_LENGTH
                ? List.of()
                : VARIABLE.matcher(text).results().toList();
        if (variables.isEmpty()) {
            return new DhCell(cell.readAs(text), "", false);
        }
        if (variables.size() > 1) {
            throw new BadInput(
                    cell.location(),
                    cell.quoted()
                            + " has more than one variable; give each row one, and couple joints with 'mimics' in the model");
        }
        MatchResult variable = variables.get(0);
        String before =
                text.substring(0, variable.start()).replaceFirst("^[=']", "").strip();
        String after = text.substring(variable.end()).strip();
        if (before.matches("\\([^()]*") && after.matches("[^()]*\\)")) {
            before = before.substring(1).strip();
            after = after.substring(0, after.length() - 1).strip();
        }
        boolean enclosed =
                before.replace("(", "").length() != before.replace(")", "").length();
        if (enclosed || !before.matches("|[-+]|.*[^-+*/^\\s]\\s*[-+]") || !after.matches("|[-+].+")) {
            throw new BadInput(
                    cell.location(),
                    cell.quoted()
                            + " does more than add or subtract its variable; write it as in 'q2 - 90', and give a gear ratio with 'mimics' in the model");
        }
        String rest = (before.replaceFirst("[-+]$", "") + after).strip();
        String letter = variable.group(1).toLowerCase(Locale.ROOT);
        String index = Stream.of(2, 3, 4)
                .map(variable::group)
                .filter(group -> group != null && group.matches("\\d+"))
                .findFirst()
                .orElse("");
        return new DhCell(
                cell.readAs(rest.isEmpty() ? "0" : rest),
                (letter.matches("[qd]") ? letter : "\u03B8") + index,
                before.endsWith("-"));
    }

    boolean varies() {
        return !variable.isEmpty();
    }
}
