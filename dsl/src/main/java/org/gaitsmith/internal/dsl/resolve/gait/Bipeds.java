package org.gaitsmith.internal.dsl.resolve.gait;

import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Robot;

/** What a robot needs in order to walk. */
public final class Bipeds {
    private static final int LEG_JOINTS = 6;

    private Bipeds() {}

    /** Why a robot cannot walk by embedded motion, if it cannot. */
    public static Optional<String> obstacle(Robot robot) {
        List<Limb> legs = robot.legs();
        if (!robot.floating()) {
            return Optional.of("a fixed robot cannot walk; declare it floating");
        }
        if (legs.size() != 2) {
            return Optional.of(
                    "walking needs two limbs with a sole, not " + legs.size() + "; declare a sole on each leg");
        }
        if (robot.tree().mass() == 0) {
            return Optional.of("a robot without mass cannot balance; give the links their masses");
        }
        for (int joint : legs.get(0).coordinates()) {
            if (legs.get(1).coordinates().contains(joint)) {
                return Optional.of("both legs depend on the joint "
                        + Wording.quote(robot.coordinates().get(joint).name())
                        + ", so neither foot can be placed freely; each leg needs six joints of its own");
            }
        }
        return legs.stream()
                .filter(leg -> leg.coordinates().size() < LEG_JOINTS - (robot.torqueDrives() ? 1 : 0))
                .findFirst()
                .map(leg -> Wording.quote(leg.name()) + " has "
                        + Wording.count(leg.coordinates().size(), "joint")
                        + ", too few to place its sole flat; each leg needs six or more, or five with 'drive torque'");
    }
}
