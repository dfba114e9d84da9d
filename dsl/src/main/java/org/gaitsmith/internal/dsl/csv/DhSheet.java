package org.gaitsmith.internal.dsl.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.csv.Spreadsheet.Cell;
import org.gaitsmith.internal.dsl.csv.Spreadsheet.Line;
import org.gaitsmith.internal.dsl.description.Plausibility;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.dsl.units.Units;
import org.gaitsmith.internal.model.Location;

/** Turns a Denavit-Hartenberg table in a spreadsheet into a model's text. What the file leaves open is asked for, never guessed. */
public final class DhSheet {
    private static final List<String> CENTRE = List.of("comx", "comy", "comz");
    private static final List<String> TENSOR = List.of("ixx", "iyy", "izz", "ixy", "ixz", "iyz");

    /** The model's headings, in their order. */
    private static final List<String> HEADINGS = List.of(
            "joint",
            "type",
            "axis",
            "alpha deg",
            "a m",
            "d m",
            "theta deg",
            "mass kg",
            "com m",
            "inertia kg*m^2",
            "limits deg",
            "speed rad/s",
            "effort N*m");

    private static final Pattern EITHER_WAY = Pattern.compile("(?:\u00B1|\\+/?-)\\s*(.+)");
    private static final Pattern RANGE_MARK = Pattern.compile("\\s*(\\.{2,3}|\u2026|~|\\bto\\b)\\s*");
    private static final int MOST_FINDINGS = 100;

    private final Hints hints;
    private final Spreadsheet sheet;
    private final List<Diagnostic> found = new ArrayList<>();
    private final DhColumns columns;

    /** What the command line says: "standard" or "modified", and the units of plain angles and lengths. */
    public record Hints(Optional<String> convention, Optional<Quantity> angles, Optional<Quantity> lengths) {}

    private DhSheet(Path file, Hints hints) throws BadInput {
        this.hints = hints;
        sheet = Spreadsheet.read(file, DhColumns::isHeader, "the columns alpha, a, d and theta");
        columns = new DhColumns(sheet.header(), found);
    }

    /** Unformatted, with one limb on a massless base. Each line's place in the spreadsheet is known to the text. */
    public static SourceText model(Path file, String robotHead, Hints hints, Consumer<Diagnostic> warnings)
            throws BadInput {
        DhSheet table = new DhSheet(file, hints);
        SourceText text = table.write(file, robotHead);
        List<Diagnostic> found = table.found.stream()
                .distinct()
                .sorted(Comparator.comparing(each -> !each.isError()))
                .limit(MOST_FINDINGS)
                .toList();
        if (found.stream().anyMatch(Diagnostic::isError)) {
            throw new BadInput(found);
        }
        found.forEach(warnings);
        return text;
    }

    private SourceText write(Path file, String robotHead) throws BadInput {
        if (sheet.rows().size() > InputLimits.JOINTS) {
            throw new BadInput(
                    sheet.rows().get(InputLimits.JOINTS).location(),
                    "the table has more than the limit of " + InputLimits.JOINTS + " rows; split it");
        }
        String convention = columns.convention(hints.convention());
        DhJoints joints = new DhJoints(columns, sheet.rows(), found);
        List<Map<String, String>> rows = new ArrayList<>();
        for (Line row : sheet.rows()) {
            try {
                rows.add(row(row, rows.size() + 1, joints.of(row)));
            } catch (BadInput bad) {
                found.addAll(bad.diagnostics());
            }
        }
        List<String> headings = HEADINGS.stream()
                .filter(heading -> rows.stream().anyMatch(row -> row.containsKey(heading.split(" ")[0])))
                .toList();
        if (sheet.rows().isEmpty()) {
            found.add(Diagnostic.error(sheet.header().location(), "the table has no rows; add one for each joint"));
        }
        List<String> lines = new ArrayList<>(List.of(
                robotHead + " {",
                "body base",
                "limb arm on base {",
                "dh " + convention + " {",
                line(headings.stream())));
        List<Location> origins =
                new ArrayList<>(Collections.nCopies(lines.size(), sheet.header().location()));
        rows.forEach(row ->
                lines.add(line(headings.stream().map(heading -> row.getOrDefault(heading.split(" ")[0], "-")))));
        sheet.rows().forEach(row -> origins.add(row.location()));
        lines.addAll(List.of("}", "}", "}"));
        origins.addAll(Collections.nCopies(3, Location.startOf(file)));
        return new SourceText(file, String.join("\n", lines), origins);
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |"));
    }

