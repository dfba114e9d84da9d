package org.gaitsmith.internal.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gaitsmith.internal.dsl.editor.ServoRows;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SafeFiles;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.robot.Ports;
import org.gaitsmith.lab.internal.calibrate.Calibration;
import org.gaitsmith.runtime.hardware.Binding;
import org.gaitsmith.runtime.internal.hardware.BindingConfig;
import org.gaitsmith.runtime.internal.hardware.Survey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "calibrate",
        description = {
            "Finds each joint's id, direction and zero as you move it by hand, with the torque off.",
            "It writes them into the model's hardware block."
        })
final class CalibrateCommand extends HardwareCommand {
    @Mixin
    private Ports ports;

    @Option(
            names = "--posture",
            paramLabel = "NAME",
            description = "The posture that you will set by hand; by default every joint at zero.")
    private String postureName;

    @Override
    public Integer call() throws BadInput {
        Hardware hardware = hardware(read(List.of(file())));
        Robot robot = hardware.robot();
        List<String> postures = robot.postures().stream().map(Posture::name).toList();
        require(
                postureName == null || postures.contains(postureName),
                postureName == null ? "" : "--posture: " + Wording.unknown("posture", postureName, postures));
        double[] reference = postureName == null
                ? robot.neutralPositions()
                : robot.positions(robot.postures().get(postures.indexOf(postureName)));
        SourceText source = SourceText.read(hardware.heading().location().file());
        try {
            List<Optional<ServoRows.Wiring>> wirings = measure(hardware, reference);
            if (!SourceText.read(source.file()).text().equals(source.text())) {
                throw new IOException("the file has been edited meanwhile");
            }
            String text = ServoRows.rewrite(source, hardware.heading().name(), wirings);
            Reading reading = GaitCompiler.check(
                    List.of(file()),
                    path -> SourceText.identity(path).equals(SourceText.identity(source.file()))
                            ? new SourceText(path, text)
                            : SourceText.read(path));
            reading.diagnostics().forEach(err()::println);
            if (reading.model().isEmpty()) {
                throw new IOException("the values above give these errors");
            }
            SafeFiles.replace(source.file(), source.encoding().encode(text));
        } catch (IOException failure) {
            throw new BadInput(hardware.heading().location(), BadInput.reason(failure) + "; the model is unchanged");
        }
        out().println(Diagnostic.printable("Wrote " + source.file() + ". Package it, and check it with --dry-run."));
        return 0;
    }

    private List<Optional<ServoRows.Wiring>> measure(Hardware hardware, double[] reference)
            throws BadInput, IOException {
        List<String> names =
                ports.orElse(hardware.buses().stream().map(BusModel::port).toList());
        BindingConfig config = LoadedCode.of(file(), Model.of(hardware))
                .create(hardware.heading(), Binding.class)
                .config();
        Map<Integer, Survey> surveys = new TreeMap<>();
        try {
            for (int bus = 0; bus < names.size(); bus++) {
                if (!hardware.buses().get(bus).actuators().isEmpty()) {
                    surveys.put(bus, Survey.open(config, bus, names.get(bus), null));
                }
            }
            Iterator<String> answers = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .iterator();
            return new Calibration(hardware, surveys, answers, line -> out().println(Diagnostic.printable(line)))
                    .run(reference);
        } finally {
            for (Survey survey : surveys.values()) {
                survey.close();
            }
        }
    }
}
