package org.gaitsmith.runtime.internal.joints;

import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Easing;

/**
 * The hybrid controller of a backlash clutch: Wollherr, "Design and Control Aspects of Humanoid Walking Robots", 5.3.
 * The drive pushes the link one way only, and must cross the gap to push the other way.
 */
public final class ClutchDrive {
    /** The orders: push towards greater or smaller angles, pass no torque, or change sides as the position needs. */
    public static final int POSITIVE = 1;

    public static final int NEGATIVE = -1;
    public static final int FREE = 0;
    public static final int EITHER = 2;

    /** The share of the drive's torque that braking counts on. The rest is for the link's own acceleration. */
    private static final double BRAKING = 0.9;

    /** The integral's gain in 1/s, and its greatest rate and size as shares of half the gap. */
    private static final double INTEGRAL_GAIN = 10;

    private static final double INTEGRAL_RATE = 0.5;
    private static final double INTEGRAL_SIZE = 0.25;

    /** The link has left the drive, or its command, once it is this share of half the gap away. */
    private static final double APART = 0.05;

    private final int joint;
    private final double crossingTime;
    private final double halfGap;
    private final double inertia;
    private final double strongest;
    private final double stiffness;
    private final double damping;
    private final double period;

    private int order = EITHER;
    private double blendTime = 0.1;
    private int side;
    private boolean crossing;
    private boolean started;
    private double lastDrive;
    private double lastLink;
    private double driveSpeed;
    private double linkSpeed;
    private double lastAcceleration;
    private double startError;
    private double sinceContact;
    private double integral;

    public ClutchDrive(
            int joint, double gap, double inertia, double strongest, double stiffness, double damping, double period) {
        this.joint = joint;
        this.halfGap = gap / 2;
        this.crossingTime = 2 * Math.sqrt(gap * inertia / strongest);
        this.inertia = inertia;
        this.strongest = strongest;
        this.stiffness = stiffness;
        this.damping = damping;
        this.period = period;
    }

    public int joint() {
        return joint;
    }

    public void reset() {
        started = false;
    }

    /** The error at the moment of contact fades over the blend time. */
    public void order(int mode, double blendSeconds) {
        order = mode;
        blendTime = blendSeconds;
    }

    /** Whether the drive is on its way across the gap. */
    public boolean isCrossing() {
        return crossing;
    }

    /** Writes the drive's torque for the commanded position. */
    public void drive(Sensors sensors, Commands commands) {
        double drive = sensors.drivePositions()[joint];
        double link = sensors.jointPositions()[joint];
        double command = commands.jointPositions()[joint];
        if (!Double.isFinite(drive + link)) {
            started = false;
            return;
        }
        driveSpeed = started ? (drive - lastDrive) / period : 0;
        linkSpeed = started ? (link - lastLink) / period : 0;
        lastDrive = drive;
        lastLink = link;
        if (!started) {
            side = Math.abs(drive - link) >= (1 - APART) * halfGap ? (int) Math.signum(drive - link) : FREE;
            crossing = false;
            touch(drive, command);
        }
        int wanted =
                order == EITHER ? neededSide(link - command, linkSpeed - commands.jointVelocities()[joint]) : order;
        if (wanted != side) {
            side = wanted;
            crossing = side != FREE;
            lastAcceleration = 0;
        }
        double torque =
                crossing ? cross(drive, link, command) : serve(drive, link, command, commands.jointVelocities()[joint]);
        commands.jointEfforts()[joint] = Checks.clamp(torque, -strongest, strongest);
        started = true;
    }

    /** A drive cannot pull back what it has pushed, so it leaves when the link is about to run ahead. */
    private int neededSide(double error, double errorRate) {
        double coming = error + crossingTime * errorRate;
        boolean leaves = side == FREE || side * coming > APART * halfGap && !crossing && sinceContact > 0;
        return !leaves ? side : coming <= 0 ? POSITIVE : NEGATIVE;
    }

    /**
     * 5.3.1. Full acceleration, unless the state predicted for the next sample would lie beyond the braking curve (5.3);
     * then just so much that it lies on it. The curve ends a sample's travel short of the link.
     */
    private double cross(double drive, double link, double command) {
        double fastest = strongest / inertia;
        double braking = BRAKING * fastest;
        double standOff = braking * period * period / 4;
        double distance = side * (link - drive) + halfGap - standOff;
        double speed = side * (driveSpeed - linkSpeed) + lastAcceleration * period / 2;
        double half = braking * period / 2;
        double allowed =
                Math.sqrt(Math.max(half * half, half * half + 2 * braking * (distance - speed * period / 2))) - half;
        lastAcceleration = Checks.clamp((allowed - speed) / period, -fastest, fastest);
        if (distance < standOff && Math.abs(speed) < half || distance < -standOff) {
            crossing = false;
            touch(drive, command);
        }
        return side * inertia * lastAcceleration;
    }

    private void touch(double drive, double command) {
        startError = drive - command - side * halfGap;
        sinceContact = 0;
        integral = 0;
    }

    /** 5.3.2 and 5.3.3: the drive serves the command, or keeps to the middle of the gap if the link has gone further. */
    private double serve(double drive, double link, double command, double commandSpeed) {
        sinceContact += period;
        double open = Math.max(0, 1 - sinceContact / blendTime);
        if (side * (drive - link) > (1 - APART) * halfGap && open == 0) {
            double rate =
                    Checks.clamp(INTEGRAL_GAIN * (command - link), -INTEGRAL_RATE * halfGap, INTEGRAL_RATE * halfGap);
            integral = Checks.clamp(integral + period * rate, -INTEGRAL_SIZE * halfGap, INTEGRAL_SIZE * halfGap);
        }
        double reference = command + side * halfGap + startError * Easing.smooth(open) + integral;
        if (side == FREE || side * (link - reference) > 0) {
            return stiffness * (link - drive) + damping * (linkSpeed - driveSpeed);
        }
        double referenceSpeed = commandSpeed - 6 * startError * open * (1 - open) / blendTime;
        return stiffness * (reference - drive) + damping * (referenceSpeed - driveSpeed);
    }
}
