package org.gaitsmith.internal.dsl.text;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.gaitsmith.internal.model.Location;

/** Finds the models in a folder. */
public final class ModelFiles {
    private ModelFiles() {}

    /** Sorted, through links, and without the folders below the root that are to be skipped. */
    public static List<Path> under(Path root, Predicate<Path> skipped) throws BadInput {
        List<Path> models = new ArrayList<>();
        if (!Files.isDirectory(root)) {
            return models;
        }
        try {
            Files.walkFileTree(
                    root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                            return !folder.equals(root) && skipped.test(folder)
                                    ? FileVisitResult.SKIP_SUBTREE
                                    : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (attributes.isRegularFile() && file.toString().endsWith(".gait")) {
                                models.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                            if (failure instanceof FileSystemLoopException || skipped.test(file)) {
                                return FileVisitResult.CONTINUE;
                            }
                            throw failure;
                        }
                    });
        } catch (IOException failure) {
            throw new BadInput(Location.startOf(root), "cannot search this folder: " + BadInput.reason(failure));
        }
        Collections.sort(models);
        return models;
    }
}
