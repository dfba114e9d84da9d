package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.dsl.resolve.scope.Facts;
import org.gaitsmith.internal.dsl.resolve.scope.Notes;
import org.gaitsmith.internal.dsl.resolve.scope.Referent;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.syntax.LimbDecl;
import org.gaitsmith.internal.dsl.syntax.RobotDecl;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Robot;

/** Tells an editor where the parts of a resolved robot are declared, and what they come to. */
final class RobotNotes {
    private RobotNotes() {}

    static void define(Part part, Notes notes) {
        Part written = part.original.orElse(part);
        notes.referents.put(part, Referent.of(part.declaration, written.declaration));
        part.joint.ifPresent(
                joint -> notes.define(joint, Referent.of(part.declaration, written.joint.orElseThrow().declaration)));
    }

    static void take(RobotDecl declaration, List<LimbDecl> limbs, Robot robot, Collection<Part> parts, Notes notes) {

        notes.fact(declaration, () -> Facts.of(robot));
        for (Part part : parts) {
            int link = part.frame.link();
            notes.alias(part.frame, part);
            if (part.isLink || !(part.declaration instanceof LimbDecl)) {
                notes.shape(part.declaration, link);
            }
            Optional.ofNullable(notes.referents.get(part))
                    .map(Referent::limb)
                    .filter(limb -> part.isLink)
                    .ifPresent(limb -> notes.shape(limb, link));
            part.joint.ifPresent(joint -> {
                notes.alias(robot.tree().get(link).joint(), joint);
                notes.jointSettings.put(
                        robot.tree().get(link).joint(),
                        key -> joint.settings.get(key).map(Setting::expression));
            });
            if (part.isLink && !(part.declaration instanceof LimbDecl)) {
                notes.fact(part.declaration, () -> Facts.of(robot.tree().get(link)));
            }
        }
        for (Limb limb : robot.limbs()) {
            limbs.stream()
                    .filter(member -> member.getName().equals(limb.name()))
                    .findFirst()
                    .ifPresent(member -> {
                        notes.define(limb, Referent.of(member));
                        notes.fact(member, () -> Facts.of(limb, robot.tree()));
                        limb.coordinates()
                                .forEach(joint -> notes.shape(
                                        member, robot.coordinates().get(joint).link()));
                    });
        }
    }
}
