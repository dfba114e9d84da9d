package org.gaitsmith.internal.dsl.resolve.values;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.gaitsmith.internal.dsl.keywords.Entry;
import org.gaitsmith.internal.dsl.resolve.scope.Glossary;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.syntax.Cell;
import org.gaitsmith.internal.dsl.syntax.Column;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.syntax.Literal;
import org.gaitsmith.internal.dsl.syntax.Measure;
import org.gaitsmith.internal.dsl.syntax.Row;
import org.gaitsmith.internal.dsl.syntax.Table;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;

/** Puts the blame for a cell's unit on its column's heading, where one change mends all the cells. */
final class Headings {
    private Headings() {}

    /** Empty if the value is not in a table. */
    static Optional<Column> over(Expr value) {
        if (!(value.eContainer() instanceof Cell cell)) {
            return Optional.empty();
        }
        Row row = (Row) cell.eContainer();
        List<Column> columns = ((Table) row.eContainer()).getHeader().getColumns();
        return Optional.of(row.getCells().indexOf(cell))
                .filter(index -> index < columns.size())
                .map(columns::get);
    }

    /** For a plain number that has not got the wanted dimension from its heading. False if the cell is at fault. */
    static boolean blame(Setting cell, Dimension wanted) {
        Problems problems = cell.evaluator().problems();
        Optional<Column> heading = over(cell.expression())
                .filter(column -> cell.columnUnit()
                        .map(unit -> !suitsOtherRows(column, unit.dimension()))
                        .orElseGet(() -> !isLoneSlip(column)));
        heading.ifPresent(column -> {
            String title = problems.span(column.getTitle()).text();
            String named = "column " + Wording.quote(cell.key());
            problems.error(
                    column,
                    cell.columnUnit()
                            .filter(unit -> !unit.isPlain())
                            .map(unit -> named + " " + Setting.mismatch(unit, wanted))
                            .orElse(named + " needs a unit; write " + wanted.units() + " after its name"),
                    wanted.unitChoices().stream()
                            .map(unit -> (title + " " + unit.replaceFirst("^/", "1/")).strip())
                            .toList());
        });
        return heading.isPresent();
    }

    /** Hinges and slides may share a column. */
    private static boolean suitsOtherRows(Column column, Dimension unit) {
        return Glossary.of(column)
                        .filter(entry -> entry.words().contains(Syntax.text(column.getTitle())))
                        .map(Entry::dimensions)
                        .filter(possible -> possible.size() > 1 && possible.contains(unit))
                        .isPresent()
                && ((Table) column.eContainer().eContainer()).getRows().size() > 1
                && !Glossary.tableOf(column).equals("servos");
    }

    /** Whether most cells of a column have units of their own. */
    private static boolean isLoneSlip(Column column) {
        Table table = (Table) column.eContainer().eContainer();
        int index = table.getHeader().getColumns().indexOf(column);
        // The first rows tell the author's habit, and a long table then takes linear time.
        Map<Boolean, Long> cells = table.getRows().stream()
                .limit(50)
                .filter(row -> index < row.getCells().size())
                .map(row -> row.getCells().get(index).getValue())
                .filter(value -> value != null
                        && !(value instanceof Literal zero && zero.getDigits().matches("[0.]+")))
                .collect(Collectors.partitioningBy(
                        value -> EcoreUtil2.eAllOfType(value, Measure.class).isEmpty(), Collectors.counting()));
        return cells.get(false) > 0 && cells.get(true) <= 1;
    }
}