    /** The cells that the model's row has, by their column. */
    private Map<String, String> row(Line row, int number, DhJoints.Joint joint) throws BadInput {
        columns.requireFourParameters(row);
        boolean slides = joint.slides();
        Dimension travel = slides ? Dimension.LENGTH : Dimension.ANGLE;
        double offset = given(row, "offset") ? value(columns.cell(row, "offset"), "offset", travel) : 0;
        Map<String, String> cells = new HashMap<>(Map.of(
                "joint", Spelling.name(name(row, number)),
                "type", joint.type(),
                "alpha", degrees(value(row, "alpha", Dimension.ANGLE)),
                "a", Numbers.exact(value(row, "a", Dimension.LENGTH)),
                "d", Numbers.exact(value(joint.d(), "d", Dimension.LENGTH) + (slides ? offset : 0)),
                "theta", degrees(value(joint.theta(), "theta", Dimension.ANGLE) + (slides ? 0 : offset))));
        if (joint.reversed()) {
            cells.put("axis", "-z");
        }
        if (given(row, "mass")) {
            cells.put("mass", Numbers.exact(value(row, "mass", Dimension.MASS)));
        }
        vector(row, "com", CENTRE, Dimension.LENGTH).ifPresent(com -> cells.put("com", Spelling.vector(com)));
        vector(row, "inertia", TENSOR, Dimension.INERTIA)
                .ifPresent(parts -> cells.put("inertia", Spelling.vector(parts)));
        limits(row, travel)
                .ifPresent(ends -> cells.put(
                        "limits",
                        slides
                                ? Spelling.vector(ends) + " m"
                                : "(" + degrees(ends[0]) + ", " + degrees(ends[1]) + ")"));
        if (given(row, "speed")) {
            cells.put("speed", Numbers.exact(value(row, "speed", travel.per(Dimension.TIME))) + (slides ? " m/s" : ""));
        }
        if (given(row, "effort")) {
            cells.put(
                    "effort",
                    Numbers.exact(value(row, "effort", slides ? Dimension.FORCE : Dimension.TORQUE))
                            + (slides ? " N" : ""));
        }
        return cells;
    }

    private String name(Line row, int number) {
        String name = columns.cell(row, "joint").text();
        if (name.matches("(?i)(total|sum|summe|gesamt):?")) {
            found.add(Diagnostic.error(
                    row.location(), "this row looks like a total, not a joint; remove it, or rename the joint"));
        } else if (sheet.legacy() && !name.matches("\\p{ASCII}*")) {
            found.add(Diagnostic.warning(
                    row.location(),
                    "the file is not Unicode, so " + Wording.quote(name)
                            + " was read as Windows-1252; if that is wrong, save it as UTF-8"));
        }
        return name.isEmpty()
                ? "joint" + number
                : DhCell.plain(name).matches("\\d+([.,]0+)?")
                        ? "joint" + DhCell.plain(name).split("[.,]")[0]
                        : name;
    }

    private boolean given(Line row, String key) {
        return !columns.cell(row, key).text().matches("[-x]?");
    }

    /** From one cell of three numbers, or from a column for each part. */
    private Optional<double[]> vector(Line row, String key, List<String> parts, Dimension wanted) throws BadInput {
        if (given(row, key)) {
            Cell cell = columns.cell(row, key);
            List<Cell> numbers = list(cell);
            if (numbers.size() != 3) {
                throw new BadInput(
                        cell.location(),
                        cell.quoted() + " is not three numbers; write them as in [0, 0.1, 0.2], or give the columns "
                                + String.join(", ", parts));
            }
            return Optional.of(numbers.stream()
                    .mapToDouble(number -> value(number, key, wanted))
                    .toArray());
        }
        if (parts.stream().noneMatch(part -> given(row, part))) {
            return Optional.empty();
        }
        if (parts.equals(TENSOR) && !parts.subList(0, 3).stream().allMatch(columns::has)) {
            throw new BadInput(
                    sheet.header().location(), "an inertia needs all of 'Ixx', 'Iyy' and 'Izz'; add what is missing");
        }
        int count = parts.stream().skip(3).anyMatch(part -> given(row, part)) ? parts.size() : 3;
        return Optional.of(parts.stream()
                .limit(count)
                .mapToDouble(part -> parts.indexOf(part) < 3 || given(row, part) ? value(row, part, wanted) : 0)
                .toArray());
    }

    /** Commas part the numbers unless semicolons do, or they are decimal ones between spaces. */
    private List<Cell> list(Cell cell) {
        String text = DhCell.plain(cell.text())
                .replaceFirst("^[(\\[](.*)[)\\]]$", "$1")
                .strip();
        String between = text.contains(";") ? ";" : text.contains(", ") ? ", " : text.contains(" ") ? " " : ",";
        return Stream.of(text.split(between, 8))
                .map(part -> cell.readAs(part.strip()))
                .toList();
    }

