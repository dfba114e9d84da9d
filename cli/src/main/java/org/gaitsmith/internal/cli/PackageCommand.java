package org.gaitsmith.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SafeFiles;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.generator.UserCode;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.model.Assumptions;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "package",
        description = {"Builds the jar that runs on the robot.", "It needs only Java 17; see its own --help."})
final class PackageCommand extends HardwareCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "JAR",
            required = true,
            description = "The jar to write. Only one that this command made is replaced.")
    private Path output;

    @Mixin
    private Includes includes;

    @Override
    public Integer call() throws BadInput {
        return includes.during(this, this::run);
    }

    private Integer run() throws BadInput {
        Reading reading = check(List.of(file()));
        Hardware hardware = hardware(reading.model().orElseThrow());
        if (Files.exists(output) && !RobotJar.isOurs(output)) {
            throw new BadInput(
                    Location.startOf(output), "this file is not a packaged robot; remove it, or name another");
        }
        try {
            RobotJar jar = new RobotJar(
                    JavaFile.qualifiedName(hardware.heading()),
                    LoadedCode.of(file(), Model.of(hardware)).classes(),
                    ModelArchive.pack(file(), reading.files()));
            if (hardware.buses().stream().anyMatch(bus -> bus.adapter() == BusModel.Adapter.SOCKETCAN)) {
                jar.includeSocketCan();
            }
            for (Path include : includes.paths()) {
                if (!UserCode.isSource(include)) {
                    jar.include(include, "");
                }
            }
            Optional<String> missing = hardware.buses().stream()
                    .flatMap(bus -> bus.driver().stream())
                    .filter(driver -> !jar.hasClass(driver))
                    .findFirst();
            if (missing.isPresent()) {
                throw new BadInput(
                        hardware.heading().location(),
                        "the driver " + missing.get() + " is not at hand; give its jar or folder with --include");
            }
            Files.createDirectories(output.toAbsolutePath().getParent());
            SafeFiles.replace(output, jar.bytes());
        } catch (IOException failure) {
            throw new BadInput(Location.startOf(output), "cannot build the jar: " + BadInput.reason(failure));
        }
        Assumptions.inController(hardware.controller()).forEach(note -> out().println(Diagnostic.printable(note)));
        out().println("Wrote " + output);
        return 0;
    }
}
