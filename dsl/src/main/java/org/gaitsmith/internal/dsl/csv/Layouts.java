package org.gaitsmith.internal.dsl.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gaitsmith.internal.dsl.csv.Spreadsheet.Cell;
import org.gaitsmith.internal.dsl.csv.Spreadsheet.Line;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Location;

/** Finds the header and the rows in the ways that programs lay a table out. */
final class Layouts {
    /** A space stands for columns that are lined up with any number of them. */
    private static final String SEPARATORS = ",;\t| ";

    /** In bytes, as measured: a cell with its text and its place, and the copies of a character. */
    private static final int PER_CELL = 150;

    private static final int PER_CHARACTER = 6;

    private static final Pattern SPACES = Pattern.compile("[\\h\\uFEFF\\u200B\\x1A]+");
    private static final Pattern GAP = Pattern.compile("(?<=\\S)\\h++(?![(\\[])(?=\\S)");
    private static final Pattern RULE = Pattern.compile("(:?-++:?|```\\w*)?");
    private static final Pattern BRACKETED = Pattern.compile(".*\\s[(\\[]([^()\\[\\]]*+)[)\\]]");
    private static final int LONGEST_UNIT = 30;

    private final SourceText source;
    private final Predicate<List<String>> isHeader;

    /** The header first, and then all that follows it. */
    record Found(List<Line> lines, char separator) {}

    private Layouts(SourceText source, Predicate<List<String>> isHeader) {
        this.source = source;
        this.isHeader = isHeader;
    }

    static Optional<Found> find(SourceText source, Predicate<List<String>> isHeader) throws BadInput {
        Layouts layouts = new Layouts(source, isHeader);
        for (char separator : SEPARATORS.toCharArray()) {
            Optional<List<Line>> lines = layouts.table(separator);
            if (lines.isPresent()) {
                return Optional.of(new Found(layouts.withUnits(lines.get()), separator));
            }
        }
        return Optional.empty();
    }

    private Optional<List<Line>> table(char separator) throws BadInput {
        String text = source.text();
        if (text.indexOf(separator) < 0) {
            return Optional.empty();
        }
        long cells = text.chars()
                        .filter(each -> each == separator || separator == ' ' && each == '\t')
                        .count()
                + 2L * source.line(text.length());
        SourceText.requireMemory(source.file(), PER_CELL * cells + (long) PER_CHARACTER * text.length());
        List<Line> lines = new ArrayList<>();
        boolean whole = separator == ' '
                ? split(
                        new SourceText(
                                source.file(),
                                GAP.matcher(text).replaceAll("\t").replaceAll("(?m)^\\h++|(?<=^#)\t", "")),
                        '\t',
                        lines)
                : split(source, separator, lines);
        Optional<List<Line>> table = below(lines, UnaryOperator.identity())
                .or(() -> below(lines, Layouts::uncommented))
                .or(() -> turned(lines));
        if (table.isPresent() && !whole) {
            throw new BadInput(
                    new Location(
                            source.file(),
                            lines.get(lines.size() - 1).location().line() + 1,
                            1),
                    "a quoted cell never ends; close it with \"");
        }
        if (table.isPresent() && separator == ' ') {
            requireFull(table.get());
        }
        return table;
    }

    private boolean heads(Line line) {
        return line.cells().size() > 1 && isHeader.test(line.texts());
    }

    private Optional<List<Line>> below(List<Line> lines, UnaryOperator<Line> asHeader) {
        for (int index = 0; index < lines.size(); index++) {
            Line header = asHeader.apply(lines.get(index));
            if (heads(header)) {
                Line written = lines.get(index);
                return Optional.of(Stream.concat(
                                Stream.of(header),
                                lines.stream()
                                        .skip(index + 1L)
                                        .filter(line -> !line.texts().equals(written.texts())
                                                && !line.isComment()
                                                && !isRule(line)))
                        .toList());
            }
        }
        return Optional.empty();
    }