    private Optional<double[]> limits(Line row, Dimension travel) throws BadInput {
        if (given(row, "lower") != given(row, "upper") && columns.has("lower") && columns.has("upper")) {
            throw new BadInput(
                    columns.cell(row, given(row, "lower") ? "upper" : "lower").location(),
                    "the limit "
                            + columns.cell(row, given(row, "lower") ? "lower" : "upper")
                                    .quoted() + " lacks its other end; give both, or neither");
        }
        if (given(row, "lower")) {
            return Optional.of(new double[] {value(row, "lower", travel), value(row, "upper", travel)});
        }
        if (!given(row, "range")) {
            return Optional.empty();
        }
        Cell cell = columns.cell(row, "range");
        String text = DhCell.plain(cell.text());
        Matcher eitherWay = EITHER_WAY.matcher(text);
        if (eitherWay.matches()) {
            double end = value(cell.readAs(eitherWay.group(1)), "range", travel);
            return Optional.of(new double[] {-end, end});
        }
        List<Cell> ends = text.length() > InputLimits.NAME_LENGTH
                ? List.of()
                : text.matches("[(\\[].*[)\\]]")
                        ? list(cell)
                        : Stream.of(RANGE_MARK.split(text)).map(cell::readAs).toList();
        if (ends.size() != 2) {
            throw new BadInput(cell.location(), cell.quoted() + " is not a range; write it as in \u00B1170 or -90..90");
        }
        // A maker's table may have the positive end first.
        return Optional.of(ends.stream()
                .mapToDouble(end -> value(end, "range", travel))
                .sorted()
                .toArray());
    }

    private double value(Line row, String key, Dimension wanted) {
        Cell cell = columns.cell(row, key);
        return value(cell.readAs(DhCell.plain(cell.text())), key, wanted);
    }

    /** Zero after an error, and for a column that is not there. */
    private double value(Cell cell, String key, Dimension wanted) {
        if (!columns.has(key)) {
            return 0;
        }
        try {
            Quantity written = sheet.quantity(cell);
            if (written.isPlain() && written.value() == 0) {
                return 0;
            }
            Optional<Quantity> unit = written.isPlain() ? unit(key, wanted, written) : Optional.empty();
            if (written.involvesPi()
                    && unit.filter(Units.DEGREE::equals).isPresent()
                    && columns.unit(key).isEmpty()) {
                found.add(Diagnostic.warning(
                        cell.location(),
                        "a multiple of pi is read in rad, whatever --angles says; so is " + cell.quoted()));
                return written.value();
            }
            double value = sheet.value(cell, unit, wanted, columns.heading(key));
            unit.flatMap(given -> likelyUnit(written.value(), given, key))
                    .ifPresent(likely -> found.add(Diagnostic.warning(
                            cell.location(),
                            cell.quoted() + " is read in " + likely + "; if so, say so in the heading")));
            return value;
        } catch (BadInput bad) {
            found.addAll(bad.diagnostics());
            return 0;
        }
    }

    private Optional<Quantity> unit(String key, Dimension wanted, Quantity written) throws BadInput {
        Cell heading = columns.heading(key);
        boolean angle = wanted.equals(Dimension.ANGLE);
        boolean length = wanted.equals(Dimension.LENGTH);
        Optional<Quantity> unit =
                columns.unit(key).or(() -> angle ? hints.angles() : length ? hints.lengths() : Optional.empty());
        if (unit.isEmpty() && !written.fits(wanted) && (angle || length)) {
            throw new BadInput(
                    heading.location(),
                    "the table does not say what " + heading.quoted() + " is measured in; give "
                            + (angle ? "--angles deg or --angles rad" : "--lengths m or --lengths mm"));
        }
        Predicate<String> inSi = other -> columns.has(other)
                && columns.unit(other)
                        .or(() -> other.equals("a") ? hints.lengths() : Optional.empty())
                        .filter(own -> own.value() == 1)
                        .isPresent();
        if (unit.isEmpty() && wanted.equals(Dimension.INERTIA) && inSi.test("a") && inSi.test("mass")) {
            found.add(
                    Diagnostic.warning(
                            sheet.header().location(),
                            "the inertias have no unit, and are read in kg*m^2 like the table's kg and m; put the unit in their headings"));
            return Optional.of(new Quantity(1, wanted));
        }
        return unit;
    }

    private static Optional<String> likelyUnit(double number, Quantity unit, String key) {
        boolean turn = List.of("alpha", "theta", "offset").contains(key);
        if (unit.fits(Dimension.ANGLE)
                && unit.value() == 1
                && (turn ? Math.abs(number) > 2.01 * Math.PI : Plausibility.looksLikeDegrees(number))) {
            return Optional.of("rad, but looks like degrees");
        }
        if (unit.equals(Units.DEGREE) && Plausibility.looksLikeRadians(number)) {
            return Optional.of("degrees, but looks like rad");
        }
        return unit.fits(Dimension.LENGTH) && unit.value() == 1 && Plausibility.looksLikeMillimetres(number)
                ? Optional.of("m, but looks like mm")
                : Optional.empty();
    }

    /** For a column in degrees. */
    private static String degrees(double radians) {
        return Spelling.angle(radians).replace(" deg", "");
    }
}
