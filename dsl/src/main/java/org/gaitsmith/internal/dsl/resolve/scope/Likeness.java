package org.gaitsmith.internal.dsl.resolve.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gaitsmith.internal.dsl.syntax.Declaration;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.During;
import org.gaitsmith.internal.dsl.syntax.PhaseDecl;
import org.gaitsmith.internal.dsl.syntax.Property;

/**
 * Completes a gait or a controller that is 'like' another with copies of what it does not say itself, so that it is
 * resolved and checked as if all had been written out.
 */
public final class Likeness {
    private final Declaration own;
    private final DottedName name;
    private final Notes notes;

    private Likeness(Declaration own, DottedName name, Notes notes) {
        this.own = own;
        this.name = name;
        this.notes = notes;
    }

    /**
     * False after an error, here or in the original.
     *
     * @param name the original's, or null if there is none
     */
    public static boolean inherit(Declaration own, DottedName name, FileScope scope, Problems problems) {
        if (name == null) {
            return true;
        }
        String kind = Syntax.kind(own);
        Optional<Declaration> original = scope.declaration(
                        name, kind, own.eClass().getInstanceClass().asSubclass(Declaration.class))
                .filter(found -> problems.require(
                        problems.fileOf(found) != problems.fileOf(own) || Syntax.offset(found) < Syntax.offset(own),
                        name,
                        "a " + kind + " can only be like one that is declared before it; move that one up"))
                .filter(scope::isUsable);
        original.ifPresent(new Likeness(own, name, problems.notes())::fillFrom);
        return original.isPresent();
    }

    private void fillFrom(Declaration original) {
        for (EReference feature : own.eClass().getEAllContainments()) {
            if (feature.isMany()) {
                List<EObject> merged = merge(parts(own, feature), parts(original, feature));

                own.eSet(feature, merged);
            } else if (!own.eIsSet(feature) && original.eIsSet(feature)) {
                own.eSet(feature, Inherited.copy((EObject) original.eGet(feature), name));
            }
        }
    }

    private static List<EObject> parts(EObject owner, EReference feature) {
        return ((List<?>) owner.eGet(feature)).stream().map(EObject.class::cast).toList();
    }

    /** What has a key takes the place of its namesake. Any other statement replaces all of its kind. */
    private List<EObject> merge(List<EObject> given, List<EObject> inherited) {
        List<Optional<String>> keys = inherited.stream().map(Likeness::key).toList();
        // The phases of a step are in order, and a new one has no place among the old.
        if (given.stream()
                .anyMatch(part -> key(part).isEmpty() || part instanceof PhaseDecl && !keys.contains(key(part)))) {
            return given;
        }
        List<EObject> rest = new ArrayList<>(given);
        List<EObject> merged = new ArrayList<>();
        for (EObject part : inherited) {
            Optional<EObject> namesake =
                    rest.stream().filter(each -> key(each).equals(key(part))).findFirst();
            namesake.ifPresent(found -> {
                rest.remove(found);
                notes.overrides.put(
                        found, notes.overrides.getOrDefault(Inherited.origin(part), Inherited.origin(part)));
            });
            merged.add(namesake.orElseGet(() -> Inherited.copy(part, name)));
        }
        merged.addAll(rest);
        return merged;
    }

    private static Optional<String> key(EObject part) {
        if (part instanceof Property property) {
            return Optional.of(property.getKey());
        }
        if (part instanceof During during) {
            return Optional.of(Syntax.text(during.getPhase()));
        }
        return Optional.ofNullable(part.eClass().getEStructuralFeature("name"))
                .map(feature -> (String) part.eGet(feature));
    }
}
