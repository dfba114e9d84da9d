package org.gaitsmith.internal.dsl.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.format.Formatter;
import org.gaitsmith.internal.dsl.parse.SourceParser;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.syntax.Column;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.syntax.HardwareDecl;
import org.gaitsmith.internal.dsl.syntax.Row;
import org.gaitsmith.internal.dsl.syntax.Table;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Span;

/** Writes ids, directions and zeros into a hardware block's tables of servos, and leaves the rest of the text as it is. */
public final class ServoRows {
    private static final List<String> COLUMNS = List.of("id", "direction", "zero");

    private ServoRows() {}

    /** Where a joint's servo is. The zero is in rad, or for a slide in m. */
    public record Wiring(int id, int direction, double zero, boolean turns) {
        String cell(String column, String columnUnit) {
            String unit = turns ? "deg" : "mm";
            return switch (column) {
                case "id" -> String.valueOf(id);
                case "direction" -> String.valueOf(direction);
                default ->
                    Numbers.exact(Math.rint(100 * (turns ? Math.toDegrees(zero) : 1000 * zero)) / 100 + 0.0)
                            + (unit.equals(columnUnit) ? "" : " " + unit);
            };
        }

        public String describe() {
            return COLUMNS.stream()
                    .map(column -> column + " " + cell(column, ""))
                    .collect(Collectors.joining(", "));
        }
    }

    private record Edit(int from, int to, String text) {}

    /** The model is sound, and there is an entry for each row of all buses in turn. A file that was formatted stays so. */
    public static String rewrite(SourceText source, String hardware, List<Optional<Wiring>> wirings) throws BadInput {
        Iterator<Optional<Wiring>> next = wirings.iterator();
        List<Edit> edits = new ArrayList<>();
        SourceParser.parse(source).root().getDeclarations().stream()
                .filter(declaration -> declaration instanceof HardwareDecl
                        && declaration.getName().equals(hardware))
                .flatMap(declaration -> ((HardwareDecl) declaration).getBuses().stream())
                .flatMap(bus -> bus.getTables().stream())
                .filter(table -> table.getKind().equals("servos"))
                .forEach(table -> edit(table.getTable(), source, next, edits));
        StringBuilder text = new StringBuilder(source.text());
        edits.stream()
                .sorted(Comparator.comparingInt(Edit::from).reversed())
                .forEach(edit -> text.replace(edit.from, edit.to, edit.text));
        return Formatter.format(source).equals(source.text())
                ? Formatter.format(new SourceText(source.file(), text.toString()))
                : text.toString();
    }

    private static void edit(Table table, SourceText source, Iterator<Optional<Wiring>> wirings, List<Edit> edits) {
        List<Column> columns = table.getHeader().getColumns();
        List<String> titles =
                columns.stream().map(column -> Syntax.text(column.getTitle())).toList();
        List<String> added =
                COLUMNS.stream().filter(title -> !titles.contains(title)).toList();
        edits.add(append(
                Syntax.extent(table.getHeader(), source),
                added.stream().map(title -> title.equals("zero") ? "zero deg" : title)));
        for (Row row : table.getRows()) {
            Optional<Wiring> wiring = wirings.next();
            edits.add(append(
                    Syntax.extent(row, source),
                    added.stream()
                            .map(title -> wiring.map(found -> found.cell(title, "deg"))
                                    .orElse("-"))));
            for (int index = 0; wiring.isPresent() && index < titles.size(); index++) {
                if (COLUMNS.contains(titles.get(index))) {
                    Span cell = Syntax.extent(row.getCells().get(index), source);
                    Expr unit = columns.get(index).getUnit();
                    edits.add(new Edit(
                            cell.offset(),
                            cell.end(),
                            wiring.get()
                                    .cell(
                                            titles.get(index),
                                            unit == null
                                                    ? ""
                                                    : Syntax.extent(unit, source)
                                                            .text())));
                }
            }
        }
    }

    private static Edit append(Span line, Stream<String> cells) {
        return new Edit(
                line.end(), line.end(), cells.map(cell -> " " + cell + " |").collect(Collectors.joining()));
    }
}
