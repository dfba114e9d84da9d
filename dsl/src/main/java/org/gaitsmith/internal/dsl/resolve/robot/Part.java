package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.model.Capsule;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Visual;

/** A named frame, and perhaps the link that carries it, while the robot is being put together. */
final class Part {
    final String name;
    final EObject declaration;
    final boolean isLink;

    /** The parent as written. If there is none, {@link #parent} is set directly or left for the root. */
    Optional<DottedName> parentName = Optional.empty();

    /** The limb's prefix, under which the parent's name is looked up first. */
    String scope = "";

    Part parent;

    /** From the parent's named frame to the link's frame. */
    Transform origin = Transform.IDENTITY;

    /** From the link's frame to the named frame; they differ for a DH row. */
    Transform tip = Transform.IDENTITY;

    Optional<JointDraft> joint = Optional.empty();
    Inertial inertial = Inertial.NONE;

    /** In the link's frame. */
    final List<Visual> visuals = new ArrayList<>();

    final List<Capsule> capsules = new ArrayList<>();

    Optional<Part> original = Optional.empty();
    boolean isSole;

    /** Known once the part is placed. */
    Frame frame;

    /** The link's frame in the root's with all joints at zero; known once the part is placed. */
    Transform zeroPose;

    Part(String name, EObject declaration, boolean isLink) {
        this.name = name;
        this.declaration = declaration;
        this.isLink = isLink;
    }

    Part on(DottedName written, String limbScope, Part otherwise) {
        parentName = Optional.ofNullable(written);
        scope = limbScope;
        parent = written == null ? otherwise : null;
        return this;
    }

    Transform namedZeroPose() {
        return zeroPose.times(tip);
    }
}
