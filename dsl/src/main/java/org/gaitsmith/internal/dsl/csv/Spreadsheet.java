package org.gaitsmith.internal.dsl.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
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
 * @param legacy the file is not Unicode, so its letters outside ASCII are a guess
 */
public record Spreadsheet(Line header, List<Line> rows, char separator, boolean decimalCommas, boolean legacy) {
    private static final int BYTE_LIMIT = 256 << 20;
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern SPACES = Pattern.compile("[\\h\\uFEFF\\u200B\\x1A]+");
    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,15}(\\.\\d+)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");

    /** A cell, trimmed. Its location's column counts cells. */
    public record Cell(String text, Location location) {}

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

        List<String> texts() {
            return cells.stream().map(Cell::text).toList();
        }
    }

    /** The header is the first row of several cells that a test accepts; what it needs is said if there is none. */
    public static Spreadsheet read(Path file, Predicate<List<String>> isHeader, String need) throws BadInput {
        SourceText source = SourceText.readOrLegacy(file, BYTE_LIMIT);
        for (char separator : SEPARATORS.toCharArray()) {
            List<Line> lines = new ArrayList<>();
            boolean whole = split(source, separator, lines);
            for (int index = 0; index < lines.size(); index++) {
                if (lines.get(index).cells().size() > 1
                        && isHeader.test(lines.get(index).texts())) {
                    if (!whole) {
                        Location last = lines.get(lines.size() - 1).location();
                        throw new BadInput(
                                new Location(file, last.line() + 1, 1), "a quoted cell never ends; close it with \"");
                    }
                    return table(
                            lines.get(index),
                            lines.subList(index + 1, lines.size()),
                            separator,
                            !source.encoding().charset().name().startsWith("UTF"));
                }
            }
        }
        throw new BadInput(Location.startOf(file), "found no header row; it needs " + need);
    }

    private static Spreadsheet table(Line header, List<Line> rest, char separator, boolean legacy) throws BadInput {
        List<Line> rows = rest.stream()
                .filter(line -> !line.texts().equals(header.texts()) && !line.isComment())
                .toList();
        for (Line row : rows) {
            for (int column = 0; column < row.cells().size(); column++) {
                if (column >= header.cells().size() && !row.cell(column).text().isEmpty()) {
                    throw new BadInput(
                            row.cell(column).location(),
                            "this cell is under no heading; remove it, or quote a number that has a decimal comma");
                }
            }
        }
        boolean commas = rows.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> DECIMAL_COMMA.matcher(cell.text()).find());
        return new Spreadsheet(header, rows, separator, commas, legacy);
    }

    /** False if the text ends inside quotes. */
    private static boolean split(SourceText source, char separator, List<Line> lines) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        try (CSVParser parser = CSVParser.parse(source.text(), format)) {
            for (CSVRecord row : parser) {
                int line = source.line((int) row.getCharacterPosition());
                List<Cell> cells = new ArrayList<>();
                for (String text : row) {
                    String trimmed = SPACES.matcher(text).replaceAll(" ").strip();
                    cells.add(new Cell(trimmed, new Location(source.file(), line, cells.size() + 1)));
                }
                if (cells.stream().anyMatch(cell -> !cell.text().isEmpty())) {
                    lines.add(new Line(cells, new Location(source.file(), line, 1)));
                }
            }
            return true;
        } catch (IOException | UncheckedIOException openQuote) {
            return false;
        }
    }

    /** A cell's number, unit or small expression, such as "0,31", "90 deg" or "-pi/2". */
    public Quantity quantity(Cell cell) throws BadInput {
        if (!decimalCommas && PLAIN.matcher(cell.text()).matches()) {
            return Quantity.plain(Double.parseDouble(cell.text()));
        }
        String text = cell.text().replaceFirst("^[='](?=.)", "");
        boolean thousands = separator == ',' && text.matches("[-+]?[1-9]\\d{0,2},\\d{3}")
                || decimalCommas && text.matches("[-+]?[1-9]\\d{0,2}\\.\\d{3}")
                || text.matches(".*\\d[.,]\\d+[.,]\\d.*");
        if (thousands) {
            throw new BadInput(
                    cell.location(),
                    Wording.quote(text)
                            + " may have a thousands separator; write all numbers without one, and with one decimal mark");
        }
        if (text.matches("\\([\\d., ]+\\)")) {
            throw new BadInput(
                    cell.location(),
                    Wording.quote(text)
                            + " may be an accountant's negative number; write it with or without a minus sign");
        }
        return Expressions.evaluate(text.replace(',', '.'))
                .orElseThrow(() -> new BadInput(
                        cell.location(),
                        text.isEmpty()
                                ? "this cell is empty; give it a number"
                                : Wording.quote(text) + " is not a finite number; correct it"));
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
                    "column " + Wording.quote(heading.text()) + " must be " + wanted.noun() + "; put " + wanted.units()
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
