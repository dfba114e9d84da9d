package org.gaitsmith.internal.generator;

import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.model.JavaClass;
import org.gaitsmith.internal.model.Model;

/** Where a user's own classes are looked for, beside the class path: the jars, folders and source files that were included. */
public final class UserCode {
    private static final ThreadLocal<List<Path>> INCLUDED = ThreadLocal.withInitial(List::of);

    /** Something to do while some code is included. */
    public interface Work<T> {
        T run() throws BadInput;
    }

    private UserCode() {}

    /** All code that this thread loads meanwhile can use them. */
    public static <T> T with(List<Path> paths, Work<T> work) throws BadInput {
        List<Path> before = INCLUDED.get();
        INCLUDED.set(List.copyOf(paths));
        try {
            return work.run();
        } finally {
            INCLUDED.set(before);
        }
    }

    static List<Path> sourceFiles() {
        return INCLUDED.get().stream().filter(UserCode::isSource).toList();
    }

    /** Jars and folders. */
    static List<Path> roots() {
        return INCLUDED.get().stream().filter(path -> !isSource(path)).toList();
    }

    public static boolean isSource(Path path) {
        return Files.isRegularFile(path) && path.toString().endsWith(".java");
    }

    static URL[] urls() {
        return roots().stream()
                .map(path -> {
                    try {
                        return path.toUri().toURL();
                    } catch (MalformedURLException impossible) {
                        throw new IllegalStateException(impossible);
                    }
                })
                .toArray(URL[]::new);
    }

    /** The classes of the user's own that a model names. */
    static List<JavaClass> namedBy(Model model) {
        return model.controllers().stream()
                .flatMap(controller -> controller.ownClass().stream())
                .toList();
    }
}
