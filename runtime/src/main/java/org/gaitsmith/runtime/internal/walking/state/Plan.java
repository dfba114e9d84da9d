package org.gaitsmith.runtime.internal.walking.state;

import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.math.Placement;

/** What the pattern generator wants at this tick, in the walk's frame and in SI units. */
public final class Plan {
    /** The phase while no step is under way. */
    public static final int STANDING = -1;

    /** The supporting foot, as an index into {@link #feet}. */
    public int side;

    public int phase = STANDING;
    public int stepsBegun;
    public boolean swinging;

    /** Only then can a force on the swinging foot be a touchdown, and not a late lift-off. */
    public boolean descending;

    /** From the middle of the swing to its planned end, whether or not the foot is down. */
    public boolean landing;

    public boolean flying;

    /** Standing, with no step to come, and long enough for the CoM to have come to rest. */
    public boolean atRest;

    /** At rest, and with all motions played. */
    public boolean finished;

    public final Foothold[] feet = {new Foothold(), new Foothold()};

    /** What the orders so far add up to. */
    public final Foothold commanded = new Foothold();

    public final Placement support = new Placement();
    public final Placement otherSole = new Placement();
    public final double[] com = new double[3];
    public final double[] zmp = new double[3];

    /** The last tick's targets, which this tick's measurements result from. */
    public final double[] lastCom = new double[3];

    public final double[] lastZmp = new double[3];
    public final double[] comVelocity = new double[3];
    public double verticalAcceleration;

    /** The way that the trunk faces, as a turn about z. */
    public final Placement heading = new Placement();

    /** Whether the CoM's target is the measured CoM, and the ZMP already answers its motion. */
    public boolean replans;

    /** Whether the feet follow a route, so that the robot has to keep its place. */
    public boolean onMarks;

    /** By side, from 0 to 1: how freely a loaded sole may roll onto its toe. */
    public final double[] heelOff = new double[2];

    /** The most of the weight that the other foot is still to carry, while it is being unloaded. */
    public double otherShare = 1;

    /** Of the swinging foot along x, y and z, and about z, if the plan is for torque drives. */
    public final double[] swingVelocity = new double[4];

    public final double[] swingAcceleration = new double[4];

    /** How much of the CoM's error and of its rate the plan has made its own in this tick. */
    public final double[] takenPlace = new double[2];

    public final double[] takenSpeed = new double[2];

    /** The poses of the trunk, and then of each limb that a task leads. */
    public final Placement[] carried;

    /** Positions for the joints that no task places, and comfortable ones for the others. */
    public final double[] joints;

    /** Added to the commands, after the inverse kinematics. */
    public final double[] jointOffsets;

    public final StartBlend start;

    public Plan(int jointCount, int carriedCount, double omega) {
        carried = Stream.generate(Placement::new).limit(carriedCount).toArray(Placement[]::new);
        joints = new double[jointCount];
        jointOffsets = new double[jointCount];
        start = new StartBlend(omega);
    }

    public Foothold supportFoot() {
        return feet[side];
    }

    public Foothold otherFoot() {
        return feet[1 - side];
    }
}
