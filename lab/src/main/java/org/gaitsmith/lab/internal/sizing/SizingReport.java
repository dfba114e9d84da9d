package org.gaitsmith.lab.internal.sizing;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Units;
import org.gaitsmith.internal.model.Motor;
import org.gaitsmith.lab.internal.report.Chart;
import org.gaitsmith.lab.internal.report.Document;
import org.gaitsmith.lab.internal.report.Table;

/** The choice of motors, with each joint's workspace over theirs as in Wollherr's Figs. 3.3 to 3.5. */
public final class SizingReport {
    private static final int MOTORS_SHOWN = 5;
    private static final double RPM = 1 / Units.RPM.value();

    private final Sizing sizing;
    private final Sizing.Round last;

    public SizingReport(Sizing sizing) {
        this.sizing = sizing;
        last = sizing.rounds().get(sizing.rounds().size() - 1);
    }

    /** The load is how far the demand goes towards the motor's line. */
    public Table choice() {
        Table table = new Table(
                List.of("Joint", "Motor", "Mass (kg)", "Load (%)", "Most rpm", "Most N m", "With spikes (N m)"));
        last.counted().joints().forEach((joint, series) -> {
            Optional<Motor> motor = Optional.ofNullable(last.choice().get(joint));
            table.add(List.of(
                    last.counted().name(joint),
                    motor.map(Motor::name).orElse("none fits"),
                    motor.map(Motor::mass).orElse(Double.NaN),
                    100 * motor.map(series::load).orElse(Double.NaN),
                    RPM * most(series.speeds()),
                    most(series.torques()),
                    most(last.raw().joints().get(joint).torques())));
        });
        return table;
    }

    private static double most(double[] values) {
        return DoubleStream.of(values).max().orElse(0);
    }

    public String verdict() {
        return sizing.failure()
                .map(failure -> "No choice holds: " + failure.message())
                .orElseGet(() -> sizing.rules().included().isEmpty()
                        ? "Chosen for the robot as modelled."
                        : "The choice holds after "
                                + Wording.count(sizing.rounds().size(), "round") + ", for a robot of "
                                + Wording.number(last.raw().robot().tree().mass()) + " kg.");
    }

    public void write(Path folder) throws BadInput {
        Table rounds = new Table(List.of("Round", "Robot (kg)", "Motors chosen (kg)", "Motors"));
        for (Sizing.Round round : sizing.rounds()) {
            rounds.add(List.of(
                    sizing.rounds().indexOf(round) + 1,
                    round.raw().robot().tree().mass(),
                    round.uncovered().isEmpty()
                            ? round.choice().values().stream()
                                    .mapToDouble(Motor::mass)
                                    .sum()
                            : Double.NaN,
                    round.choice().values().stream().map(Motor::name).distinct().collect(Collectors.joining(", "))));
        }
        Document page = new Document("Motors for " + last.raw().robot().name())
                .paragraph(verdict())
                .table(choice())
                .paragraph("A motor covers a joint if every speed and torque, made "
                        + Wording.number(100 * sizing.rules().margin())
                        + " % larger, lies under its line. Peaks of up to "
                        + Wording.number(1000 * sizing.rules().spike())
                        + " ms are taken for impacts, and a running median removes them.")
                .heading("Each round of adding the motors' mass")
                .table(rounds)
                .heading("What each joint needs, and what the motors give");
        last.counted().joints().keySet().forEach(joint -> page.chart(workspace(joint)));
        page.write(folder);
        Document.write(folder, "motors.csv", choice().csv());
    }

    private Chart workspace(int joint) {
        Demand.Series raw = last.raw().joints().get(joint);
        Demand.Series counted = last.counted().joints().get(joint);
        UnaryOperator<double[]> inRpm =
                speeds -> DoubleStream.of(speeds).map(speed -> RPM * speed).toArray();
        Chart chart = new Chart(last.counted().name(joint), "Joint speed (rpm)", "Joint torque (N m)")
                .dots("With spikes", inRpm.apply(raw.speeds()), raw.torques())
                .dots("Required", inRpm.apply(counted.speeds()), counted.torques());
        Motor chosen = last.choice().get(joint);
        // Those that come nearest to just covering it are the ones worth seeing.
        sizing.catalogue().stream()
                .sorted(Comparator.comparingDouble(motor -> motor == chosen
                        ? -1
                        : Math.abs(Math.log(
                                1e-9 + counted.load(motor) * (1 + sizing.rules().margin())))))
                .limit(MOTORS_SHOWN)
                .forEach(motor -> {
                    // A far stronger motor's line is cut off, or it would dwarf the demand.
                    double top = Math.min(motor.stall(), 2 * most(raw.torques()));
                    chart.line(
                            motor.name() + (motor == chosen ? " (chosen)" : ""),
                            new double[] {RPM * motor.speed() * (1 - top / motor.stall()), RPM * motor.speed()},
                            new double[] {top, 0});
                });
        return chart;
    }
}
