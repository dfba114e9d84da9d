package org.gaitsmith.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.csv.DhSheet;
import org.gaitsmith.internal.dsl.resolve.values.Expressions;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.dsl.units.Units;
import org.gaitsmith.internal.model.BuiltInServos;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.lab.internal.setup.Equipment;
import org.gaitsmith.lab.internal.setup.Importer;
import org.gaitsmith.lab.internal.setup.ServoBinding;
import org.gaitsmith.lab.internal.setup.WalkingSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = {
            "Writes a model from a URDF or MJCF file, or from a DH table in a .csv, .tsv or .txt file.",
            "With --feet, it rehearses gaits in physics until the robot walks, which takes up to a minute."
        })
final class ImportCommand extends ModelCommand {
    private static final double SHORTEST_PERIOD = 1e-4;
    private static final double LONGEST_PERIOD = 0.1;

    @Parameters(paramLabel = "FILE", description = "The file to read.")
    private Path file;

    @Mixin
    private OutputFile output;

    @Option(
            names = "--feet",
            paramLabel = "LEFT,RIGHT|auto",
            description = "The feet's links, or auto to find them. Adds limbs, a stance, a gait and a controller.")
    private String feet;

    @Option(
            names = "--sole",
            paramLabel = "LENGTH,WIDTH",
            description = "The sole's size in m; by default from the foot's primitives or mesh.")
    private String sole;

    @Option(
            names = "--sole-offset",
            paramLabel = "X,Y,Z",
            description = "The left sole's centre in its foot's frame, in m. The right one is mirrored.")
    private String soleOffset;

    @Option(
            names = "--actuators",
            paramLabel = "FILE.csv",
            description = "Each joint's stiffness, damping, armature, friction, effort and speed, or its servo.")
    private Path actuators;

    @Option(
            names = "--drive",
            paramLabel = "position|torque",
            description = "What the joints take; by default positions.")
    private String drive;

    @Option(names = "--period", paramLabel = "SECONDS", description = "The control cycle; by default 0.001.")
    private String period;

    @Option(names = "--imu", paramLabel = "LINK", description = "The link whose frame the IMU reports.")
    private String imu;

    @Option(
            names = "--sole-sensors",
            paramLabel = "wrench|switch|none",
            description = "What the feet can feel; by default wrenches are assumed.")
    private String soleSensors;

    @Option(
            names = "--package-path",
            paramLabel = "DIR",
            description = "A ROS package with meshes, or a folder of packages. May be repeated.")
    private List<Path> packages = new ArrayList<>();

    @Option(names = "--xacro", description = "Run your xacro on the file first. This runs the code in the file.")
    private boolean xacro;

    @Option(
            names = "--servo",
            paramLabel = "MODEL",
            description = "The joints' built-in servo. Adds a hardware block, and a cycle that its bus can carry.")
    private String servo;

    @Option(names = "--floating", description = "Make the robot floating, as --feet does.")
    private boolean floating;

    @Option(names = "--dh", paramLabel = "standard|modified", description = "A table's DH convention.")
    private String convention;

    @Option(
            names = "--angles",
            paramLabel = "deg|rad",
            description = "The unit of a table's angles where it names none.")
    private String angles;

    @Option(
            names = "--lengths",
            paramLabel = "m|cm|mm|in",
            description = "The unit of a table's lengths where it names none.")
    private String lengths;

