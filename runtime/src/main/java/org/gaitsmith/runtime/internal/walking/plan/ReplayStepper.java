package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import java.util.Optional;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.math.Easing;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/**
 * Replays precalculated steps. The plan for the CoM, the trunk and the feet is where the trajectory's own posture puts
 * them, so the inverse kinematics add only what tasks, corrections and balance ask for: Wollherr's Jacobi compensation.
 */
public final class ReplayStepper extends Stepper {
    private static final int SHIFT = 0;
    private static final int SWING = 1;
    private static final int SETTLE = 2;

    /** The share of a step over which a gap to the step before closes. */
    private static final double JOINING = 0.25;

    private final Biped biped;
    private final PrimitiveLibrary library;
    private final Teaching teaching;
    private final double smoothing;
    private final double[] speeds = new double[3];
    private final double[] stance;
    private final double[] channels;
    private final double[] gap;
    private final double[] poses;
    private final Kernel[] measures;
    private final double[] com = new double[3];
    private final double[] velocity = new double[3];
    private final double[] acceleration = new double[3];
    private final double[] point = new double[3];
    private final Placement local = new Placement();
    private final Placement other = new Placement();
    private final Placement root = new Placement();
    private final Placement level = new Placement();
    private int index;

    /** The kernels give the poses of the task layout from each sole. */
    public ReplayStepper(Biped biped, Motions motions, Kernel onLeft, Kernel onRight) {
        super(biped);
        this.biped = biped;
        library = new PrimitiveLibrary(biped, motions.primitives());
        teaching = new Teaching(biped, motions.primitives());
        measures = new Kernel[] {onLeft, onRight};
        poses = biped.tasks().newPoses();
        smoothing = Math.min(1, 10 * omega * period);
        stance = biped.stancePosture();
        channels = new double[stance.length + 2];
        gap = new double[stance.length];
    }

    @Override
    void restart() {
        index = -1;
        teaching.reset();
        System.arraycopy(library.home, 0, channels, 0, stance.length);
        channels[stance.length] = Double.NaN;
        measure();
        Arrays.fill(velocity, 0);
        Arrays.fill(acceleration, 0);
    }

    @Override
    void command(double forward, double sideways, double turn) {
        speeds[0] = forward;
        speeds[1] = sideways;
        speeds[2] = turn;
    }

    @Override
    void advance(boolean mayStart, Estimate estimate, Demand demand) {
        time = teaching.advance(time);
        if (phase() != Plan.STANDING && time >= library.get(index).duration() && !teaching.isHalted()) {
            sample();
            measure();
            time -= library.get(index).duration();
            enter(Plan.STANDING);
            begin(library.next(index, stepsLeft, speeds));
        } else if (phase() == Plan.STANDING && mayStart && stepsLeft > 0) {
            time = 0;
            begin(library.next(index, stepsLeft, speeds));
        }
        if (phase() != Plan.STANDING) {
            Primitive step = library.get(index);
            int due = time < step.liftOff ? SHIFT : time < step.touchdown ? SWING : SETTLE;
            if (due != phase()) {
                enter(due);
            }
            sample();
        }
        measure();
        for (int axis = 0; axis < 3; axis++) {
            double speed = (com[axis] - point[axis]) / period;
            point[axis] = com[axis];
            acceleration[axis] = Lag.approach(acceleration[axis], (speed - velocity[axis]) / period, smoothing);
            velocity[axis] = speed;
        }
    }

    private void begin(int next) {
        if (next < 0) {
            stepsLeft = 0;
            return;
        }
        index = next;
        Primitive step = library.get(index);
        System.arraycopy(channels, 0, gap, 0, gap.length);
        fill(step, 0);
        for (int joint = 0; joint < gap.length; joint++) {
            gap[joint] -= channels[joint];
        }
        standOn(step.side);
        teaching.begin(step);
        commanded.advance(step.travel[0], step.travel[1], step.travel[2]);
        countStep();
        enter(SHIFT);
    }

    private void fill(Primitive step, double at) {
        System.arraycopy(stance, 0, channels, 0, stance.length);
        channels[stance.length] = Double.NaN;
        step.sample(at, channels);
    }

    private void sample() {
        Primitive step = library.get(index);
        fill(step, time);
        double open = Math.max(0, 1 - time / (JOINING * step.duration()));
        for (int joint = 0; joint < gap.length; joint++) {
            channels[joint] += gap[joint] * Easing.smooth(open);
        }
    }

    private void measure() {
        measures[side()].run(channels, poses);
        local.read(poses, biped.tasks().com().pose());
        supportPose().toParent(local.position, com);
        if (index < 0) {
            System.arraycopy(com, 0, point, 0, 3);
        }
        local.read(poses, biped.tasks().trunk().pose());
        root.compose(supportPose(), local);
        local.read(poses, biped.tasks().otherFoot().pose());
        other.compose(supportPose(), local);
        double yaw = otherFoot().yaw;
        otherFoot()
                .set(
                        other.position[0],
                        other.position[1],
                        other.position[2],
                        yaw + Rotations.wrap(Rotations.twist(other.rotation, 2) - yaw));
    }

    @Override
    void com(double[] target) {
        level.setLevel(com[0], com[1], com[2] - biped.pace().comHeight(), heading());
        level.toParent(teaching.value, target);
    }

    /** Without the trajectory's own, that of a point mass. */
    @Override
    void zmp(double[] zmp) {
        zmp[2] = 0;
        if (Double.isNaN(channels[stance.length]) || phase() == Plan.STANDING || teaching.isHalted()) {
            double lean = (com[2] - supportFoot().z)
                    / Math.max(Gravity.ACCELERATION / 2, Gravity.ACCELERATION + acceleration[2]);
            zmp[0] = com[0] - lean * acceleration[0];
            zmp[1] = com[1] - lean * acceleration[1];
        } else {
            System.arraycopy(channels, stance.length, zmp, 0, 2);
            supportPose().toParent(zmp, zmp);
        }
        level.setLevel(zmp[0], zmp[1], 0, heading());
        level.toParent(teaching.value, zmp);
        zmp[2] = supportFoot().z;
    }

    @Override
    double verticalAcceleration() {
        return acceleration[2];
    }

    @Override
    void placeOtherFoot(Placement sole) {
        sole.set(other);
        if (isSwinging()) {
            Primitive step = library.get(index);
            double lift = Math.sin(Math.PI * (time - step.liftOff) / (step.touchdown - step.liftOff));
            sole.position[2] += lift * lift * teaching.value[Teaching.FOOT];
        }
    }

    @Override
    void orientTrunk(Placement trunk) {
        level.setLevel(0, 0, 0, heading());
        local.relate(level, root);
        double[] turn = teaching.value;
        Rotations.rollPitchYaw(
                turn[Teaching.TRUNK], turn[Teaching.TRUNK + 1], turn[Teaching.TRUNK + 2], level.rotation);
        trunk.compose(level, local);
    }

    @Override
    void placeJoints(double[] targets, double[] offsets) {
        System.arraycopy(channels, 0, targets, 0, stance.length);
        System.arraycopy(teaching.value, Teaching.FIRST_JOINT, offsets, 0, stance.length);
    }

    @Override
    boolean isDescending() {
        return isSwinging() && 2 * time > library.get(index).liftOff + library.get(index).touchdown;
    }

    @Override
    boolean isAtRest() {
        return phase() == Plan.STANDING && stepsLeft == 0;
    }

    @Override
    Optional<Teaching> teaching() {
        return Optional.of(teaching);
    }
}
