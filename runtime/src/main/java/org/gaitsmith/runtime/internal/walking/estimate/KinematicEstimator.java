package org.gaitsmith.runtime.internal.walking.estimate;

import java.util.Arrays;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.config.TaskLayout;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/**
 * The state estimator for position servos. It finds the body from the encoders and the supporting sole; the ZMP from
 * both soles' wrenches; and, from an IMU, which way is up. The IMU acts slowly, as the slope of the ground: a fast answer
 * to a tipping foot would tip it further.
 */
public final class KinematicEstimator implements StateEstimator {
    /** Under this share of the weight, the ZMP is mostly noise. */
    private static final double LEAST_LOAD = 0.1;

    /** Under this share, the robot is off the ground. */
    private static final double AIRBORNE = 0.05;

    /** The tangent of the steepest slope that is believed. */
    private static final double STEEPEST = 0.5;

    /**
     * What the balance law needs of the estimator.
     *
     * @param followsImu false if nothing is to act on the slope and the heading
     * @param slopeRate of each of the slope's two lags, in 1/s
     * @param delayed whether a command is taken to be a period late, and then held for one
     */
    public record Options(boolean hasImu, boolean followsImu, double slopeRate, boolean delayed) {}

    private final Biped biped;
    private final Options options;
    private final ContactDetector contact;
    private final Kernel[] measures;
    private final ComDeviation deviation;
    private final double slopeShare;
    private final double[] poses;
    private final Placement local = new Placement();
    private final Placement imu = new Placement();
    private final double[] roughLean = new double[2];
    private final double[] lean = new double[2];
    private int lastSide;

    /** The kernels give the poses of the task layout from each sole. */
    public KinematicEstimator(Biped biped, Options options, ContactDetector contact, Kernel onLeft, Kernel onRight) {
        this.biped = biped;
        this.options = options;
        this.contact = contact;
        measures = new Kernel[] {onLeft, onRight};
        deviation = new ComDeviation(biped, options.delayed());
        slopeShare = Math.min(1, options.slopeRate() * biped.period());
        poses = biped.tasks().newPoses();
    }

    @Override
    public boolean accepts(Sensors sensors) {
        return Checks.plausible(sensors.jointPositions())
                && Checks.plausible(sensors.soleWrench(biped.leftLimb()))
                && Checks.plausible(sensors.soleWrench(biped.rightLimb()))
                && (!options.hasImu() || Checks.plausible(sensors.imuOrientation()));
    }

    @Override
    public void reset(Sensors sensors, Plan plan, Estimate estimate) {
        contact.reset();
        deviation.reset(estimate);
        lastSide = -1;
        estimate.airborne = false;
        estimate.flightSpeed = 0;
        Arrays.fill(estimate.comVelocity, 0);
        Arrays.fill(roughLean, 0);
        Arrays.fill(lean, 0);
        estimate.followsImu = options.hasImu() && options.followsImu();
        estimate.support.set(plan.support);
        measure(sensors, plan.side, slopeShare > 0 ? 1 : 0, estimate);
        estimate.firstHeading = Rotations.twist(estimate.worldFromWalk, 2);
    }

    @Override
    public void detectContact(Sensors sensors, Plan plan, Estimate estimate) {
        estimate.contact = contact.detect(sensors, plan, estimate);
        followFlight(sensors, estimate);
    }

    @Override
    public void update(Sensors sensors, Plan plan, Demand demand, Estimate estimate) {
        demand.placeSole(plan.side, plan.support, estimate.support);
        measure(sensors, plan.side, slopeShare, estimate);
        deviation.update(estimate, plan, plan.side != lastSide);
        lastSide = plan.side;
    }

    /** Off the ground the encoders do not see the body move, so its speed is the integral of the force on it. */
    private void followFlight(Sensors sensors, Estimate estimate) {
        double load =
                (sensors.soleWrench(biped.leftLimb())[2] + sensors.soleWrench(biped.rightLimb())[2]) / biped.weight();
        boolean airborne = load < AIRBORNE;
        if (airborne) {
            estimate.flightSpeed = (estimate.airborne ? estimate.flightSpeed : estimate.comVelocity[2])
                    + biped.period() * Gravity.ACCELERATION * (load - 1);
        }
        estimate.airborne = airborne;
    }

    private void measure(Sensors sensors, int side, double leanShare, Estimate estimate) {
        TaskLayout tasks = biped.tasks();
        measures[side].run(sensors.jointPositions(), poses);
        local.read(poses, tasks.com().pose());
        estimate.support.toParent(local.position, estimate.com);
        local.read(poses, tasks.trunk().pose());
        estimate.root.compose(estimate.support, local);
        estimate.otherSole.read(poses, tasks.otherFoot().pose());
        for (int foot = 0; foot < 2; foot++) {
            System.arraycopy(
                    sensors.soleWrench(biped.limb(foot)),
                    0,
                    estimate.wrenches[foot],
                    0,
                    estimate.wrenches[foot].length);
        }
        findZmp(estimate, side, LEAST_LOAD * biped.weight());
        if (options.hasImu()) {
            local.read(poses, tasks.imuPose());
            imu.compose(estimate.support, local);
            Placement.difference(sensors.imuOrientation(), imu.rotation, estimate.worldFromWalk);
            findLean(leanShare, estimate);
        }
    }

    /** In the supporting sole's plane. */
    static void findZmp(Estimate estimate, int side, double leastLoad) {
        double[] own = estimate.wrenches[side];
        double[] other = estimate.wrenches[1 - side];
        double[] turn = estimate.otherSole.rotation;
        double[] at = estimate.otherSole.position;
        double forceX = turn[0] * other[0] + turn[1] * other[1] + turn[2] * other[2];
        double forceY = turn[3] * other[0] + turn[4] * other[1] + turn[5] * other[2];
        double forceZ = turn[6] * other[0] + turn[7] * other[1] + turn[8] * other[2];
        double momentX = turn[0] * other[3] + turn[1] * other[4] + turn[2] * other[5] + at[1] * forceZ - at[2] * forceY;
        double momentY = turn[3] * other[3] + turn[4] * other[4] + turn[5] * other[5] + at[2] * forceX - at[0] * forceZ;
        double load = own[2] + forceZ;
        estimate.hasZmp = load > leastLoad;
        estimate.zmp[0] = estimate.hasZmp ? -(own[4] + momentY) / load : 0;
        estimate.zmp[1] = estimate.hasZmp ? (own[3] + momentX) / load : 0;
        estimate.zmp[2] = 0;
        estimate.support.toParent(estimate.zmp, estimate.zmp);
    }

    private void findLean(double share, Estimate estimate) {
        for (int axis = 0; axis < 2; axis++) {
            double seen = estimate.worldFromWalk[6 + axis] / Math.max(estimate.worldFromWalk[8], STEEPEST);
            double upwards = Checks.clamp(seen, -STEEPEST, STEEPEST);
            roughLean[axis] = Lag.approach(roughLean[axis], upwards, share);
            lean[axis] = Lag.approach(lean[axis], roughLean[axis], share);
            estimate.lean[axis] = options.followsImu() ? lean[axis] : 0;
            estimate.tipping[axis] = estimate.lean[axis] - upwards;
        }
        if (options.followsImu()) {
            double cos = 1 / Math.sqrt(1 + lean[0] * lean[0] + lean[1] * lean[1]);
            estimate.level.setTurn(-lean[1] * cos, lean[0] * cos, 0, cos);
        }
    }
}
