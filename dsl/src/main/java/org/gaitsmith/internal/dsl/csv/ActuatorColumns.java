package org.gaitsmith.internal.dsl.csv;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.model.ServoFigure;

/** Which column of an actuator sheet holds what, and in which unit. */
record ActuatorColumns(Spreadsheet sheet, Map<String, Column> byKey) {
    static final String JOINT = "joint";
    static final String SERVO = "servo";
    static final String GAIN = "gain";

    private static final List<String> FIGURES =
            Stream.of(ServoFigure.values()).map(ServoFigure::spelling).toList();
    private static final List<String> KEYS =
            Stream.concat(Stream.of(JOINT, SERVO, GAIN), FIGURES.stream()).toList();

    private static final Map<String, String> SYNONYMS = Map.of(
            "name", JOINT,
            "joint_name", JOINT,
            "p_gain", GAIN,
            "kp", "stiffness",
            "kd", "damping",
            "frictionloss", "friction",
            "torque", "effort",
            "velocity", "speed",
            "encoder_step", "encoder");

    record Column(int index, Spreadsheet.Cell heading, Optional<Quantity> unit) {}

    static ActuatorColumns read(Path file, Consumer<Diagnostic> warnings) throws BadInput {
        Spreadsheet sheet = Spreadsheet.read(
                file,
                cells -> cells.stream().anyMatch(text -> key(text).equals(JOINT))
                        && cells.stream().filter(text -> !text.isEmpty()).count() > 1,
                "a column 'joint', and others such as 'stiffness N*m/rad' or 'servo'");
        Map<String, Column> columns = new HashMap<>();
        for (int index = 0; index < sheet.header().cells().size(); index++) {
            Spreadsheet.Cell heading = sheet.header().cell(index);
            // Data sheets write a product of units with a dot, as in N.m.
            Title title = Title.of(
                    heading.text().replaceAll("(?<=[A-Za-z])\\.(?=[A-Za-z])", "*"), name -> KEYS.contains(key(name)));
            String key = key(title.name());
            if (!KEYS.contains(key)) {
                passOver(sheet, index, key, warnings);
            } else if (columns.put(key, new Column(index, heading, title.unit())) != null) {
                throw new BadInput(heading.location(), "column " + Wording.quote(key) + " is given twice; remove one");
            }
        }
        return new ActuatorColumns(sheet, columns);
    }

    private static void passOver(Spreadsheet sheet, int index, String key, Consumer<Diagnostic> warnings)
            throws BadInput {
        Spreadsheet.Cell heading = sheet.header().cell(index);
        String first = key(key.split("[_(\\[/]", 2)[0]);
        if (FIGURES.contains(first)) {
            throw new BadInput(
                    heading.location(),
                    "what follows the name in " + Wording.quote(heading.text())
                            + " is not a known unit; write one such as N*m or rad/s, or call the column 'note'");
        }
        String word = Wording.nearest(first, FIGURES).isPresent() ? first : key;
        if (Wording.nearest(word, KEYS).isPresent()) {
            throw new BadInput(heading.location(), Wording.unknown("column", word, KEYS));
        }
        boolean empty =
                sheet.rows().stream().allMatch(row -> row.cell(index).text().isEmpty());
        if (!empty && !key.matches("sources?|notes?")) {
            warnings.accept(Diagnostic.warning(
                    heading.location(),
                    (key.isEmpty() ? "this column has no heading, and" : "column " + Wording.quote(heading.text()))
                            + " is not read; call it 'note' if that is meant"));
        }
    }

    private static String key(String name) {
        String key = name.toLowerCase(Locale.ROOT).replaceAll("[-\\s]+", "_");
        return SYNONYMS.getOrDefault(key, key);
    }

    /** Empty if there is no such column, or the cell is blank or a dash. */
    Optional<Spreadsheet.Cell> cell(Spreadsheet.Line row, String key) {
        return Optional.ofNullable(byKey.get(key))
                .map(column -> row.cell(column.index))
                .filter(cell -> !cell.text().matches("[-\u2013\u2014]?"));
    }
}
