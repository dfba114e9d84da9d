package org.gaitsmith.internal.dsl.csv;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.dsl.units.Units;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Motor;

/** Reads motors from a spreadsheet, and completes the figures of one from any table. */
public final class MotorSheet {
    public static final String NAME = "motor";
    private static final String STALL = "stall_torque";
    private static final String SPEED = "no_load_speed";
    private static final String VOLTAGE = "voltage";
    private static final String RESISTANCE = "resistance";
    private static final String CONSTANT = "torque_constant";
    private static final String MASS = "mass";
    private static final String RATIO = "ratio";
    private static final String EFFICIENCY = "efficiency";

    /** The columns that hold figures. */
    public static final SortedMap<String, Dimension> FIGURES = Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(
            STALL,
            Dimension.TORQUE,
            SPEED,
            Dimension.ANGULAR_SPEED,
            VOLTAGE,
            Dimension.VOLTAGE,
            RESISTANCE,
            Dimension.RESISTANCE,
            CONSTANT,
            Dimension.TORQUE.per(Dimension.CURRENT),
            MASS,
            Dimension.MASS,
            RATIO,
            Dimension.NONE,
            EFFICIENCY,
            Dimension.NONE)));

    private static final Map<String, String> SYNONYMS = Map.of(
            "name",
            NAME,
            "drive",
            NAME,
            "weight",
            MASS,
            "gear_ratio",
            RATIO,
            "gear_efficiency",
            EFFICIENCY,
            "nominal_voltage",
            VOLTAGE,
            "terminal_resistance",
            RESISTANCE);
    private static final Pattern PERCENT = Pattern.compile("\\s*[(\\[]?%[)\\]]?$");

    private MotorSheet() {}

    /** A column that is none of ours is passed over with a warning. */
    public static List<Motor> read(Path file, Consumer<Diagnostic> warnings) throws BadInput {
        Spreadsheet sheet = Spreadsheet.read(
                file,
                cells -> cells.stream().map(text -> title(text).name()).toList().containsAll(List.of(NAME, MASS)),
                "the columns 'motor', 'mass (g)', 'stall torque (mNm)' and 'no-load speed (rpm)'");
        Map<String, Integer> columns = columns(sheet, warnings);
        Map<String, Motor> motors = new LinkedHashMap<>();
        for (Spreadsheet.Line row : sheet.rows()) {
            Map<String, Double> figures = new HashMap<>();
            for (String key : FIGURES.keySet()) {
                if (columns.containsKey(key)
                        && !row.cell(columns.get(key)).text().matches("-?")) {
                    Spreadsheet.Cell heading = sheet.header().cell(columns.get(key));
                    figures.put(key, figure(sheet, row.cell(columns.get(key)), heading, key));
                }
            }
            Spreadsheet.Cell name = row.cell(columns.get(NAME));
            if (name.text().isEmpty() || motors.containsKey(name.text())) {
                throw new BadInput(name.location(), "each motor needs a name of its own; give this one another");
            }
            motors.put(name.text(), motor(name.text(), figures, row.location()));
        }
        if (motors.isEmpty()) {
            throw new BadInput(sheet.header().location(), "there is no motor under this header; add a row");
        }
        return List.copyOf(motors.values());
    }

    private static Map<String, Integer> columns(Spreadsheet sheet, Consumer<Diagnostic> warnings) throws BadInput {
        Map<String, Integer> columns = new HashMap<>();
        for (int column = 0; column < sheet.header().cells().size(); column++) {
            Spreadsheet.Cell cell = sheet.header().cell(column);
            String key = title(cell.text()).name();
            if (key.equals(NAME) || FIGURES.containsKey(key)) {
                if (columns.put(key, column) != null) {
                    throw new BadInput(cell.location(), "column " + Wording.quote(key) + " is given twice; remove one");
                }
            } else if (FIGURES.keySet().stream().anyMatch(known -> key.matches(known + "_?[(\\[].*"))) {
                throw new BadInput(
                        cell.location(),
                        "the unit in " + Wording.quote(cell.text())
                                + " is not known; convert the column to an SI unit, or rpm");
            } else if (Wording.nearest(key, FIGURES.keySet()).isPresent()) {
                throw new BadInput(cell.location(), Wording.unknown("column", key, FIGURES.keySet()));
            } else if (!key.matches("|source|notes?")) {
                warnings.accept(Diagnostic.warning(
                        cell.location(),
                        "column " + Wording.quote(cell.text()) + " is not read; call it 'note' if that is meant"));
            }
        }
        return columns;
    }

    private static double figure(Spreadsheet sheet, Spreadsheet.Cell cell, Spreadsheet.Cell heading, String key)
            throws BadInput {
        Spreadsheet.Cell plain = new Spreadsheet.Cell(
                key.equals(RATIO) ? cell.text().replaceFirst("\\s*:\\s*1$", "") : cell.text(), cell.location());
        Optional<Quantity> unit = cell.text().endsWith("%")
                ? Optional.empty()
                : title(heading.text()).unit();
        double value = sheet.value(plain, unit, FIGURES.get(key), heading);
        if (value <= 0) {
            throw new BadInput(cell.location(), Wording.quote(key) + " must be greater than zero");
        }
        return value;
    }

    private static Title title(String text) {
        Matcher percent = PERCENT.matcher(text);
        Title title = percent.find()
                ? new Title(percent.replaceFirst(""), Units.find("%"))
                : Title.of(text, name -> FIGURES.containsKey(key(name)));
        return new Title(key(title.name()), title.unit());
    }

    private static String key(String name) {
        String key = name.toLowerCase(Locale.ROOT).replaceAll("[-\\s]+", "_");
        return SYNONYMS.getOrDefault(key, key);
    }

    /** From positive figures. Those that are missing follow from an ideal DC motor, whose stall torque is K V / R. */
    public static Motor motor(String name, Map<String, Double> figures, Location place) throws BadInput {
        double voltage = figures.getOrDefault(VOLTAGE, Double.NaN);
        double resistance = figures.getOrDefault(RESISTANCE, Double.NaN);
        double constant = figures.getOrDefault(CONSTANT, Double.NaN);
        double stall = figures.getOrDefault(STALL, constant * voltage / resistance);
        double speed = figures.getOrDefault(SPEED, voltage / constant);
        double ratio = figures.getOrDefault(RATIO, 1.0);
        double efficiency = figures.getOrDefault(EFFICIENCY, 1.0);
        if (!figures.containsKey(MASS) || Double.isNaN(stall + speed)) {
            throw new BadInput(
                    place,
                    "a motor needs its mass, and its stall torque and no-load speed or else its voltage, resistance and torque constant; add what is missing");
        }
        if (efficiency > 1) {
            throw new BadInput(place, "'efficiency' is at most 1; write a percentage with %");
        }
        double heat = Double.isNaN(resistance + constant) ? speed / stall : resistance / (constant * constant);
        return new Motor(name, stall * ratio * efficiency, speed / ratio, heat / (ratio * ratio), figures.get(MASS));
    }
}
