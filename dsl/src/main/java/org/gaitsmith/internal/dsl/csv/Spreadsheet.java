package org.gaitsmith.internal.dsl.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gaitsmith.internal.dsl.resolve.values.Expressions;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.dsl.units.Units;
import org.gaitsmith.internal.model.Location;

/**
 * A table as a spreadsheet saves it: any common separator and encoding, and titles or empty rows around it.
 *
 * @param rows those below the header that hold anything
 * @param decimalCommas some cell has a comma between digits
 * @param surelyCommas such commas cannot be separators of thousands
 * @param legacy the file is not Unicode, so its letters outside ASCII are a guess
 */
public record Spreadsheet(Line header, List<Line> rows, boolean decimalCommas, boolean surelyCommas, boolean legacy) {
    private static final int BYTE_LIMIT = 256 << 20;
    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,15}(\\.\\d+)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[^,\\[]*\\d,\\d[^,]*");
    private static final Pattern SURE_COMMA =
            Pattern.compile("[-+]?(0,\\d+|\\d{4,},\\d+|\\d+,(\\d{1,2}|\\d{4,}))(\\D[^,]*)?");
    private static final Pattern SURE_POINT =
            Pattern.compile("[-+]?(0?\\.\\d+|\\d{4,}\\.\\d+|\\d+\\.(\\d{1,2}|\\d{4,}))([^\\d.].*)?");

    /** Numbers that may have a separator of thousands, alone or in an expression. */
    private static final Pattern GROUPED_BY_COMMA = Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2},\\d{3}(?![\\deE])");

    private static final Pattern GROUPED_BY_POINT = Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2}\\.\\d{3}(?![\\deE])");

    /**
     * A cell, trimmed. Its location's column counts cells.
     *
     * @param written what the file has, where only a part of that is read or its marks are taken off
     */
    public record Cell(String text, Location location, String written) {
        public Cell(String text, Location location) {
            this(text, location, text);
        }

        public Cell readAs(String other) {
            return new Cell(other, location, written);
        }

        public String quoted() {
            return Wording.quote(written);
        }
    }

    /** A row. A cell beyond its end is empty. */
    public record Line(List<Cell> cells, Location location) {
        public Cell cell(int column) {
            return column < cells.size()
                    ? cells.get(column)
                    : new Cell("", new Location(location.file(), location.line(), column + 1));
        }

        /** Neither "#1" nor "#DIV/0!" beside other cells is one. */
        boolean isComment() {
            String first = cell(0).text();
            return first.startsWith("# ")
                    || first.startsWith("#")
                            && cells.stream()
                                    .skip(1)
                                    .allMatch(cell -> cell.text().isEmpty());
        }

        Line with(int column, Cell other) {
            List<Cell> changed = new ArrayList<>(cells);
            changed.set(column, other);
            return new Line(changed, location);
        }

        List<String> texts() {
            return cells.stream().map(Cell::text).toList();
        }
    }

    /** The header is the first row of several cells that a test accepts; what it needs is said if there is none. */
    public static Spreadsheet read(Path file, Predicate<List<String>> isHeader, String need) throws BadInput {
        SourceText source = SourceText.readOrLegacy(file, BYTE_LIMIT);
        Layouts.Found table = Layouts.find(source, isHeader)
                .orElseThrow(() -> new BadInput(Location.startOf(file), "found no header row; it needs " + need));
        Line header = table.lines().get(0);
        List<Line> rows = table.lines().subList(1, table.lines().size());
        for (Line row : rows) {
            for (int column = header.cells().size(); column < row.cells().size(); column++) {
                if (!row.cell(column).text().isEmpty()) {
                    throw new BadInput(
                            row.cell(column).location(),
                            "this cell is under no heading; remove it, or quote a number that has a decimal comma");
                }
            }
        }
        boolean commas = any(rows, DECIMAL_COMMA);
        // "1,250" is a decimal only where something else shows that commas are, and nothing that points are.
        boolean sure = commas
                && table.separator() != ','
                && (table.separator() == ';' || any(rows, SURE_COMMA))
                && !any(rows, SURE_POINT);
        return new Spreadsheet(
                header, rows, commas, sure, !source.encoding().charset().name().startsWith("UTF"));
    }

    private static boolean any(List<Line> rows, Pattern number) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> number.matcher(cell.text()).matches());
    }

    /** A cell's number, unit or small expression, such as "0,31", "90 deg" or "-pi/2". */
    public Quantity quantity(Cell cell) throws BadInput {
        if (!decimalCommas && PLAIN.matcher(cell.text()).matches()) {
            return Quantity.plain(Double.parseDouble(cell.text()));
        }
        String text = cell.text().replaceFirst("^[='](?=.)", "");
        boolean thousands = !surelyCommas && GROUPED_BY_COMMA.matcher(text).find()
                || decimalCommas && GROUPED_BY_POINT.matcher(text).find()
                || text.matches(".*\\d[.,]\\d++[.,]\\d.*");
        if (thousands) {
            throw new BadInput(
                    cell.location(),
                    cell.quoted()
                            + " may have a thousands separator; write all numbers without one, and with one decimal mark");
        }
        if (text.matches("\\([\\d., ]+\\)")) {
            throw new BadInput(
                    cell.location(),
                    cell.quoted() + " may be an accountant's negative number; write it with or without a minus sign");
        }
        return Expressions.evaluate(text.replace(',', '.'))
                .orElseThrow(() -> new BadInput(
                        cell.location(),
                        text.isEmpty()
                                ? "this cell is empty; give it a number"
                                : cell.quoted() + " is not a finite number; correct it"));
    }

    /** A cell's value in SI units. A plain number takes the unit of its heading, and is refused if that has none. */
    public double value(Cell cell, Optional<Quantity> unit, Dimension wanted, Cell heading) throws BadInput {
        Quantity written = quantity(cell);
        if (written.isPlain()
                && written.involvesPi()
                && unit.filter(Units.DEGREE::equals).isPresent()) {
            throw new BadInput(cell.location(), "a multiple of pi is in radians, not degrees; write rad after it");
        }
        Quantity value = written.isPlain() && unit.isPresent() ? written.in(unit.get()) : written;
        if (!value.fits(wanted)) {
            throw new BadInput(
                    written.isPlain() ? heading.location() : cell.location(),
                    "column " + heading.quoted() + " must be " + wanted.noun() + "; put " + wanted.units()
                            + " in its heading");
        }
        if (Math.abs(value.value()) > InputLimits.MAGNITUDE) {
            throw new BadInput(cell.location(), "this number is too large; check its exponent");
        }
        return value.value() + 0.0;
    }

    /** Puts an apostrophe before text that a spreadsheet would take for a formula, or this class for a comment. */
    public static String asText(String text) {
        return text.matches("(?s)\\s*[-+=@#'].*") ? "'" + text : text;
    }
}
