package org.gaitsmith.internal.dsl.resolve.scope;

import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Marks a copy that a declaration has because it is 'like' another. A copy has no text of its own. */
public final class Inherited extends AdapterImpl {
    private final EObject origin;
    private final EObject place;

    private Inherited(EObject origin, EObject place) {
        this.origin = origin;
        this.place = place;
    }

    /** Of a part and all in it, to be reported at a place. */
    static EObject copy(EObject part, EObject place) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        EObject copy = copier.copy(part);
        copier.forEach((from, to) -> to.eAdapters().add(new Inherited(origin(from), place)));
        return copy;
    }

    private static Optional<Inherited> of(EObject part) {
        return part.eAdapters().stream()
                .filter(Inherited.class::isInstance)
                .map(Inherited.class::cast)
                .findFirst();
    }

    static boolean is(EObject part) {
        return of(part).isPresent();
    }

    /** What was written: the part itself, unless it is a copy. */
    public static EObject origin(EObject part) {
        return of(part).map(mark -> mark.origin).orElse(part);
    }

    /** Where to report on a part: at itself, or for a copy at the name after 'like'. */
    static EObject place(EObject part) {
        return of(part).map(mark -> mark.place).orElse(part);
    }
}
