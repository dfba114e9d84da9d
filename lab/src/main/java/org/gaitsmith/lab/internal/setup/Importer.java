package org.gaitsmith.lab.internal.setup;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gaitsmith.internal.dsl.csv.DhSheet;
import org.gaitsmith.internal.dsl.format.Formatter;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.urdf.Urdf;
import org.gaitsmith.internal.dsl.urdf.UrdfBodies;
import org.gaitsmith.internal.dsl.urdf.UrdfReader;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;

/** Turns a URDF or a spreadsheet into a formatted model that is known to be sound. */
public final class Importer {
    private Importer() {}

    public static String urdf(
            Path file,
            boolean floating,
            Optional<WalkingSetup.Feet> feet,
            Equipment equipment,
            Consumer<Diagnostic> warnings,
            Consumer<String> progress)
            throws BadInput {
        Urdf urdf = UrdfReader.read(file);
        urdf.warnings().forEach(warnings);
        UrdfBodies bodies = new UrdfBodies(urdf);
        Robot robot = checked(bodies.asModel(), warnings);
        String name = Spelling.name(robotName(urdf.name()));
        String drives = Fittings.drives(robot, equipment, warnings);
        WalkingSetup.Additions additions = feet.isPresent()
                ? new WalkingSetup(urdf, robot, feet.get(), equipment, warnings, progress).derive(name, drives)
                : new WalkingSetup.Additions(
                        (equipment.imu().isPresent()
                                        ? Fittings.imu(robot, equipment.imu().get())
                                        : "")
                                + drives,
                        "");
        String text = "robot " + name + (floating || urdf.floating() || feet.isPresent() ? " floating" : " fixed")
                + " {\n" + bodies.text() + "\n" + additions.members() + "}\n" + additions.declarations();
        SourceText model = new SourceText(
                file, text, Collections.nCopies((int) text.lines().count(), Location.startOf(file)));
        checked(model, repeated -> {});
        return formatted(model);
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
        Reading reading = GaitCompiler.check(List.of(text.file()), file -> text);
        Model model = reading.model().orElseThrow(() -> new BadInput(reading.diagnostics()));
        reading.diagnostics().forEach(warnings);
        return model.robots().get(0);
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
