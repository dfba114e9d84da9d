package org.gaitsmith.internal.dsl.csv;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.csv.Spreadsheet.Cell;
import org.gaitsmith.internal.dsl.csv.Spreadsheet.Line;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.model.BuiltInServos;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.ServoFigure;
import org.gaitsmith.internal.model.ServoType;

/** Reads the rows of an actuator sheet, and checks them against the robot. */
final class ActuatorRows {
    private static final int MOST_LISTED = 12;

    private final ActuatorColumns columns;
    private final Robot robot;
    private final Consumer<Diagnostic> warnings;
    private final Map<String, Coordinate> joints = new LinkedHashMap<>();
    private final Map<String, Line> seen = new HashMap<>();

    private ActuatorRows(ActuatorColumns columns, Robot robot, Consumer<Diagnostic> warnings) {
        this.columns = columns;
        this.robot = robot;
        this.warnings = warnings;
        robot.coordinates().forEach(joint -> joints.put(joint.name(), joint));
    }

    /** Reports the first error of every row. */
    static List<ActuatorSheet.Row> read(ActuatorColumns columns, Robot robot, Consumer<Diagnostic> warnings)
            throws BadInput {
        ActuatorRows reader = new ActuatorRows(columns, robot, warnings);
        Map<String, ActuatorSheet.Row> rows = new HashMap<>();
        Set<Diagnostic> errors = new LinkedHashSet<>();
        for (Line line : columns.sheet().rows()) {
            try {
                ActuatorSheet.Row row = reader.row(line);
                if (!row.figures().isEmpty()) {
                    rows.put(row.joint().name(), row);
                }
            } catch (BadInput wrong) {
                errors.addAll(wrong.diagnostics());
            }
        }
        if (!errors.isEmpty()) {
            throw new BadInput(List.copyOf(errors));
        }
        if (rows.isEmpty()) {
            throw new BadInput(
                    columns.sheet().header().location(),
                    "no joint has a figure or a servo under this header; add a row for each joint");
        }
        Map<Boolean, List<String>> given =
                reader.joints.keySet().stream().collect(Collectors.partitioningBy(rows::containsKey));
        reader.warnOfMissing(given.get(false));
        return given.get(true).stream().map(rows::get).toList();
    }

    private void warnOfMissing(List<String> missing) {
        if (!missing.isEmpty()) {
            warnings.accept(Diagnostic.warning(
                    columns.sheet().header().location(),
                    "the sheet says nothing of "
                            + missing.stream()
                                    .limit(MOST_LISTED)
                                    .map(Wording::quote)
                                    .collect(Collectors.joining(", "))
                            + (missing.size() > MOST_LISTED ? " and " + (missing.size() - MOST_LISTED) + " more" : "")
                            + ", whose figures are therefore assumed; add a row for each"));
        }
    }

    private ActuatorSheet.Row row(Line line) throws BadInput {
        Coordinate joint = joint(line);
        Optional<Cell> servoCell = columns.cell(line, ActuatorColumns.SERVO);
        Optional<ServoType> servo =
                servoCell.isPresent() ? Optional.of(servo(servoCell.get(), joint)) : Optional.empty();
        Optional<Cell> gainCell = columns.cell(line, ActuatorColumns.GAIN);
        Optional<Integer> gain = gainCell.isPresent() ? Optional.of(gain(gainCell.get(), servo)) : Optional.empty();
        Map<ServoFigure, Double> stated = new EnumMap<>(ServoFigure.class);
        for (ServoFigure figure : ServoFigure.values()) {
            Optional<Cell> cell = columns.cell(line, figure.spelling());
            if (cell.isPresent()) {
                stated.put(figure, figure(cell.get(), figure, joint));
            }
        }
        return new ActuatorSheet.Row(joint, servo, gain, stated);
    }

    private Coordinate joint(Line line) throws BadInput {
        Cell cell = line.cell(columns.byKey().get(ActuatorColumns.JOINT).index());
        String name = cell.text();
        if (!joints.containsKey(name)) {
            throw new BadInput(cell.location(), whyUndriven(name));
        }
        Line first = seen.putIfAbsent(name, line);
        if (first != null) {
            throw new BadInput(
                    cell.location(),
                    Wording.quote(name) + " already has a row on line "
                            + first.location().line() + "; remove one");
        }
        return joints.get(name);
    }

