package org.gaitsmith.internal.dsl.keywords;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.units.Dimension;

/**
 * What one keyword, setting or column means. Code is between backticks.
 *
 * @param form as it is written, with what the author fills in in capitals
 * @param owners the grammar's rules that have its words, and the keywords of the tables that have it as a column
 * @param dimensions what its value may be measured in; empty if it takes no quantity
 * @param otherwise what holds if it is left out, or the empty string
 * @param example in which "| |" starts a table's next row
 */
public record Entry(
        Place place,
        String form,
        List<String> owners,
        String meaning,
        List<Dimension> dimensions,
        String otherwise,
        String example) {
    /**
     * Where in a model some entries stand.
     *
     * @param title such as "In a body"
     * @param frame a model in which "..." is that place
     */
    public record Place(String title, String frame) {
        /** To go inside a sentence. */
        public String phrase() {
            return title.substring(0, 1).toLowerCase(Locale.ROOT) + title.substring(1);
        }
    }

    /** The words of the form, with those in capitals. */
    public List<String> words() {
        return List.of(form.split("[^\\w.]+"));
    }

    public boolean isColumn() {
        return example.startsWith("|");
    }

    /** Of a column: its example's heading, as in "alpha deg". */
    public String heading() {
        return example.split("\\|")[1].strip();
    }

    /** Such as "a length in m or mm", or the empty string. */
    public String value() {
        return dimensions.stream()
                .map(each -> each.equals(Dimension.NONE) || each.noun().endsWith(each.units())
                        ? each.noun()
                        : each.noun() + " in " + each.units())
                .collect(Collectors.joining("; or "));
    }

    /** Plain lines for an editor. */
    public String describe() {
        return Stream.of(
                        form + ": " + meaning,
                        dimensions.isEmpty() ? "" : "Takes " + value(),
                        otherwise.isEmpty() ? "" : "Default: " + otherwise,
                        "Example:" + (example.contains("| |") ? "\n" : " ") + example.replace("| |", "|\n|"))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"))
                .replace('`', '\'');
    }
}
