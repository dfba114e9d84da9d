package org.gaitsmith.runtime.internal.jacobi;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.joints.JointObjectives;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.math.Checks;

/**
 * The weighted singularity-robust inverse of Wollherr and Buss, (15) and (16); with k = 0, the pseudoinverse (2).
 * Adaptive damping is Nakamura and Hanafusa's k (1 - w / w0)^2 below a manipulability w0.
 *
 * <p>A small k cannot hold a sampled loop still against a target out of reach: the joints shake across the
 * singularity. The loop is stable if the damping exceeds period * curvature * |weighted task velocity|, so that much is
 * added once the joint speeds reverse twice running, and let go over about a second.
 */
public final class SrInverse {
    private static final double RELEASE_SECONDS = 1;

    private final Kernel.Solver solver;
    private final TaskStack stack;
    private final double adaptiveBelow;
    private final double steadying;
    private final double release;
    private final double[] mobility;
    private final double[] unlocked;
    private final double[] damping;
    private final double[] pivots;
    private final double[] speeds;
    private final double[] previousSpeeds;
    private final double[] lockedSpeeds;
    private final double[] demand;
    private final JointObjectives objectives;
    private final double[] secondary;
    private final double[] disturbance;
    private final double[] spare;
    private boolean anyLocked;
    private double k;
    private double caution;
    private boolean reversedBefore;

    public SrInverse(CompensationConfig config, TaskStack stack) {
        this.stack = stack;
        solver = config.kernels().solver();
        k = config.damping().k();
        adaptiveBelow = config.damping().adaptiveBelow();
        steadying = config.period() * config.damping().curvature();
        release = Math.exp(-config.period() / RELEASE_SECONDS);
        mobility = config.mobility().clone();
        unlocked = mobility.clone();
        damping = new double[stack.rows()];
        pivots = new double[stack.rows()];
        demand = new double[stack.rows()];
        lockedSpeeds = new double[mobility.length];
        speeds = new double[mobility.length];
        previousSpeeds = new double[mobility.length];
        objectives = config.objectives();
        secondary = new double[mobility.length];
        spare = new double[mobility.length];
        disturbance = new double[stack.rows()];
    }

    public void reset() {
        caution = 0;
        reversedBefore = false;
        Arrays.fill(previousSpeeds, 0);
    }

    public void setDamping(double newK) {
        k = Checks.notNegative(newK, "k");
    }

    public void setJointWeight(int joint, double weight) {
        if (mobility[joint] == 0) {
            throw new IllegalArgumentException("joint " + joint + " is left out by the model's 'using'");
        }
        mobility[joint] = 1 / Checks.positive(weight, "a weight");
    }

    public double manipulability() {
        unlockAll();
        return solveUndamped();
    }

    void unlockAll() {
        System.arraycopy(mobility, 0, unlocked, 0, mobility.length);
        System.arraycopy(stack.tick().velocity, 0, demand, 0, demand.length);
        anyLocked = false;
    }

    /** Fixes a joint's speed until {@link #unlockAll}, and leaves the rest of the task velocity to the others. */
    void lock(int joint, double speed) {
        if (!anyLocked) {
            Arrays.fill(lockedSpeeds, 0);
            anyLocked = true;
        }
        unlocked[joint] = 0;
        for (int row = 0; row < demand.length; row++) {
            demand[row] -= stack.jacobian()[row * speeds.length + joint] * (speed - lockedSpeeds[joint]);
        }
        lockedSpeeds[joint] = speed;
    }

    /** The joint speeds for this tick's task velocity, in an array that the next call overwrites. */
    double[] solve() {
        double extra = caution > 0 && k > 0 ? caution * steadying * weightedVelocity() : 0;
        if (adaptiveBelow == 0) {
            run(k + extra);
        } else {
            double nearness = Math.max(0, 1 - solveUndamped() / adaptiveBelow);
            if (nearness > 0 || extra > 0) {
                run(k * nearness * nearness + extra);
            }
        }
        if (objectives != null) {
            addSpareMotion();
        }
        return speeds;
    }

    /** Says where the joints are commanded, and where they are comfortable. */
    void aim(double[] positions, double[] comfortable) {
        for (int joint = 0; objectives != null && joint < secondary.length; joint++) {
            secondary[joint] = objectives.speed(joint, positions[joint], comfortable[joint]);
        }
    }

    /** The objectives' speeds, less what they would do to the tasks. That is found without damping, so none leaks through. */
    private void addSpareMotion() {
        Arrays.fill(damping, 0);
        for (int row = 0; row < disturbance.length; row++) {
            disturbance[row] = 0;
            for (int joint = 0; joint < secondary.length; joint++) {
                disturbance[row] +=
                        unlocked[joint] > 0 ? stack.jacobian()[row * secondary.length + joint] * secondary[joint] : 0;
            }
        }
        solver.run(stack.jacobian(), unlocked, damping, disturbance, spare, pivots);
        for (int joint = 0; joint < secondary.length; joint++) {
            speeds[joint] += unlocked[joint] > 0 ? secondary[joint] - spare[joint] : 0;
        }
    }

    /** Takes the last solution as the tick's. */
    void commit() {
        double agreement = 0;
        for (int joint = 0; joint < speeds.length; joint++) {
            agreement += speeds[joint] * previousSpeeds[joint];
            previousSpeeds[joint] = speeds[joint];
        }
        boolean reversed = agreement < 0;
        caution = reversed && reversedBefore ? 1 : caution > 1e-6 ? caution * release : 0;
        reversedBefore = reversed;
    }

    private double solveUndamped() {
        run(0);
        double determinant = 1;
        for (double pivot : pivots) {
            determinant *= Math.max(0, pivot);
        }
        return Math.sqrt(determinant);
    }

    private void run(double total) {
        TaskRows rows = stack.tick();
        for (int row = 0; row < damping.length; row++) {
            damping[row] = total == 0 ? 0 : total / rows.weight[row];
        }
        solver.run(stack.jacobian(), unlocked, damping, demand, speeds, pivots);
        for (int joint = 0; anyLocked && joint < speeds.length; joint++) {
            speeds[joint] += lockedSpeeds[joint];
        }
    }

    private double weightedVelocity() {
        TaskRows rows = stack.tick();
        double sum = 0;
        for (int row = 0; row < damping.length; row++) {
            double weighted = rows.weight[row] * rows.velocity[row];
            sum += weighted * weighted;
        }
        return Math.sqrt(sum);
    }
}