    @Override
    public Integer call() throws BadInput {
        boolean table = file.toString().matches("(?is).*\\.(csv|tsv|txt)");
        require(!table || feet == null, "--feet needs a URDF: a table has only one limb");
        require(
                table || convention == null && angles == null && lengths == null,
                "--dh, --angles and --lengths are for tables");
        require(feet != null || sole == null && soleOffset == null, "--sole and --sole-offset need --feet");
        require(
                feet != null || drive == null && period == null && soleSensors == null,
                "--drive, --period and --sole-sensors need --feet");
        require(!table || actuators == null && imu == null, "--actuators and --imu need a URDF");
        require(!table || !xacro && packages.isEmpty(), "--xacro and --package-path need a URDF");
        packages.forEach(folder -> require(Files.isDirectory(folder), "--package-path: there is no folder " + folder));
        Equipment equipment = equipment();
        DhSheet.Hints hints = new DhSheet.Hints(
                choice("--dh", convention, "standard", "modified"),
                choice("--angles", angles, "deg", "rad").flatMap(Units::find),
                choice("--lengths", lengths, "m", "cm", "mm", "in").flatMap(Units::find));
        Optional<WalkingSetup.Feet> named = Optional.ofNullable(feet).map(this::feet);
        output.checkFree(file);
        if (actuators != null) {
            output.checkFree(actuators);
        }
        output.write(
                table
                        ? Importer.table(file, floating, hints, err()::println)
                        : Importer.robot(
                                new Importer.Source(file, xacro, packages, output.folder()),
                                floating,
                                named,
                                equipment,
                                err()::println,
                                this::show),
                out());
        return 0;
    }

    /** The model may be going to standard output. */
    private void show(String progress) {
        (output.isFile() ? out() : err()).println(Diagnostic.printable(progress));
    }

    private Equipment equipment() {
        Optional<ServoBinding> binding = Optional.ofNullable(servo).map(this::binding);
        return new Equipment(
                Optional.ofNullable(actuators),
                choice("--drive", drive, "position", "torque").equals(Optional.of("torque")),
                Optional.ofNullable(period).map(this::seconds),
                Optional.ofNullable(imu),
                choice("--sole-sensors", soleSensors, "wrench", "switch", "none")
                        .or(() -> binding.map(given -> "none"))
                        .map(word -> Sole.Sensing.valueOf(word.toUpperCase(Locale.ROOT))),
                binding,
                drive != null);
    }

    private ServoBinding binding(String name) {
        ServoBinding binding = ServoBinding.named(name)
                .orElseThrow(() -> usage("--servo: " + Wording.unknown("servo", name, BuiltInServos.names())));
        require(feet != null, "--servo needs --feet, since a hardware block binds a controller");
        require(
                !"wrench".equals(soleSensors),
                "--servo cannot know the soles' sensor boards; give --sole-sensors switch or none");
        require(!"torque".equals(drive) || binding.takesTorques(), "--servo: " + name + " takes only positions");
        return binding;
    }

    private double seconds(String text) {
        double seconds = Expressions.evaluate(text.strip())
                .filter(value -> value.isPlain() || value.fits(Dimension.TIME))
                .map(Quantity::value)
                .orElse(Double.NaN);
        require(
                seconds >= SHORTEST_PERIOD && seconds <= LONGEST_PERIOD,
                "--period takes a time from 0.0001 to 0.1 s, as in --period 0.008 or --period 8ms");
        return seconds;
    }

    private WalkingSetup.Feet feet(String text) {
        List<String> names = text.equals("auto") ? List.of() : List.of(text.split(",", -1));
        require(
                names.isEmpty() || names.size() == 2 && !names.get(0).equals(names.get(1)),
                "--feet takes auto or two links, as in --feet left_foot,right_foot");
        Optional<double[]> size = numbers("--sole", sole, 2);
        require(size.filter(sides -> Math.min(sides[0], sides[1]) <= 0).isEmpty(), "--sole must be greater than zero");
        return new WalkingSetup.Feet(
                names, size, numbers("--sole-offset", soleOffset, 3).map(Vector3::of));
    }

    private Optional<double[]> numbers(String option, String text, int count) {
        return Optional.ofNullable(text).map(given -> {
            double[] values = Stream.of(given.split(",", -1))
                    .mapToDouble(part -> Expressions.evaluate(part.strip())
                            .filter(value -> value.isPlain() || value.fits(Dimension.LENGTH))
                            .map(Quantity::value)
                            .orElse(Double.NaN))
                    .toArray();
            require(
                    values.length == count && DoubleStream.of(values).allMatch(value -> Math.abs(value) < 1e3),
                    option + " takes " + count + " lengths in m, between commas");
            return values;
        });
    }

    private Optional<String> choice(String option, String given, String... choices) {
        require(
                given == null || List.of(choices).contains(given),
                option + " must be " + Wording.either(List.of(choices)));
        return Optional.ofNullable(given);
    }
}
