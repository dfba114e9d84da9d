package org.gaitsmith.internal.generator;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SafeFiles;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.model.Location;

/** A source root that generated files are written to. It never changes a file that Gaitsmith did not generate. */
public final class OutputFolder {
    private final Path root;

    /** Counts of files. */
    public record Changes(int written, int unchanged, int removed) {}

    public OutputFolder(Path root) {
        this.root = root;
    }

    /** Makes these the only generated files in the folder. */
    public Changes replaceAll(List<JavaFile> files) throws BadInput {
        return write(files, (path, header) -> true);
    }

    /** As above, for a folder where even a file with our header may be someone's copy, which must stay. */
    public Changes replaceAll(List<JavaFile> files, Predicate<Path> ours) throws BadInput {
        return write(files, (path, header) -> ours.test(path));
    }

    /** Removes only what the same model files once generated in the same packages, so that models can share a folder. */
    public Changes update(List<JavaFile> files) throws BadInput {
        Set<List<Object>> origins = files.stream()
                .map(file -> List.<Object>of(target(file).getParent(), file.header()))
                .collect(Collectors.toSet());
        return write(files, (path, header) -> origins.contains(List.of(path.getParent(), header)));
    }

    private Changes write(List<JavaFile> files, BiPredicate<Path, String> ours) throws BadInput {
        try {
            for (JavaFile file : files) {
                checkWritable(target(file));
            }
            int removed = removeStale(files.stream().map(this::target).collect(Collectors.toSet()), ours);
            int written = 0;
            for (JavaFile file : files) {
                Path target = target(file);
                byte[] content = file.text().getBytes(StandardCharsets.US_ASCII);
                if (!Files.exists(target) || !Arrays.equals(Files.readAllBytes(target), content)) {
                    Files.createDirectories(target.getParent());
                    SafeFiles.replace(target, content);
                    written++;
                }
            }
            return new Changes(written, files.size() - written, removed);
        } catch (IOException failure) {
            throw BadInput.cannotWrite(root, failure);
        } catch (UncheckedIOException failure) {
            throw BadInput.cannotWrite(root, failure.getCause());
        }
    }

    private Path target(JavaFile file) {
        return root.resolve(file.path());
    }

    private void checkWritable(Path target) throws IOException, BadInput {
        Path step = root;
        for (Path name : root.toAbsolutePath().relativize(target.toAbsolutePath())) {
            step = step.resolve(name);
            if (Files.isSymbolicLink(step)) {
                throw new BadInput(Location.startOf(step), "this link may lead out of the output folder; remove it");
            }
        }
        if (Files.exists(target) && header(target).isEmpty()) {
            throw new BadInput(
                    Location.startOf(target),
                    "Gaitsmith did not generate this file and will not overwrite it; move it, or rename the declaration");
        }
    }

    private int removeStale(Set<Path> current, BiPredicate<Path, String> ours) throws IOException {
        if (!Files.isDirectory(root)) {
            return 0;
        }
        List<Path> others;
        try (Stream<Path> all = Files.walk(root)) {
            others = all.filter(path -> path.toString().endsWith(".java") && !current.contains(path))
                    .toList();
        }
        int removed = 0;
        for (Path other : others) {
            if (header(other).filter(header -> ours.test(other, header)).isPresent()) {
                Files.delete(other);
                removed++;
            }
        }
        return removed;
    }

    /** The first line of a generated file; empty for any other. */
    private static Optional<String> header(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return new String(stream.readNBytes(4096), StandardCharsets.US_ASCII)
                    .lines()
                    .findFirst()
                    .filter(line -> line.startsWith(JavaFile.MARK));
        }
    }
}
