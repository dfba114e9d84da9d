package org.gaitsmith.internal.dsl.resolve.scope;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gaitsmith.internal.dsl.syntax.Declaration;
import org.gaitsmith.internal.dsl.syntax.DottedName;

/** The declarations that one file can see, and what they have been resolved to. */
public final class FileScope {
    private final Namespace<Declaration> declared;
    private final Map<Declaration, Object> resolved;
    private final Set<Declaration> faulty;
    private final Problems problems;

    /** The map and the set are shared by all files. */
    public FileScope(
            Namespace<Declaration> declared,
            Map<Declaration, Object> resolved,
            Set<Declaration> faulty,
            Problems problems) {
        this.declared = declared;
        this.resolved = resolved;
        this.faulty = faulty;
        this.problems = problems;
    }

    /** Resolves a declaration, and notes whether it had errors. */
    public void define(Declaration declaration, Supplier<Optional<?>> resolver) {
        int errorsBefore = problems.errorCount();
        resolver.get().ifPresent(result -> resolved.put(declaration, result));
        if (problems.errorCount() > errorsBefore || !problems.isWhole(declaration)) {
            faulty.add(declaration);
        }
    }

    /** Empty after an error, here or in the declaration. */
    public <T> Optional<T> find(DottedName name, String kind, Class<? extends Declaration> syntax, Class<T> type) {
        return declaration(name, kind, syntax).map(resolved::get).map(type::cast);
    }

    Optional<Declaration> declaration(DottedName name, String kind, Class<? extends Declaration> syntax) {
        Optional<Declaration> found = declared.find(Syntax.text(name)).filter(syntax::isInstance);
        found.ifPresent(declaration -> problems.notes().refer(name, declaration));
        if (found.isEmpty()) {
            problems.unknownImportable(name, kind, Syntax.text(name), names(syntax));
        }
        return found;
    }

    boolean isUsable(Declaration declaration) {
        return resolved.containsKey(declaration) && !faulty.contains(declaration);
    }

    /** All of a kind that were resolved. */
    public <T> List<T> all(Class<T> type) {
        return declared.all().stream()
                .map(resolved::get)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public List<String> names(Class<? extends Declaration> syntax) {
        return declared.all().stream()
                .filter(syntax::isInstance)
                .map(Declaration::getName)
                .toList();
    }

    /** A declaration with errors is partly a guess, and nothing should be judged by its numbers. */
    public boolean isSound(DottedName name) {
        return declared.find(Syntax.text(name)).filter(faulty::contains).isEmpty();
    }
}
