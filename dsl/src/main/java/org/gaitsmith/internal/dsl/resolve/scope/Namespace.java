package org.gaitsmith.internal.dsl.resolve.scope;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.gaitsmith.internal.dsl.syntax.DottedName;

/** Things by name, in the order of their declarations, each name once. */
public final class Namespace<T> {
    private final String kind;
    private final Problems problems;
    private final Map<String, T> things = new LinkedHashMap<>();
    private final Map<String, EObject> declarations = new HashMap<>();

    public Namespace(String kind, Problems problems) {
        this.kind = kind;
        this.problems = problems;
    }

    /** False, after an error, if the name is taken. */
    public boolean declare(String name, EObject declaration, T thing) {
        EObject first = declarations.putIfAbsent(name, declaration);
        if (first != null) {
            boolean later = problems.fileOf(first) != problems.fileOf(declaration)
                    || Syntax.offset(declaration) > Syntax.offset(first);
            problems.duplicate(later ? declaration : first, later ? first : declaration, name);
            return false;
        }
        problems.checkName(declaration, name);
        things.put(name, thing);
        problems.notes().define(thing, Referent.of(declaration));
        return true;
    }

    public Optional<T> find(String name) {
        return Optional.ofNullable(things.get(name));
    }

    public Optional<T> resolve(DottedName reference) {
        return resolve(reference, "");
    }

    /** Looks among the names with a prefix first, as inside a limb. Reports a name that is unknown. */
    public Optional<T> resolve(DottedName reference, String prefix) {
        String name = Syntax.text(reference);
        Optional<T> found = find(prefix + name).or(() -> find(name));
        found.ifPresent(thing -> problems.notes().refer(reference, thing));
        if (found.isEmpty()) {
            problems.unknown(reference, kind, name, prefix.isEmpty() ? names() : namesFrom(prefix));
        }
        return found;
    }

    private List<String> namesFrom(String prefix) {
        return names().stream()
                .sorted(Comparator.comparing(name -> !name.startsWith(prefix)))
                .map(name -> name.startsWith(prefix) ? name.substring(prefix.length()) : name)
                .toList();
    }

    Set<String> names() {
        return things.keySet();
    }

    public Collection<T> all() {
        return things.values();
    }
}
