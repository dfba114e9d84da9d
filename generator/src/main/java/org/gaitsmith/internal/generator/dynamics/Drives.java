package org.gaitsmith.internal.generator.dynamics;

import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.Robot;

/** What the joints themselves take, beside the links: their armatures and their friction. A mimic's counts with its leader's. */
public final class Drives {
    private final double[] armatures;
    private final double[] frictions;

    public Drives(Robot robot) {
        armatures = new double[robot.coordinates().size()];
        frictions = new double[armatures.length];
        robot.tree().links().stream().map(Link::joint).filter(Joint::moves).forEach(joint -> {
            double multiplier = joint.drive().multiplier();
            armatures[joint.drive().coordinate()] +=
                    multiplier * multiplier * joint.servo().armature();
            frictions[joint.drive().coordinate()] +=
                    Math.abs(multiplier) * joint.servo().friction();
        });
    }

    /** What an independent joint adds to the mass matrix's diagonal. */
    public double armature(int joint) {
        return armatures[joint];
    }

    /** The Coulomb friction that an independent joint must overcome at a speed; none at rest. */
    public Scalar friction(int joint, Scalar speed) {
        return speed.signTimes(frictions[joint]);
    }

    double friction(int joint) {
        return frictions[joint];
    }
}
