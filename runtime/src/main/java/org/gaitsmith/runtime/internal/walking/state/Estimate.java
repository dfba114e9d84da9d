package org.gaitsmith.runtime.internal.walking.state;

import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.math.Rotations;

/** What the state estimator makes of the sensors, in the walk's frame and in SI units. */
public final class Estimate {
    /** Of the foot that may be landing. */
    public Contact contact = Contact.FREE;

    /** The supporting sole, as the body was measured from it. */
    public final Placement support = new Placement();

    /** The other sole, seen from that one. */
    public final Placement otherSole = new Placement();

    public final Placement root = new Placement();

    /** With the supporting sole taken as flat. */
    public final double[] com = new double[3];

    /** With the tilt that the IMU sees. */
    public final double[] comPosition = new double[3];

    public final double[] comVelocity = new double[3];

    /** With torque drives: the angular momentum about the CoM, and each sole's pose by side. */
    public final double[] angularMomentum = new double[3];

    public final Placement[] soles = {new Placement(), new Placement()};

    /** How far the CoM is beyond its target, with the tilt that the IMU sees, and how fast that grows. */
    public final double[] comError = new double[3];

    public final double[] comErrorRate = new double[3];

    /** The error as the filter for its rate has it. */
    public final double[] trackedError = new double[3];

    /** False while the feet carry too little to tell the ZMP. */
    public boolean hasZmp;

    public final double[] zmp = new double[3];

    /** By side: the ground's force on a sole and its moment about the sole's centre, in the sole's axes. */
    public final double[][] wrenches = new double[2][6];

    /** Whether the soles' sensors feel no ground, and the CoM's vertical speed at the end of the latest such time. */
    public boolean airborne;

    public double flightSpeed;

    /** Whether the plan is to follow the slope and the heading that the IMU sees. */
    public boolean followsImu;

    /** How far the vertical leans along x and y for each metre of height. */
    public final double[] lean = new double[2];

    /** How far the supporting foot has tipped towards x and y, beyond what counts as the slope. */
    public final double[] tipping = new double[2];

    /** The smallest turn that takes the ground's normal to the vertical. */
    public final Placement level = new Placement();

    /** The walk's axes in the IMU's world, and their heading at the start. */
    public final double[] worldFromWalk = new double[9];

    public double firstHeading;

    private final Placement placed = new Placement();
    private final Foothold otherFoot = new Foothold();

    /** Where the encoders put the sole that is not the support. */
    public Foothold otherFoot() {
        placed.compose(support, otherSole);
        otherFoot.set(placed.position[0], placed.position[1], placed.position[2], Rotations.twist(placed.rotation, 2));
        return otherFoot;
    }

    /** How high that sole is over the supporting one's ground, which the IMU tells from a tipped sole's. */
    public double otherHeight() {
        Foothold other = otherFoot();
        double dip = tipping[0] * (other.x - support.position[0]) + tipping[1] * (other.y - support.position[1]);
        return other.z - support.position[2] - (followsImu ? dip : 0);
    }

    /** How far the walk's frame has turned since the start, because the feet slipped. */
    public double slip() {
        return followsImu ? Rotations.wrap(Rotations.twist(worldFromWalk, 2) - firstHeading) : 0;
    }

    /** The CoM's target is about to move towards the CoM. */
    public void handOver(int axis, double distance, double speed) {
        comError[axis] -= distance;
        trackedError[axis] -= distance;
        comErrorRate[axis] -= speed;
    }

    /** Writes the root's pose as a 4 by 4 matrix, tilted so that z is up. */
    public void rootPose(double[] matrix) {
        placed.relate(level, root);
        placed.get(matrix);
    }
}
