package org.gaitsmith.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.lab.internal.run.Rehearsal;
import org.gaitsmith.runtime.Axis;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.IdealServos;
import org.gaitsmith.runtime.JacobiCompensation;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "preview",
        description = {
            "Runs a Jacobi compensation controller on ideal servos, without physics.",
            "Prints each task's error until it settles. Fails unless every target is reached."
        })
final class PreviewCommand extends ModelCommand {
    private static final int MOST_ROWS = 16;

    @Parameters(paramLabel = "FILE", description = "The .gait file.")
    private Path file;

    @Option(names = "--controller", paramLabel = "NAME", description = "The controller; by default the file's first.")
    private String controllerName;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            defaultValue = "60",
            description = "The longest time to run for; by default ${DEFAULT-VALUE}.")
    private double seconds;

    /** One column of the table. */
    private record Gauge(String title, DoubleSupplier value) {}

    @Override
    public Integer call() throws BadInput {
        require(seconds > 0 && Double.isFinite(seconds), "--seconds must be greater than zero");
        Model model = read(List.of(file));
        TaskController chosen = choose(
                file,
                "task controller",
                controllerName,
                model.controllers(TaskController.class),
                TaskController::heading);
        JacobiCompensation controller =
                LoadedCode.of(file, Model.of(chosen)).create(chosen.heading(), JacobiCompensation.class);
        ControlLoop loop = new ControlLoop(controller, new IdealServos(controller.startPosture()));
        List<Gauge> gauges = gauges(controller, loop);

        out().println(Diagnostic.printable(
                chosen.name() + " on " + chosen.robot().name() + ", with ideal servos"));
        out().println(gauges.stream().map(Gauge::title).collect(Collectors.joining("  ")));
        Status status = loop.step();
        boolean endless = chosen.repeats();
        for (int row = 0; status == Status.MOVING && loop.time() < seconds; row++) {
            print(gauges);
            if (endless && loop.time() >= chosen.playTime()) {
                endless = false;
                Rehearsal.returnToStart(controller);
            }
            double next = Math.min(seconds, (row + 1) * 0.2 * (1 + row / MOST_ROWS));
            status = loop.runUntilSettled(next - loop.time() - controller.period() / 2);
        }
        print(gauges);
        if (status != Status.REACHED) {
            throw new BadInput(chosen.heading().location(), failure(status));
        }
        out().println("Reached every target after " + Wording.number(loop.time()) + " s");
        return 0;
    }

    private static String failure(Status status) {
        return switch (status) {
            case UNREACHABLE -> "a target is out of reach; the table's last row shows the residual";
            case MOVING -> "the robot is still moving; raise the gains or --seconds";
            default -> "the arithmetic overflowed; check the model's magnitudes";
        };
    }

    private static List<Gauge> gauges(JacobiCompensation controller, ControlLoop loop) {
        List<Gauge> gauges = new ArrayList<>(List.of(new Gauge("time (s)", loop::time)));
        for (Task task : controller.tasks()) {
            String name = Diagnostic.printable(task.name());
            if (task.axes().stream().anyMatch(axis -> axis.compareTo(Axis.RX) < 0)) {
                gauges.add(new Gauge(name + " error (mm)", () -> 1000 * task.positionResidual()));
            }
            if (task.axes().stream().anyMatch(axis -> axis.compareTo(Axis.RX) >= 0)) {
                gauges.add(new Gauge(name + " error (deg)", () -> Math.toDegrees(task.orientationResidual())));
            }
        }
        return gauges;
    }

    private void print(List<Gauge> gauges) {
        out().println(gauges.stream()
                .map(gauge -> String.format(
                        Locale.ROOT,
                        "%" + gauge.title().length() + ".3f",
                        gauge.value().getAsDouble()))
                .collect(Collectors.joining("  ")));
    }
}
