package org.gaitsmith.internal.dsl.resolve.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gaitsmith.internal.dsl.keywords.Keywords;
import org.gaitsmith.internal.dsl.resolve.scope.Glossary;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.syntax.Cell;
import org.gaitsmith.internal.dsl.syntax.Column;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.syntax.Row;
import org.gaitsmith.internal.dsl.syntax.Table;
import org.gaitsmith.internal.dsl.text.Wording;

/** Reads a table into the settings of each row. */
public final class Tables {

    private final Evaluator evaluator;
    private final Problems problems;

    /** A row, under the name in its key column. */
    public record Entry(String name, Expr place, Settings settings) {}

    /** A row's cells that have a value. A row of the wrong length is not whole, and has none. */
    public record Values(Row row, boolean whole, Settings settings) {}

    public Tables(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.problems = evaluator.problems();
    }

    /** The first known column holds each row's name. */
    public List<Entry> read(Table table, List<String> known, List<String> required) {
        int nameColumn = table.getHeader().getColumns().stream()
                .map(Tables::key)
                .toList()
                .indexOf(known.get(0));
        List<Entry> entries = new ArrayList<>();
        for (Values values : values(table, known, required)) {
            List<Cell> cells = values.row().getCells();
            if (nameColumn >= 0 && nameColumn < cells.size()) {
                Expr place = cells.get(nameColumn).getValue();
                values.settings().remove(known.get(0));
                Syntax.asName(place).ifPresent(name -> entries.add(new Entry(name, place, values.settings())));
                if (values.whole() && Syntax.asName(place).isEmpty()) {
                    problems.error(cells.get(nameColumn), "expected a name here; put an unusual one in double quotes");
                }
            }
        }
        return entries;
    }

    private static String key(Column column) {
        return Keywords.columnKey(Syntax.text(column.getTitle()));
    }

    public List<Values> values(Table table, List<String> known, List<String> required) {
        List<Column> columns = table.getHeader().getColumns();
        List<Optional<Function<Expr, Setting>>> readers = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        for (Column column : columns) {
            String key = key(column);
            if (keys.contains(key)) {
                problems.error(column, "column " + Wording.quote(key) + " is given twice; remove one");
            } else if (!known.contains(key)) {
                problems.misspelt(column.getTitle(), "column", key, known);
            }
            readers.add(known.contains(key) && !keys.contains(key) ? reader(key, column) : Optional.empty());
            keys.add(known.contains(key) ? key : Wording.nearest(key, known).orElse(key));
        }
        required.stream().filter(key -> !keys.contains(key)).forEach(key -> problems.error(table, lacking(table, key)));
        List<Values> rows = new ArrayList<>();
        int previousLine = -1;
        for (Row row : table.getRows()) {
            int line = problems.locate(row).line();
            if (row.getCells().size() == columns.size()) {
                rows.add(new Values(row, true, settings(row, readers)));
            } else if (line != previousLine) {
                rows.add(new Values(row, false, new Settings()));
                problems.error(row, wrongLength(row, table));
            }
            previousLine = line;
        }
        return rows;
    }

    private static String lacking(Table table, String key) {
        return "the table has no column " + Wording.quote(key) + "; add it"
                + Keywords.column(Glossary.tableOf(table), key)
                        .map(column -> column.heading())
                        .filter(heading -> heading.startsWith(key + " "))
                        .map(heading -> ", as in " + Wording.quote(heading))
                        .orElse("");
    }

    private Optional<Function<Expr, Setting>> reader(String key, Column column) {
        Optional<UnitHints> hints = UnitHints.in(column.getUnit(), evaluator);
        hints.ifPresent(probed -> Glossary.of(column)
                .ifPresent(known -> problems.notes().fitUsualUnits(probed.fitting(known.dimensions()))));
        if (column.getUnit() == null || hints.isPresent()) {
            return Optional.of(cell -> new Setting(key, cell, evaluator));
        }
        return new Setting(key, column.getUnit(), evaluator)
                .quantities(List.of(1))
                .map(unit -> cell -> new Setting(key, cell, Optional.of(unit.get(0)), evaluator));
    }

    private static Settings settings(Row row, List<Optional<Function<Expr, Setting>>> readers) {
        Settings settings = new Settings();
        for (int column = 0; column < readers.size(); column++) {
            Expr value = row.getCells().get(column).getValue();
            if (value != null) {
                readers.get(column).ifPresent(reader -> settings.add(reader.apply(value)));
            }
        }
        return settings;
    }

    private String wrongLength(Row row, Table table) {
        List<Column> columns = table.getHeader().getColumns();
        List<Cell> cells = row.getCells();
        int line = problems.locate(row).line();
        if (problems.locate(cells.get(cells.size() - 1)).line() != line) {
            return "this row runs on into the next line; end it with |";
        }
        int next = table.getRows().indexOf(row) + 1;
        if (next < table.getRows().size()
                && problems.locate(table.getRows().get(next)).line() == line) {
            return "this row has an empty cell; write - for no value";
        }
        return "this row has " + Wording.count(cells.size(), "cell") + ", but the table has "
                + Wording.count(columns.size(), "column")
                + (cells.size() < columns.size() ? "; add what is missing, or - for no value" : "; remove the extra");
    }
}
