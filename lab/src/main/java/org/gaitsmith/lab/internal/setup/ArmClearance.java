package org.gaitsmith.lab.internal.setup;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Capsule;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.LinkShapes;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Vector3;

/** Lifts arms that hang beside the thighs outwards, since the legs sway into them in a walk. */
final class ArmClearance {
    /** In heights of the CoM. */
    private static final double GAP = 0.08;

    private static final int MOST_DEGREES = 30;

    /** The joints of a shoulder. */
    private static final int SHOULDER = 3;

    private final Robot robot;
    private final LinkShapes shapes;

    ArmClearance(Robot robot) {
        this.robot = robot;
        shapes = new LinkShapes(robot);
    }

    /** The stance, with one joint of each such shoulder turned by the fewest whole degrees that make room. */
    Stance clear(Stance stance) {
        double[] q = robot.positions(stance.posture());
        Posed posed = new Posed(robot, q);
        List<Capsule> legs = robot.legs().stream()
                .flatMap(leg -> capsules(leg, posed).stream())
                .toList();
        SortedMap<Integer, Double> positions = new TreeMap<>(stance.posture().positions());
        for (Limb arm : robot.limbs()) {
            if (arm.sole().isPresent() || arm.coordinates().isEmpty()) {
                continue;
            }
            int joint = arm.coordinates().stream()
                    .limit(SHOULDER)
                    .reduce((one, other) ->
                            Math.abs(outwards(arm, other, posed, stance)) > Math.abs(outwards(arm, one, posed, stance))
                                    ? other
                                    : one)
                    .orElseThrow();
            Coordinate shoulder = robot.coordinates().get(joint);
            double degree = Math.toRadians(Math.signum(outwards(arm, joint, posed, stance)));
            double[] lifted = q.clone();
            for (int degrees = 1; degrees <= MOST_DEGREES && shoulder.type().turns(); degrees++) {
                if (Capsule.gap(capsules(arm, new Posed(robot, lifted)), legs) >= GAP * stance.comHeight()) {
                    break;
                }
                lifted[joint] = shoulder.limits().clamp(Math.rint((q[joint] + degrees * degree) * 1e5) / 1e5);
            }
            if (lifted[joint] != q[joint]) {
                positions.put(joint, lifted[joint]);
            }
        }
        return Stance.of(robot, new Posture(stance.posture().name(), positions));
    }

    /** How fast a turn of the joint takes the hand away from the robot's middle, sideways. */
    private double outwards(Limb arm, int joint, Posed posed, Stance stance) {
        Vector3 hand = posed.frame(arm.end()).translation();
        Vector3 pivot = posed.link(robot.coordinates().get(joint).link()).translation();
        Vector3 velocity = posed.axis(joint).cross(hand.minus(pivot));
        return Math.signum(stance.root().apply(hand).y())
                * stance.root().rotation().times(velocity).y();
    }

    private List<Capsule> capsules(Limb limb, Posed posed) {
        IntStream links = robot.tree().subtree(limb.firstLink()).stream();
        return links.boxed()
                .flatMap(link -> shapes.at(link, posed.link(link)).stream())
                .toList();
    }
}
