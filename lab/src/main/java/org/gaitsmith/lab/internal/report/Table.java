package org.gaitsmith.lab.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.gaitsmith.internal.dsl.csv.Spreadsheet;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Wording;

/** Rows of text under a header, for a terminal, a page or a spreadsheet. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    public Table(List<String> header) {
        rows.add(List.copyOf(header));
    }

    /** Numbers get four digits. */
    public Table add(List<?> cells) {
        rows.add(cells.stream()
                .map(cell -> cell instanceof Double value
                        ? Double.isFinite(value) ? Wording.number(Numbers.round(value, 4)) : "-"
                        : cell.toString())
                .toList());
        return this;
    }

    List<List<String>> rows() {
        return rows;
    }

    public String text() {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> Diagnostic.printable(row.get(column)).length())
                        .max()
                        .orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> String.format(
                                "%" + (column == 0 ? "-" : "") + Math.max(1, widths[column]) + "s",
                                Diagnostic.printable(row.get(column))))
                        .collect(Collectors.joining("  ")))
                .collect(Collectors.joining(System.lineSeparator()));
    }

    public String csv() {
        return rows.stream()
                .map(row -> CSVFormat.RFC4180.format(row.stream()
                                .map(cell -> cell.matches("-[\\d.E-]*") ? cell : Spreadsheet.asText(cell))
                                .toArray())
                        + "\r\n")
                .collect(Collectors.joining());
    }
}
