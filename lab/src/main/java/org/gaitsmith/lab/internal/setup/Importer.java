package org.gaitsmith.lab.internal.setup;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.gaitsmith.internal.dsl.csv.DhSheet;
import org.gaitsmith.internal.dsl.description.BodiesText;
import org.gaitsmith.internal.dsl.description.CapsuleFit;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.format.Formatter;
import org.gaitsmith.internal.dsl.mesh.MeshFiles;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.files.RobotFiles;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.urdf.Xacro;
import org.gaitsmith.internal.dsl.xml.XmlReader;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;

/** Turns a URDF, an MJCF file or a spreadsheet into a formatted model that is known to be sound. */
public final class Importer {
    private Importer() {}

    /**
     * A URDF or MJCF file, and how to read it.
     *
     * @param xacro whether to run xacro on it first
     * @param packages folders that are, or hold, the packages of its meshes
     * @param folder where the model will be, which its meshes' paths start from
     */
    public record Source(Path file, boolean xacro, List<Path> packages, Path folder) {}

    public static String robot(
            Source source,
            boolean floating,
            Optional<WalkingSetup.Feet> feet,
            Equipment stated,
            Consumer<Diagnostic> warnings,
            Consumer<String> progress)
            throws BadInput {
        Path file = source.file();
        Description read =
                RobotFiles.read(source.xacro() ? Xacro.expand("xacro", file) : XmlReader.read(file), source.packages());
        Description description = (stated.imu().isPresent() ? read.withoutImu() : read)
                .besidePostures(feet.isPresent() ? Set.of("stand") : Set.of());
        description.warnings().forEach(warnings);
        BodiesText bodies = new BodiesText(description, Optional.of(source.folder()));
        Robot robot = checked(bodies.asModel(), warnings);
        tellOfMissingMeshes(description, progress);
        String name = Spelling.name(robotName(description.name()));
        Equipment equipment = feet.isPresent()
                ? new WalkingSetup(description, robot, feet.get(), stated, repeated -> {}, repeated -> {})
                        .needed(warnings)
                : stated;
        String drives = Fittings.drives(robot, equipment, warnings) + "\n" + CapsuleFit.ofMeshes(description, progress)
                + "forbid collisions\n";
        WalkingSetup.Additions additions = feet.isPresent()
                ? new WalkingSetup(description, robot, feet.get(), equipment.fittedTo(robot), warnings, progress)
                        .derive(name, drives)
                : new WalkingSetup.Additions(
                        (equipment.imu().isPresent()
                                        ? Fittings.imu(robot, equipment.imu().get())
                                        : "")
                                + drives,
                        "");
        String text =
                "robot " + name + (floating || description.floating() || feet.isPresent() ? " floating" : " fixed")
                        + " {\n" + bodies.text() + "\n" + additions.members() + "}\n" + additions.declarations();
        Model written = sound(derived(file, text), repeated -> {});
        if (equipment.servo().isPresent()) {
            text += equipment.servo().get().hardware(written.controllers().get(0));
            sound(derived(file, text), repeated -> {});
        }
        return formatted(derived(file, text));
    }

    private static SourceText derived(Path file, String text) {
        return new SourceText(file, text, Collections.nCopies((int) text.lines().count(), Location.startOf(file)));
    }

    /** No figure of the robot depends on them, so this is no warning. */
    private static void tellOfMissingMeshes(Description description, Consumer<String> progress) {
        List<Description.Surface> visible = description.links().stream()
                .flatMap(link -> link.surfaces().stream())
                .filter(Description.Surface::visible)
                .toList();
        List<Description.Surface> missing =
                visible.stream().filter(surface -> surface.file().isEmpty()).toList();
        if (!missing.isEmpty()) {
            progress.accept("Found no " + MeshFiles.KINDS + " file for " + missing.size() + " of " + visible.size()
                    + " visual meshes, such as " + Wording.quote(missing.get(0).written())
                    + "; reports show capsules for them, unless --package-path names their folder");
        }
    }

    public static String table(Path file, boolean floating, DhSheet.Hints hints, Consumer<Diagnostic> warnings)
            throws BadInput {
        String name = Spelling.name(robotName(file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "")));
        SourceText model = DhSheet.model(file, "robot " + name + (floating ? " floating" : " fixed"), hints, warnings);
        checked(model, warnings);
        return formatted(model);
    }

    /** The name as it is, unless it would clash with a class or with the declarations that come with it. */
    private static String robotName(String name) {
        return GaitCompiler.isReserved(name) || name.matches("forward|stroll|shoved|manoeuvres")
                ? name + "_robot"
                : name;
    }

    private static Robot checked(SourceText text, Consumer<Diagnostic> warnings) throws BadInput {
        return sound(text, warnings).robots().get(0);
    }

    private static Model sound(SourceText text, Consumer<Diagnostic> warnings) throws BadInput {
        Reading reading = GaitCompiler.check(List.of(text.file()), file -> text);
        Model model = reading.model().orElseThrow(() -> new BadInput(reading.diagnostics()));
        reading.diagnostics().forEach(warnings);
        return model;
    }

    private static String formatted(SourceText model) throws BadInput {
        String text = "// Imported from "
                + Spelling.quoted(model.file().getFileName().toString()) + ".\n" + Formatter.format(model);
        if (text.getBytes(StandardCharsets.UTF_8).length > InputLimits.FILE_BYTES) {
            throw new BadInput(
                    Location.startOf(model.file()),
                    "the model would be larger than a model file may be; write 'robot NAME from \"FILE\"' instead");
        }
        return text;
    }
}
