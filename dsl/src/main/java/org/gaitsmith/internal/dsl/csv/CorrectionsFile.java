package org.gaitsmith.internal.dsl.csv;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.dsl.units.Units;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Replay;
import org.gaitsmith.internal.model.Robot;

/** Reads and writes taught corrections: format 1, with a row for each offset. */
public final class CorrectionsFile {
    private static final String MARK = "# Gaitsmith corrections: format ";
    private static final List<String> COLUMNS = List.of("trajectory", "support", "time (s)", "coordinate", "offset");

    private CorrectionsFile() {}

    public static List<Replay.Correction> read(Path file, Robot robot, List<Replay.Step> steps) throws BadInput {
        Matcher format = Pattern.compile(Pattern.quote(MARK) + "(\\d+)")
                .matcher(SourceText.readOrLegacy(file, InputLimits.FILE_BYTES).text());
        if (format.find() && !format.group(1).equals("1")) {
            throw new BadInput(
                    Location.startOf(file),
                    "these corrections have format " + format.group(1)
                            + ", which this Gaitsmith does not know; use a newer one");
        }
        Function<List<String>, List<String>> folded = cells ->
                cells.stream().map(text -> text.toLowerCase(Locale.ROOT)).toList();
        Spreadsheet sheet = Spreadsheet.read(
                file, cells -> folded.apply(cells).containsAll(COLUMNS), "the columns " + String.join(", ", COLUMNS));
        List<String> header = folded.apply(sheet.header().texts());
        List<String> coordinates = Replay.coordinates(robot);
        List<String> names =
                steps.stream().map(step -> step.motion().name()).distinct().toList();
        Map<List<Object>, Replay.Correction> corrections = new LinkedHashMap<>();
        for (Spreadsheet.Line row : sheet.rows()) {
            List<Spreadsheet.Cell> cells = COLUMNS.stream()
                    .map(column -> row.cell(header.indexOf(column)))
                    .toList();
            int channel = choice(cells.get(3), "coordinate", coordinates);
            Replay.Correction correction = new Replay.Correction(
                    names.get(choice(cells.get(0), "trajectory", names)),
                    choice(cells.get(1), "support", List.of("left", "right")) == 0,
                    sheet.value(cells.get(2), Units.find("s"), Dimension.TIME, cells.get(2)),
                    channel,
                    offset(sheet, cells.get(4), Replay.isAngle(robot, channel) ? Dimension.ANGLE : Dimension.LENGTH));
            if (steps.stream()
                    .filter(correction::isFor)
                    .noneMatch(step -> correction.time() > 0
                            && correction.time() <= step.motion().duration() + 1e-6)) {
                throw new BadInput(
                        cells.get(2).location(),
                        "this step has no such moment after its start; teach it again, or remove the row");
            }
            if (corrections.put(
                            List.of(correction.trajectory(), correction.onLeft(), correction.time(), channel),
                            correction)
                    != null) {
                throw new BadInput(row.location(), "this correction is given twice; remove one");
            }
        }
        return List.copyOf(corrections.values());
    }

    private static double offset(Spreadsheet sheet, Spreadsheet.Cell cell, Dimension dimension) throws BadInput {
        Quantity offset = sheet.quantity(cell);
        if (!offset.fits(dimension) || Math.abs(offset.value()) > Math.PI) {
            throw new BadInput(
                    cell.location(),
                    "this offset must be " + dimension.noun() + " of modest size; write it in " + dimension.units());
        }
        return offset.value();
    }

    private static int choice(Spreadsheet.Cell cell, String kind, List<String> known) throws BadInput {
        int index = known.contains(cell.text())
                ? known.indexOf(cell.text())
                : known.indexOf(cell.text().replaceFirst("^'", ""));
        if (index < 0) {
            throw new BadInput(cell.location(), Wording.unknown(kind, cell.text(), known));
        }
        return index;
    }

    public static String text(Robot robot, Collection<Replay.Correction> corrections) {
        List<String> coordinates = Replay.coordinates(robot);
        return Stream.concat(
                        Stream.of(MARK + 1, String.join(",", COLUMNS)),
                        corrections.stream()
                                .map(each -> CSVFormat.RFC4180.format(
                                        Spreadsheet.asText(each.trajectory()),
                                        each.onLeft() ? "left" : "right",
                                        Numbers.exact(each.time()),
                                        Spreadsheet.asText(coordinates.get(each.channel())),
                                        Replay.isAngle(robot, each.channel())
                                                ? Numbers.exact(Numbers.round(Math.toDegrees(each.value()), 9)) + " deg"
                                                : Numbers.exact(Numbers.round(1000 * each.value(), 9)) + " mm")))
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
