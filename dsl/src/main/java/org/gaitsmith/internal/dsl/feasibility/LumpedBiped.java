package org.gaitsmith.internal.dsl.feasibility;

import java.util.Arrays;
import java.util.List;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * A biped as point masses: one for each moving link of a leg, and one for the trunk, which is all the rest as it is held in
 * the stance. Side 0 is the left.
 */
final class LumpedBiped {
    /** The place is in the frame of the link that carries the mass, or in the root's. */
    record Lump(double mass, Vector3 place) {
        Lump plus(double more, Vector3 where) {
            return more == 0
                    ? this
                    : new Lump(mass + more, place.plus(where.minus(place).times(more / (mass + more))));
        }
    }

    private final List<LegChain> chains;
    private final Lump[][] legs = new Lump[2][];
    private final Lump trunk;
    private final double mass;

    LumpedBiped(Robot robot, Stance stance) {
        chains = List.of(new LegChain(robot, stance.left()), new LegChain(robot, stance.right()));
        mass = robot.tree().mass();
        Posed posed = new Posed(robot, robot.positions(stance.posture()));
        int[] carriers = new int[robot.tree().size()];
        for (LegChain chain : chains) {
            for (int place = 0; place < chain.size(); place++) {
                carriers[chain.link(place)] = chain.column(place) < 0 ? 0 : chain.link(place);
            }
        }
        Lump[] lumps = new Lump[carriers.length];
        Arrays.fill(lumps, new Lump(0, Vector3.ZERO));
        for (int link = 0; link < carriers.length; link++) {
            if (link > 0 && carriers[link] == 0) {
                carriers[link] = carriers[robot.tree().get(link).parent()];
            }
            lumps[carriers[link]] = lumps[carriers[link]].plus(
                    robot.tree().get(link).inertial().mass(),
                    posed.link(link).apply(robot.tree().get(link).inertial().com()));
        }
        trunk = lumps[0];
        for (int side = 0; side < 2; side++) {
            legs[side] = new Lump[chains.get(side).size()];
            for (int place = 0; place < legs[side].length; place++) {
                int link = chains.get(side).link(place);
                legs[side][place] =
                        new Lump(lumps[link].mass(), posed.link(link).inverse().apply(lumps[link].place()));
            }
        }
    }

    LegChain chain(int side) {
        return chains.get(side);
    }

    Lump trunk() {
        return trunk;
    }

    /** The place is the link's in its chain. */
    Lump lump(int side, int place) {
        return legs[side][place];
    }

    /** In the root's frame, from the poses of each side's chain. */
    Vector3 com(Transform[][] poses) {
        Vector3 moment = trunk.place().times(trunk.mass());
        for (int side = 0; side < 2; side++) {
            for (int place = 0; place < legs[side].length; place++) {
                Lump lump = legs[side][place];
                moment = moment.plus(poses[side][place].apply(lump.place()).times(lump.mass()));
            }
        }
        return moment.times(1 / mass);
    }
}
