package org.gaitsmith.internal.generator;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.JavaClass;
import org.gaitsmith.internal.model.Location;

/** The JDK's compiler did not accept some code. That is a fault of ours, unless classes of the user's own took part. */
final class Rejected extends IllegalStateException {
    private static final long serialVersionUID = 1;

    private final transient List<javax.tools.Diagnostic<? extends javax.tools.JavaFileObject>> errors;

    Rejected(List<javax.tools.Diagnostic<? extends javax.tools.JavaFileObject>> messages) {
        super("generated code does not compile: " + messages);
        errors = messages.stream()
                .filter(message -> message.getKind() == javax.tools.Diagnostic.Kind.ERROR)
                .toList();
    }

    /** An error in a source of the user's is placed there, and any other where the model names the class. */
    List<Diagnostic> explain(List<JavaClass> own, Path model) {
        return errors.stream()
                .map(error -> {
                    String message =
                            error.getMessage(Locale.ROOT).lines().findFirst().orElse("");
                    if (error.getSource() != null
                            && "file".equals(error.getSource().toUri().getScheme())) {
                        return Diagnostic.error(
                                new Location(
                                        Path.of(error.getSource().getName()),
                                        (int) Math.max(1, error.getLineNumber()),
                                        (int) Math.max(1, error.getColumnNumber())),
                                message);
                    }
                    boolean missing = error.getCode().matches("compiler.err.(cant.resolve.*|doesnt.exist)");
                    return own.stream()
                            .findFirst()
                            .map(
                                    named -> Diagnostic.error(
                                            named.location(),
                                            missing
                                                    ? "the class " + named.name()
                                                            + " is not at hand; give its jar, folder or source file with --include"
                                                            + (named.name().contains(".")
                                                                    ? ""
                                                                    : ", and name it with its package, which it must have")
                                                    : "the class " + named.name() + " does not fit here: " + message
                                                            + "; it needs the right interface, and a public constructor without arguments"))
                            .orElse(Diagnostic.error(Location.startOf(model), message));
                })
                .distinct()
                .toList();
    }
}
