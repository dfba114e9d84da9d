package org.gaitsmith.lab.internal.verdict;

import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** What a gait's stance tells of a robot's legs, without a simulation. */
final class Statics {
    /** A joint outside the legs bears on the balance if it carries this share of the mass. */
    private static final double HEAVY = 0.15;

    private final Gait gait;
    private final Robot robot;
    private final Posed posed;

    Statics(Gait gait) {
        this.gait = gait;
        robot = gait.robot();
        posed = new Posed(robot, robot.positions(gait.stance().posture()));
    }

    /** From the middle between the soles. */
    Vector3 com() {
        return gait.stance().root().apply(posed.com());
    }

    boolean bears(Coordinate joint) {
        LinkTree tree = robot.tree();
        int index = robot.coordinates().indexOf(joint);
        return gait.stance().legs().stream().anyMatch(leg -> leg.coordinates().contains(index))
                || tree.mass(tree.subtree(joint.link())) > HEAVY * tree.mass();
    }

    /** From the hip to the ankle. */
    double legLength() {
        Limb leg = gait.stance().left();
        return robot.tree()
                .chainLength(robot.hipOf(leg), new Frame("", leg.foot().link(), Transform.IDENTITY));
    }

    /** With straight knees and flat soles. */
    double longestStep() {
        double drop = gait.hipHeight()
                - link(gait.stance().left().foot().link()).translation().z();
        return 2 * Math.sqrt(Math.max(0, legLength() * legLength() - drop * drop));
    }

    private Transform link(int index) {
        return gait.stance().root().times(posed.link(index));
    }
}
