package org.gaitsmith.internal.model;

import java.util.List;

/** How a walking controller's tasks become commands for its joints. */
public sealed interface WholeBody {
    /** What all differential inverse kinematics share. The damping is the singularity-robust inverse's k. */
    record Rates(
            double damping, Objectives objectives, Compensation compensation, ByPhase<List<ClutchOrder>> clutches) {}

    /** For position servos. */
    sealed interface AtVelocityLevel extends WholeBody {
        Rates rates();
    }

    /** Least squares, with a weight for each coordinate. */
    sealed interface Weighted extends AtVelocityLevel {
        List<Double> weights();
    }

    /** Choi et al.'s. With embedding, the motion of the other limbs enters the CoM's equation. */
    record EmbeddedMotion(Rates rates, boolean embedding) implements AtVelocityLevel {}

    /** Sugihara and Nakamura's (22). */
    record NearestMotion(Rates rates, List<Double> weights) implements Weighted {}

    /** Their (29). */
    record LeastMotion(Rates rates, List<Double> weights) implements Weighted {}

    /**
     * Inverse dynamics by a quadratic program, for torque drives.
     *
     * @param margin the share of a sole that the centre of pressure stays out of
     * @param posture the weight of each coordinate's own task
     */
    record Qp(double friction, double margin, QpLimits limits, List<Double> posture) implements WholeBody {}

    /** A controller of the user's own, in place of all four stages. */
    record Java(JavaClass implementation) implements WholeBody {}

    /** Wollherr's Jacobi compensation, about replayed steps. */
    record AlongTrajectory(Rates rates, List<Double> weights) implements Weighted {}
}
