package org.gaitsmith.internal.dsl.resolve.scope;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.gaitsmith.internal.dsl.syntax.LimbDecl;

/**
 * The declarations that a name such as "right_leg.knee" stands for. Either may be null: not everything is in a limb,
 * and a limb's end is not declared.
 */
public record Referent(EObject limb, EObject own) {
    public static Referent of(EObject declaration) {
        EObject limb = EcoreUtil2.getContainerOfType(declaration, LimbDecl.class);
        return new Referent(limb == declaration ? null : limb, declaration);
    }

    /** For a limb's part, whose declaration stands in the original if the limb is a mirror image. */
    public static Referent of(EObject place, EObject own) {
        return new Referent(EcoreUtil2.getContainerOfType(place, LimbDecl.class), own instanceof LimbDecl ? null : own);
    }
}
