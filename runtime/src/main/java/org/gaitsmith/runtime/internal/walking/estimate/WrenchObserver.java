package org.gaitsmith.runtime.internal.walking.estimate;

import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Cholesky;
import org.gaitsmith.runtime.internal.qp.DynamicsTerms;
import org.gaitsmith.runtime.internal.walking.config.Biped;

/**
 * Each sole's wrench from the joints' torques: the least-squares f of J' f = M a + h - torques over the leg's joints. A
 * straight knee does not feel a force along the leg, so the force is drawn weakly to what the whole body's motion needs.
 */
final class WrenchObserver {
    private static final int SIX = DynamicsTerms.SIX;

    /** The low-pass filter's time constant, times omega. */
    private static final double LAG = 0.035;

    /** The pull on the force, as a lever over the CoM's height; and on a moment that the leg's joints feel. */
    private static final double LEVER = 0.04;

    private static final double MOMENT_PULL = 1e-4;

    /** Under this speed, in rad/s or m/s, friction's share fades, since its sign is not sure. */
    private static final double CREEP = 0.1;

    private final DynamicsTerms terms;
    private final double[] frictions;
    private final int[][] legs;
    private final double period;
    private final double share;
    private final double[] pull = new double[SIX];
    private final double[] lastVelocity;
    private final double[] acceleration;
    private final double[] inertial;
    private final double[] external;
    private final Cholesky normal = new Cholesky(SIX);

    WrenchObserver(Biped biped, DynamicsTerms terms, int served, double[] frictions) {
        this.frictions = frictions;
        this.terms = terms;
        legs = new int[][] {biped.freedomsOfLeg(Biped.LEFT), biped.freedomsOfLeg(Biped.RIGHT)};
        period = biped.period();
        share = period / (period + LAG / biped.omega());
        for (int axis = 0; axis < SIX; axis++) {
            pull[axis] = axis < 3
                    ? Math.pow(LEVER * biped.pace().comHeight(), 2)
                    : (served >> axis & 1) == 0 ? 1 : MOMENT_PULL;
        }
        lastVelocity = new double[terms.freedoms];
        acceleration = new double[terms.freedoms];
        inertial = new double[terms.freedoms];
        external = new double[terms.freedoms];
    }

    /** The first tick has no acceleration, and nothing to filter. */
    void update(double[] torques, boolean first, int support, double[][] wrenches) {
        double rate = first ? 0 : 1 / period;
        for (int freedom = 0; freedom < acceleration.length; freedom++) {
            acceleration[freedom] = (terms.velocity[freedom] - lastVelocity[freedom]) * rate;
            lastVelocity[freedom] = terms.velocity[freedom];
        }
        terms.multiplyByMass(acceleration, inertial);
        for (int freedom = 0; freedom < external.length; freedom++) {
            double now =
                    inertial[freedom] + terms.bias[freedom] - (freedom < SIX ? 0 : passedOn(torques, freedom - SIX));
            external[freedom] = first ? now : external[freedom] + share * (now - external[freedom]);
        }
        solve(1 - support, 0, wrenches[1 - support]);
        solve(support, Math.max(0, external[2] - wrenches[1 - support][2]), wrenches[support]);
    }

    /** Friction takes some of a drive's torque. Left in, it would pass for a touchdown on a light robot. */
    private double passedOn(double[] torques, int joint) {
        return torques[joint] - frictions[joint] * Checks.clamp(terms.velocity[SIX + joint] / CREEP, -1, 1);
    }

    private void solve(int side, double expectedForce, double[] wrench) {
        double[] jacobian = terms.jacobian;
        int[] leg = legs[side];
        for (int row = 0; row < SIX; row++) {
            int own = (SIX * side + row) * terms.freedoms;
            double sum = row == 2 ? pull[row] * expectedForce : 0;
            for (int freedom : leg) {
                sum += jacobian[own + freedom] * external[freedom];
            }
            wrench[row] = sum;
            for (int column = 0; column <= row; column++) {
                int other = (SIX * side + column) * terms.freedoms;
                double entry = column == row ? pull[row] : 0;
                for (int freedom : leg) {
                    entry += jacobian[own + freedom] * jacobian[other + freedom];
                }
                normal.matrix[SIX * row + column] = entry;
            }
        }
        normal.factor(SIX);
        normal.solve(SIX, wrench);
    }
}