    /** NumPy writes its header as a comment, and Octave with a percent sign. */
    private static Line uncommented(Line line) {
        Cell first = line.cell(0);
        return first.text().matches("(?s)[#%].+")
                ? line.with(0, first.readAs(first.text().substring(1).strip()))
                : new Line(List.of(), line.location());
    }

    /** Markdown's rule under its header, or its fence. */
    private static boolean isRule(Line line) {
        return line.cells().stream().allMatch(cell -> RULE.matcher(cell.text()).matches())
                && line.cells().stream().anyMatch(cell -> cell.text().length() > 1);
    }

    /** A table whose headings run down its first column. */
    private Optional<List<Line>> turned(List<Line> all) {
        List<Line> lines = all.stream()
                .filter(line -> line.cells().stream()
                                .skip(1)
                                .anyMatch(cell -> !cell.text().isEmpty())
                        && !line.isComment()
                        && !isRule(line))
                .toList();
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        if (lines.stream().anyMatch(line -> line.cells().size() != width)) {
            return Optional.empty();
        }
        IntFunction<Line> column = index -> new Line(
                lines.stream().map(line -> line.cell(index)).toList(),
                lines.get(0).cell(index).location());
        List<Line> columns = IntStream.range(0, width)
                .mapToObj(column)
                .filter(line ->
                        line.cells().stream().anyMatch(cell -> !cell.text().isEmpty()))
                .toList();
        return Optional.of(columns).filter(any -> any.size() > 1 && heads(any.get(0)));
    }

    /** Between spaces, nothing shows which cell is the empty one. */
    private static void requireFull(List<Line> table) throws BadInput {
        int width = table.get(0).cells().size();
        for (Line row : table) {
            if (row.cells().size() != width) {
                throw new BadInput(
                        row.location(),
                        "this row has " + Wording.count(row.cells().size(), "cell")
                                + " between spaces, but the header has " + width
                                + "; separate the columns with commas");
            }
        }
    }

    /** A first row that holds units and no number belongs to the headings. Beside two units or more, a word is a remark. */
    private List<Line> withUnits(List<Line> table) throws BadInput {
        if (table.size() < 2) {
            return table;
        }
        Line header = table.get(0);
        Map<Integer, String> units = new TreeMap<>();
        boolean remarks = false;
        for (int column = 0; column < table.get(1).cells().size(); column++) {
            String unit = table.get(1).cell(column).text().replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
            if (unit.matches("(?is)[^\\p{L}]*\\d.*|.*(\\bpi\\b|\u03C0).*")
                    || column >= header.cells().size() && !unit.isEmpty()) {
                return table;
            }
            if (!unit.matches("(?i)-?|units?:?")) {
                boolean known = unit.length() < LONGEST_UNIT && Title.unit(unit).isPresent();
                remarks |= !known;
                units.computeIfAbsent(column, absent -> known ? unit : null);
            }
        }
        if (units.size() < (remarks ? 2 : 1)) {
            return table;
        }
        List<Cell> headings = new ArrayList<>(header.cells());
        for (int column : units.keySet()) {
            Cell heading = header.cell(column);
            Matcher stated = BRACKETED.matcher(heading.text());
            if (!stated.matches()) {
                headings.set(column, heading.readAs(heading.text() + " (" + units.get(column) + ")"));
            } else if (!Title.unit(stated.group(1)).equals(Title.unit(units.get(column)))) {
                throw new BadInput(
                        table.get(1).cell(column).location(),
                        heading.quoted() + " has another unit in its heading; remove one of the two");
            }
        }
        Line merged = new Line(headings, header.location());
        if (!heads(merged)) {
            throw new BadInput(
                    table.get(1).location(),
                    "this row of units does not suit the headings above it; give each unit once, as in 'a (m)'");
        }
        return Stream.concat(Stream.of(merged), table.stream().skip(2)).toList();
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
                List<Cell> cells = new ArrayList<>(row.size());
                for (String text : row) {
                    cells.add(new Cell(
                            SPACES.matcher(text).replaceAll(" ").strip(),
                            new Location(source.file(), line, cells.size() + 1)));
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
}
