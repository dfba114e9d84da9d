package org.gaitsmith.internal.generator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.generator.source.JavaNames;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Heading;
import org.gaitsmith.internal.model.JavaController;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.internal.model.WalkingController;

/** The one entry point behind every front end. */
public final class GaitCompiler {
    /** Nested in every robot's class, used by generated code, or a device name on Windows. */
    private static final Pattern RESERVED =
            Pattern.compile("Joints|Frames|Limbs|Postures|Phases|Override|(?i:con|prn|aux|nul|com[1-9]|lpt[1-9])");

    private GaitCompiler() {}

    /** Reads and checks files with their imports. */
    public static Reading check(List<Path> files, Sources sources) {
        Reading reading = ModelReader.read(files, sources);
        List<Diagnostic> clashes =
                reading.model().map(GaitCompiler::classNameErrors).orElse(List.of());
        if (clashes.isEmpty()) {
            return reading;
        }
        return new Reading(
                Optional.empty(),
                Stream.concat(reading.diagnostics().stream(), clashes.stream()).toList(),
                reading.files(),
                reading.index());
    }

    public static List<JavaFile> generate(Model model) {
        List<JavaFile> files = new ArrayList<>();
        model.robots().forEach(robot -> files.addAll(new RobotSources(robot).generate()));
        model.controllers()
                .forEach(controller -> files.addAll(
                        controller instanceof WalkingController walking
                                ? WalkerSources.generate(walking)
                                : controller instanceof JavaController own
                                        ? ControllerSources.generate(own)
                                        : ControllerSources.generate((TaskController) controller)));
        model.bindings().forEach(hardware -> files.addAll(new BindingSources(hardware).generate()));
        return files;
    }

    /** Whether a robot or controller cannot have a name, because of the class that it would become. */
    public static boolean isReserved(String name) {
        return RESERVED.matcher(JavaNames.type(name)).matches();
    }

    private static List<Diagnostic> classNameErrors(Model model) {
        List<Heading> headings = Stream.of(
                        model.robots().stream().map(Robot::heading),
                        model.controllers().stream().map(ControllerModel::heading),
                        model.bindings().stream().map(Hardware::heading))
                .flatMap(kind -> kind)
                .toList();
        List<Diagnostic> errors = new ArrayList<>();
        Map<String, Heading> byFileName = new HashMap<>();
        for (Heading heading : headings) {
            String className = JavaFile.qualifiedName(heading);
            Heading first = byFileName.putIfAbsent(className.toLowerCase(Locale.ROOT), heading);
            String becomes = Wording.quote(heading.name()) + " would become the Java class " + className;
            if (first != null) {
                errors.add(Diagnostic.error(
                        heading.location(),
                        becomes + ", as does " + Wording.quote(first.name()) + " at " + first.location()
                                + "; rename one, or give it another package"));
            } else if (isReserved(heading.name())) {
                errors.add(Diagnostic.error(heading.location(), becomes + ", whose name is reserved; rename it"));
            }
        }
        return errors;
    }
}
