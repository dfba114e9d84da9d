package org.gaitsmith.runtime.internal.jacobi;

import java.util.Arrays;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.internal.joints.EffortLaw;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.qp.Contacts;
import org.gaitsmith.runtime.internal.qp.DynamicsTerms;
import org.gaitsmith.runtime.internal.qp.InverseDynamicsQp;
import org.gaitsmith.runtime.internal.qp.JointLimits;
import org.gaitsmith.runtime.internal.qp.Separations;

/**
 * A fixed robot's tasks as a whole-body QP. Each row's acceleration comes from a PI law on the velocity that its task
 * asks for. The null space follows the position commands.
 */
final class TaskQp implements EffortLaw {
    /** The velocity loop's rate in 1/s, and at most as a share of the tick rate. */
    private static final double RATE = 100;

    private static final double FASTEST = 0.2;

    private final TaskRows rows;
    private final DynamicsTerms terms;
    private final InverseDynamicsQp qp;
    private final JointLimits limits;
    private final double period;
    private final double rate;
    private final double[] integrals;
    private final double[] efforts;

    TaskQp(
            CompensationConfig config,
            TaskStack stack,
            DynamicsTerms terms,
            InverseDynamicsQp.Kernels kernels,
            JointLimits.Shares shares,
            Separations separations,
            double postureWeight) {
        this.terms = terms;
        rows = stack.tick();
        period = config.period();
        rate = Math.min(RATE, FASTEST / period);
        qp = new InverseDynamicsQp(
                terms,
                kernels,
                Contacts.none(),
                separations,
                Math.max(1e-3, config.robot().mass()));
        limits = new JointLimits(config.robot(), shares, period, config.robot().mass() * Gravity.ACCELERATION);
        integrals = new double[terms.rows];
        efforts = new double[terms.freedoms];
        for (int joint = 0; joint < efforts.length; joint++) {
            qp.weights[terms.rows + joint] = postureWeight / config.mobility()[joint];
        }
    }

    @Override
    public void reset() {
        qp.reset();
        Arrays.fill(integrals, 0);
        Arrays.fill(efforts, 0);
    }

    @Override
    public Status drive(Sensors sensors, Commands commands) {
        int joints = efforts.length;
        System.arraycopy(sensors.jointPositions(), 0, terms.positions, 0, joints);
        System.arraycopy(sensors.jointVelocities(), 0, terms.velocity, 0, joints);
        terms.update();
        for (int row = 0; row < terms.rows; row++) {
            double miss = rows.velocity[row];
            double met = terms.drift[row];
            for (int joint = 0; joint < joints; joint++) {
                miss -= terms.jacobian[row * joints + joint] * terms.velocity[joint];
                met += terms.jacobian[row * joints + joint] * qp.accelerations[joint];
            }
            // What the last solve could not meet, at a limit or a singularity, is taken out again, so nothing winds up.
            double unmet = qp.targets[row] + terms.drift[row] - met;
            integrals[row] += period * rate * (rate / 4 * miss - (qp.weights[row] > 0 ? unmet : 0));
            qp.weights[row] = rows.weight[row];
            qp.targets[row] = rate * miss + integrals[row] - terms.drift[row];
        }
        for (int joint = 0; joint < joints; joint++) {
            qp.targets[terms.rows + joint] = rate
                    * (rate / 8 * (commands.jointPositions()[joint] - terms.positions[joint]) - terms.velocity[joint]);
        }
        boolean solved = limits.solve(qp, terms, efforts);
        System.arraycopy(efforts, 0, commands.jointEfforts(), 0, joints);
        if (!Checks.finite(integrals)) {
            Arrays.fill(integrals, 0);
        }
        return solved ? Status.MOVING : Status.DEGRADED;
    }

    @Override
    public void setGains(int joint, double stiffness, double damping) {
        throw new IllegalStateException("whole_body has no gains for single joints; change the tasks' gains");
    }
}
