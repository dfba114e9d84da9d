package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.dsl.syntax.LimbDecl;
import org.gaitsmith.internal.model.Sole;

/** A limb while the robot is being put together. Its parts start with the base. */
record LimbDraft(LimbDecl declaration, List<Part> parts, Part end, Optional<SoleDraft> sole) {
    record SoleDraft(Part centre, double length, double width, Optional<Sole.Sensing> sensing) {}

    String prefix() {
        return declaration.getName() + ".";
    }

    Part base() {
        return parts.get(0);
    }
}
