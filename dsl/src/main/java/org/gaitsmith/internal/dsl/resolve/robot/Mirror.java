package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.MirroredLimb;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;

/**
 * Reflects a limb in the root's x-z plane, with all joints at zero. A reflected frame would be left-handed, so its axis
 * nearest to the plane's normal is turned round; a frame aligned with the root therefore keeps its orientation.
 */
final class Mirror {
    private static final Transform PLANE = flip(1);

    private Mirror() {}

    /** Copies the structure. The geometry follows in {@link #reflect}, once the original is placed. */
    static LimbDraft copy(LimbDraft original, MirroredLimb declaration) {
        String prefix = declaration.getName() + ".";
        Map<Part, Part> copies = new LinkedHashMap<>();
        for (Part part : original.parts()) {
            Part copy = new Part(prefix + part.name.substring(original.prefix().length()), declaration, part.isLink);
            copy.original = Optional.of(part);
            copy.joint = part.joint.map(joint -> joint.copyInto(prefix, declaration));
            copy.isSole = part.isSole;
            copies.put(part, copy);
        }
        copies.forEach((part, copy) -> copy.on(part.parentName.orElse(null), prefix, copies.get(part.parent)));
        DottedName mount = declaration.getParent() != null
                ? declaration.getParent()
                : original.base().parentName.orElse(null);
        copies.get(original.base()).on(mount, "", null);
        return new LimbDraft(
                declaration,
                new ArrayList<>(copies.values()),
                copies.get(original.end()),
                original.sole()
                        .map(sole -> new LimbDraft.SoleDraft(
                                copies.get(sole.centre()), sole.length(), sole.width(), sole.sensing())));
    }

    static void reflect(Part original, Part copy) {
        Transform flip = flipOf(original, original.zeroPose);
        boolean withinLimb =
                copy.parent.original.filter(original.parent::equals).isPresent() && !copy.scope.isEmpty();
        copy.origin = withinLimb
                ? flipOf(original.parent, original.parent.namedZeroPose())
                        .times(original.origin)
                        .times(flip)
                : copy.parent
                        .namedZeroPose()
                        .inverse()
                        .times(PLANE.times(original.zeroPose).times(flip));
        copy.tip = flip.times(original.tip).times(flipOf(original, original.namedZeroPose()));
        copy.inertial = original.inertial.movedBy(flip);
        original.visuals.forEach(visual -> copy.visuals.add(visual.movedBy(flip)));
        original.capsules.forEach(capsule -> copy.capsules.add(capsule.movedBy(flip)));
        copy.joint.ifPresent(joint -> {
            double lateral = original.zeroPose.rotation().times(joint.axis).y();
            boolean turnedRound = lateral * lateral > 0.5 + 1e-9;
            joint.axis = flip.apply(joint.axis).times(turnedRound ? -1 : 1);
            // A reflection reverses the sense of a rotation, but not of a translation.
            joint.sign = turnedRound == joint.type.turns() ? 1 : -1;
        });
    }

    private static Transform flipOf(Part part, Transform zeroPose) {
        return flip(part.isSole ? 1 : zeroPose.rotation().row(1).dominantAxis());
    }

    private static Transform flip(int axis) {
        return Transform.of(Matrix3.diagonal(axis == 0 ? -1 : 1, axis == 1 ? -1 : 1, axis == 2 ? -1 : 1));
    }
}
