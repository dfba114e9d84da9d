package org.gaitsmith.internal.dsl.resolve.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.gaitsmith.internal.dsl.description.BodiesText;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.parse.ParsedFile;
import org.gaitsmith.internal.dsl.parse.SourceParser;
import org.gaitsmith.internal.dsl.resolve.scope.DependencyOrder;
import org.gaitsmith.internal.dsl.resolve.scope.Inherited;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.syntax.FrameDecl;
import org.gaitsmith.internal.dsl.syntax.Import;
import org.gaitsmith.internal.dsl.syntax.PostureDecl;
import org.gaitsmith.internal.dsl.syntax.RobotDecl;
import org.gaitsmith.internal.dsl.syntax.RobotMember;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Wording;

/** Loads files and what they import, each once. */
public final class Imports {
    private final Sources sources;
    private final Problems problems;
    private final Map<Path, Optional<ModelFile>> loaded = new LinkedHashMap<>();
    private final Deque<ModelFile> pending = new ArrayDeque<>();
    private final Set<Path> dataFiles = new LinkedHashSet<>();
    private int fileLimit;

    public Imports(Sources sources, Problems problems) {
        this.sources = sources;
        this.problems = problems;
    }

    /** Returns the files that parse, each after those it imports. */
    public List<ModelFile> load(List<Path> files) {
        fileLimit = files.size() + InputLimits.FILES;
        files.forEach(this::load);
        while (!pending.isEmpty()) {
            ModelFile file = pending.poll();
            for (Import written : file.parsed.root().getImports()) {
                follow(written)
                        .ifPresentOrElse(
                                imported -> file.imports.put(imported, written), () -> file.importsSound = false);
            }
        }
        List<ModelFile> order = DependencyOrder.of(
                loaded.values().stream().flatMap(Optional::stream).toList(),
                file -> List.copyOf(file.imports.keySet()),
                this::reportCycle);
        for (ModelFile file : order) {
            for (ModelFile imported : file.imports.keySet()) {
                file.visible.addAll(imported.visible);
                file.importsSound &= imported.importsSound;
            }
            file.visible.add(file);
        }
        return order;
    }

    /** Every file that was read, by its real path. */
    public List<Path> paths() {
        return Stream.concat(loaded.keySet().stream(), dataFiles.stream()).toList();
    }

    /**
     * The bodies of the first robot's URDF or MJCF file, as if they were declared. An IMU or a posture that one of the
     * robots declares goes before the file's. Empty after an error.
     */
    public Optional<RobotDecl> described(List<RobotDecl> lineage) {
        RobotDecl robot = lineage.get(0);
        List<RobotMember> own =
                lineage.stream().flatMap(each -> each.getMembers().stream()).toList();
        boolean hasImu = lineage.stream()
                .flatMap(each -> EcoreUtil2.getAllContentsOfType(each, FrameDecl.class).stream())
                .anyMatch(FrameDecl::isImu);
        return dataFile(robot, robot.getUrdf()).flatMap(file -> {
            try {
                Description read = RobotFiles.read(file)
                        .besidePostures(own.stream()
                                .filter(PostureDecl.class::isInstance)
                                .map(RobotMember::getName)
                                .collect(Collectors.toSet()));
                read.warnings().forEach(problems::add);
                read.files().forEach(other -> dataFiles.add(SourceText.identity(other)));
                ParsedFile parsed = SourceParser.parse(new BodiesText(
                                hasImu ? read.withoutImu() : read,
                                Optional.of(read.links()
                                        .get(0)
                                        .location()
                                        .file()
                                        .toAbsolutePath()
                                        .getParent()))
                        .asModel());
                problems.register(parsed);
                return Optional.of((RobotDecl) parsed.root().getDeclarations().get(0));
            } catch (BadInput bad) {
                bad.diagnostics().forEach(problems::add);
                return Optional.empty();
            }
        });
    }

    /** A file of data that a declaration names. Empty after an error. */
    public Optional<Path> dataFile(EObject place, String written) {
        Optional<Path> file = existing(place, "read", written);
        file.map(SourceText::identity).ifPresent(dataFiles::add);
        return file;
    }

    /** A file that a tool writes, and that need not exist yet. */
    public Optional<Path> optionalFile(EObject place, String written) {
        try {
            Path file = beside(place, written);
            dataFiles.add(SourceText.identity(file));
            return Optional.of(file);
        } catch (InvalidPathException invalid) {
            return existing(place, "use", written);
        }
    }

    private Path beside(EObject place, String written) {
        return problems.fileOf(Inherited.origin(place))
                .source()
                .file()
                .resolveSibling(written.replace('\\', '/'))
                .normalize();
    }

    private Optional<ModelFile> follow(Import written) {
        return existing(written, "import", written.getFile()).flatMap(file -> {
            if (loaded.size() >= fileLimit && !loaded.containsKey(SourceText.identity(file))) {
                problems.error(
                        written, "the model has more than the limit of " + InputLimits.FILES + " imports; merge some");
                return Optional.empty();
            }
            return load(file);
        });
    }

    /** A path from the model's own folder, written with either kind of slash. */
    private Optional<Path> existing(EObject place, String verb, String written) {
        String trouble;
        try {
            Path file = beside(place, written);
            if (Files.isRegularFile(file)) {
                return Optional.of(file);
            }
            trouble = "there is no file " + file + "; give its path from this file's folder";
        } catch (InvalidPathException invalid) {
            trouble = "this is not a usable path; rename the file";
        }
        problems.error(place, "cannot " + verb + " " + Wording.quote(written) + ": " + trouble);
        return Optional.empty();
    }

    private Optional<ModelFile> load(Path file) {
        return loaded.computeIfAbsent(SourceText.identity(file), identity -> {
            try {
                ModelFile parsed = new ModelFile(SourceParser.parse(RobotFiles.modelText(file, sources)));
                problems.register(parsed.parsed);
                pending.add(parsed);
                return Optional.of(parsed);
            } catch (BadInput bad) {
                bad.diagnostics().forEach(problems::add);
                return Optional.empty();
            }
        });
    }

    private void reportCycle(List<ModelFile> cycle) {
        ModelFile closer = cycle.get(0);
        closer.importsSound = false;
        problems.error(
                closer.imports.get(cycle.get(1 % cycle.size())),
                "files import each other: "
                        + DependencyOrder.describe(
                                cycle, file -> file.path().getFileName().toString())
                        + "; move what they share into a file of its own");
    }
}
