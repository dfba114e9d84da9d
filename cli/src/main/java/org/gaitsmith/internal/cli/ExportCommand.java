package org.gaitsmith.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.gaitsmith.internal.dsl.mjcf.MjcfWriter;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.urdf.UrdfWriter;
import org.gaitsmith.internal.model.Robot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = {
            "Writes a robot as URDF, or as MJCF for MuJoCo.",
            "MJCF also has the drives, sensors and postures."
        })
final class ExportCommand extends ModelCommand {
    @Parameters(paramLabel = "FILE", description = "The .gait file.")
    private Path file;

    @Mixin
    private OutputFile output;

    @Option(names = "--robot", paramLabel = "NAME", description = "The robot; by default the file's first.")
    private String robotName;

    @Option(
            names = "--format",
            paramLabel = "urdf|mjcf",
            description = "By default mjcf for a .xml or .mjcf file, and otherwise urdf.")
    private String format;

    @Override
    public Integer call() throws BadInput {
        require(format == null || format.equals("urdf") || format.equals("mjcf"), "--format must be urdf or mjcf");
        boolean mjcf = format == null ? output.hasExtension(".xml", ".mjcf") : format.equals("mjcf");
        output.checkFree(file);
        Robot robot = choose(file, "robot", robotName, read(List.of(file)).robots(), Robot::heading);
        output.write(mjcf ? MjcfWriter.write(robot, err()::println) : UrdfWriter.write(robot), out());
        return 0;
    }
}