    private String whyUndriven(String name) {
        if (name.isEmpty()) {
            return "this row names no joint; name one, or start the row with '# ' to make it a comment";
        }
        Optional<Joint> other = IntStream.range(0, robot.tree().size())
                .mapToObj(link -> robot.tree().get(link).joint())
                .filter(joint -> joint.name().equals(name))
                .findFirst();
        return other.map(joint -> Wording.quote(name)
                        + (joint.moves()
                                ? " mimics "
                                        + Wording.quote(robot.coordinates()
                                                .get(joint.drive().coordinate())
                                                .name())
                                : " is fixed")
                        + ", so it has no drive of its own; remove this row")
                .orElseGet(() -> Wording.unknown("joint", name, joints.keySet()));
    }

    private static ServoType servo(Cell cell, Coordinate joint) throws BadInput {
        if (!joint.type().turns()) {
            throw new BadInput(
                    cell.location(),
                    Wording.quote(joint.name()) + " slides, but a servo turns; give its figures instead");
        }
        String name = cell.text().toUpperCase(Locale.ROOT).replaceAll("[-\\s]+", "_");
        return BuiltInServos.named(name)
                .orElseThrow(
                        () -> new BadInput(cell.location(), Wording.unknown("servo", name, BuiltInServos.names())));
    }

    private int gain(Cell cell, Optional<ServoType> servo) throws BadInput {
        if (servo.isEmpty()) {
            throw new BadInput(
                    cell.location(), "a gain belongs to a servo; name one under 'servo', or give 'stiffness'");
        }
        ActuatorColumns.Column column = columns.byKey().get(ActuatorColumns.GAIN);
        Quantity gain = columns.sheet().quantity(cell);
        int highest = servo.get().family().highestGain();
        if (column.unit().isPresent()
                || !gain.isPlain()
                || gain.value() < 1
                || gain.value() > highest
                || gain.value() != Math.rint(gain.value())) {
            throw new BadInput(
                    column.unit().isPresent() ? column.heading().location() : cell.location(),
                    "'gain' is the servo's P gain register; give a whole number from 1 to " + highest
                            + ", without a unit");
        }
        return (int) gain.value();
    }

    private double figure(Cell cell, ServoFigure figure, Coordinate joint) throws BadInput {
        ActuatorColumns.Column column = columns.byKey().get(figure.spelling());
        Dimension wanted = Dimension.of(figure, joint.type());
        Dimension ofOtherKind = Dimension.of(figure, joint.type().turns() ? JointType.PRISMATIC : JointType.REVOLUTE);
        Optional<Quantity> unit = column.unit();
        Quantity written = columns.sheet().quantity(cell);
        if (written.isPlain()
                && written.value() != 0
                && unit.filter(each -> each.fits(ofOtherKind)).isPresent()) {
            String clash = Wording.quote(joint.name()) + (joint.type().turns() ? " turns" : " slides")
                    + ", so the unit of " + Wording.quote(column.heading().text()) + " does not suit it";
            if (joint.type().turns() || unit.get().value() != 1) {
                throw new BadInput(cell.location(), clash + "; write " + wanted.siUnit() + " after this number");
            }
            // A sheet in SI units has one heading for hinges and slides alike.
            warnings.accept(Diagnostic.warning(
                    cell.location(),
                    clash + ", and this number is read in " + wanted.siUnit() + "; write the unit after it"));
            unit = Optional.of(new Quantity(1, wanted));
        }
        if (!written.isPlain() && !written.fits(wanted)) {
            throw new BadInput(
                    cell.location(),
                    Wording.quote(figure.spelling()) + " must be " + wanted.noun() + "; write it in " + wanted.units());
        }
        double value = written.isPlain() && written.value() == 0
                ? 0
                : columns.sheet().value(cell, unit, wanted, column.heading());
        if (value < 0 || value == 0 && !figure.mayBeZero()) {
            throw new BadInput(
                    cell.location(),
                    Wording.quote(figure.spelling())
                            + (figure.mayBeZero() ? " cannot be negative" : " must be greater than zero")
                            + "; leave the cell empty if it is not known");
        }
        return value;
    }
}
