package org.gaitsmith.runtime.internal.walking;

import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Rotations;

/**
 * Where the body is, from the encoders and the supporting sole; the ZMP, from both soles' wrenches; and, from an IMU,
 * which way is up. The IMU acts slowly, as the slope of the ground: a fast answer to a tipping foot would tip it further.
 * Without a balance law the slope and the heading are estimated, but nothing acts on them.
 */
public final class BodyEstimator {
    private static final int ROOT = 1;
    private static final int OTHER_SOLE = 2;
    private static final int IMU = 3;

    /** Under this share of the weight, the ZMP is mostly noise. */
    private static final double LEAST_LOAD = 0.1;

    /** The rate of each of the slope's two lags, as a multiple of omega. */
    private static final double SLOPE_RATE = 0.5;

    /** The same under the DCM law, which answers a tipping foot itself and must not have it taken for a slope. */
    private static final double SLOW_SLOPE_RATE = 0.1;

    /** The tangent of the steepest slope that is believed. */
    private static final double STEEPEST = 0.5;

    private final WalkingTables config;
    private final double[] poses = new double[4 * Kernel.POSE];
    private final Placement local = new Placement();
    private final Placement placed = new Placement();
    private final Placement root = new Placement();
    private final Placement level = new Placement();
    private final Placement unturned = new Placement();
    private final double[] worldFromWalk = new double[9];
    private final double[] com = new double[3];
    private final double[] zmp = new double[3];
    private final double[] roughLean = new double[2];
    private final double[] lean = new double[2];
    private final double[] upwards = new double[2];
    private final Placement base = new Placement();
    private final Foothold otherFoot = new Foothold();
    private final double slopeShare;
    private boolean loaded;
    private double firstHeading;

    BodyEstimator(WalkingTables config) {
        this.config = config;
        double slopeRate = config.stabiliser().dcm == null ? SLOPE_RATE : SLOW_SLOPE_RATE;
        // Feet under force control take the slope themselves.
        this.slopeShare = config.stabiliser().force != null
                ? 0
                : Math.min(1, slopeRate * config.pace().omega() * config.period());
    }

    void update(Sensors sensors, int side, Placement support, boolean first) {
        base.set(support);
        config.leg(side).measure().run(sensors.jointPositions(), poses);
        local.read(poses, 0);
        support.toParent(local.position, com);
        local.read(poses, ROOT);
        root.compose(support, local);
        local.read(poses, OTHER_SOLE);
        findZmp(
                sensors.soleWrench(config.leg(side).limb()),
                sensors.soleWrench(config.leg(1 - side).limb()));
        support.toParent(zmp, zmp);
        if (config.hasImu()) {
            local.read(poses, IMU);
            placed.compose(support, local);
            Placement.difference(sensors.imuOrientation(), placed.rotation, worldFromWalk);
            findLean(first && slopeShare > 0 ? 1 : slopeShare);
            firstHeading = first ? Rotations.twist(worldFromWalk, 2) : firstHeading;
        }
    }

    /** In the supporting sole's plane and frame, while the other sole's pose is in local. */
    private void findZmp(double[] own, double[] other) {
        double[] turn = local.rotation;
        double[] at = local.position;
        double forceX = turn[0] * other[0] + turn[1] * other[1] + turn[2] * other[2];
        double forceY = turn[3] * other[0] + turn[4] * other[1] + turn[5] * other[2];
        double forceZ = turn[6] * other[0] + turn[7] * other[1] + turn[8] * other[2];
        double momentX = turn[0] * other[3] + turn[1] * other[4] + turn[2] * other[5] + at[1] * forceZ - at[2] * forceY;
        double momentY = turn[3] * other[3] + turn[4] * other[4] + turn[5] * other[5] + at[2] * forceX - at[0] * forceZ;
        double load = own[2] + forceZ;
        loaded = load > LEAST_LOAD * config.weight();
        zmp[0] = loaded ? -(own[4] + momentY) / load : 0;
        zmp[1] = loaded ? (own[3] + momentX) / load : 0;
        zmp[2] = 0;
    }

    private void findLean(double share) {
        for (int axis = 0; axis < 2; axis++) {
            double seen = worldFromWalk[6 + axis] / Math.max(worldFromWalk[8], STEEPEST);
            upwards[axis] = Checks.clamp(seen, -STEEPEST, STEEPEST);
            roughLean[axis] = SmoothOffset.approach(roughLean[axis], upwards[axis], share);
            lean[axis] = SmoothOffset.approach(lean[axis], roughLean[axis], share);
        }
        double cos = 1 / Math.sqrt(1 + lean[0] * lean[0] + lean[1] * lean[1]);
        level.setTurn(-lean[1] * cos, lean[0] * cos, 0, cos);
    }

    /** Where the encoders put the sole that is not the support. */
    Foothold otherFoot() {
        local.read(poses, OTHER_SOLE);
        placed.compose(base, local);
        otherFoot.set(placed.position[0], placed.position[1], placed.position[2], Rotations.twist(placed.rotation, 2));
        return otherFoot;
    }

    /** How high that sole is over the supporting one's ground, which a balance law's IMU tells from a tipped sole's. */
    double otherHeight() {
        Foothold other = otherFoot();
        double dip = tipping(0) * (other.x - base.position[0]) + tipping(1) * (other.y - base.position[1]);
        return other.z - base.position[2] - (config.balances() ? dip : 0);
    }

    double[] com() {
        return com;
    }

    /** Null while the feet carry too little to tell. */
    double[] zmp() {
        return loaded ? zmp : null;
    }

    /** How far the vertical leans along x or y for each metre of height. */
    double lean(int axis) {
        return config.balances() ? lean[axis] : 0;
    }

    /** How far the supporting foot has tipped towards x or y, beyond what counts as the slope. */
    double tipping(int axis) {
        return lean(axis) - upwards[axis];
    }

    /** The smallest turn that takes the ground's normal to the vertical. */
    Placement level() {
        return config.balances() ? level : unturned;
    }

    /** How far the walk's frame has turned since the start, because the feet slipped. */
    double slip() {
        if (!config.hasImu() || !config.balances()) {
            return 0;
        }
        return Rotations.wrap(Rotations.twist(worldFromWalk, 2) - firstHeading);
    }

    public void rootPose(double[] matrix) {
        placed.relate(level, root);
        placed.get(matrix);
    }
}
