package org.gaitsmith.runtime.internal.walking.wholebody;

import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/**
 * The torques that the joints need for the commanded motion. Inverse dynamics gives them, and the ground's wrench, as if
 * the supporting sole alone carried the robot. Two Jacobians then move the ZMP to where the balance law wants it, and hand
 * the other sole its share. Vectors are in the supporting sole's frame.
 */
public final class JointLoads implements LoadModel {

    private static final int WRENCH = 6;

    /** Under this share of the weight, the ground's force has no point to act at. */
    private static final double LEAST_LOAD = 0.1;

    private final Biped biped;
    private final SupportRegion region;
    private final Kernel.Dynamics[] kernels;
    private final double[] efforts;
    private final double[] upwards = new double[3];
    private final double[] planned = new double[3];
    private final double[] wanted = new double[3];
    private final double[] push = new double[2];
    private final double[] otherWrench = new double[WRENCH];
    private final Placement com = new Placement();
    private final Placement other = new Placement();

    private final double[] lastZmp = new double[3];
    private boolean wasSwinging;
    private boolean started;

    /** The kernels are the recursive Newton-Euler algorithm (RNEA) on each sole. */
    public JointLoads(Biped biped, Kernel.Dynamics onLeft, Kernel.Dynamics onRight) {
        kernels = new Kernel.Dynamics[] {onLeft, onRight};
        this.biped = biped;
        region = new SupportRegion(biped.sole());
        efforts = new double[WRENCH + biped.robot().jointCount()];
    }

    @Override
    public void reset() {
        started = false;
        wasSwinging = false;
    }

    @Override
    public void update(
            Estimate estimate, Plan plan, Demand demand, double[] poses, double[] jacobian, ServoFeedforward motion) {
        wanted[0] = Gravity.ACCELERATION * estimate.lean[0];
        wanted[1] = Gravity.ACCELERATION * estimate.lean[1];
        wanted[2] = Gravity.ACCELERATION;
        plan.support.turnBack(wanted, upwards, 0);
        kernels[plan.side].run(upwards, motion.positions, motion.speeds, motion.accelerations, efforts);
        distribute(plan, poses, plan.zmp, demand.zmpShift);
        write(jacobian, motion.loads);
    }

    /** The poses are the Jacobian kernel's. The planned ZMP and its shift are in the walk's frame. */
    private void distribute(Plan plan, double[] poses, double[] plannedZmp, double[] shift) {
        com.read(poses, biped.tasks().com().pose());
        other.read(poses, biped.tasks().otherFoot().pose());
        // The motion is that of the last tick, so its ZMP and its phase go with it.
        plan.support.toLocal(started ? lastZmp : plannedZmp, planned);
        System.arraycopy(plannedZmp, 0, lastZmp, 0, lastZmp.length);
        boolean swinging = wasSwinging && plan.swinging;
        wasSwinging = plan.swinging;
        started = true;
        plan.support.turnBack(shift, wanted, 0);
        double load = Math.max(efforts[2], LEAST_LOAD * biped.weight());
        double zmpX = -efforts[4] / load;
        double zmpY = efforts[3] / load;
        wanted[0] += zmpX;
        wanted[1] += zmpY;

        // Both soles have their centre of pressure at the same place.
        double share = swinging ? 0 : otherShare();
        double x = Checks.clamp(wanted[0] - share * other.position[0], -region.halfSize(0), region.halfSize(0));
        double y = Checks.clamp(wanted[1] - share * other.position[1], -region.halfSize(1), region.halfSize(1));
        push[0] = load * (zmpX - share * other.position[0] - x) / com.position[2];
        push[1] = load * (zmpY - share * other.position[1] - y) / com.position[2];

        otherWrench[0] = share * (efforts[0] + push[0]);
        otherWrench[1] = share * (efforts[1] + push[1]);
        otherWrench[2] = share * efforts[2];
        otherWrench[3] = y * otherWrench[2];
        otherWrench[4] = -x * otherWrench[2];
        otherWrench[5] = x * otherWrench[1] - y * otherWrench[0];
    }

    /** The plan's share can change only by as much as the lighter foot has, so that it is zero at lift-off. */
    private double otherShare() {
        double[] span = other.position;
        double squared = Math.max(span[0] * span[0] + span[1] * span[1], 1e-12);
        double share = Checks.clamp((planned[0] * span[0] + planned[1] * span[1]) / squared, 0, 1);
        double room = Math.min(share, 1 - share);
        return Checks.clamp((wanted[0] * span[0] + wanted[1] * span[1]) / squared, share - room, share + room);
    }

    private void write(double[] jacobian, double[] torques) {
        int comRow = biped.tasks().com().firstRow();
        int footRow = biped.tasks().otherFoot().firstRow();
        int joints = torques.length;
        for (int joint = 0; joint < joints; joint++) {
            double torque = efforts[WRENCH + joint]
                    + jacobian[comRow * joints + joint] * push[0]
                    + jacobian[(comRow + 1) * joints + joint] * push[1];
            for (int row = 0; row < WRENCH; row++) {
                torque -= jacobian[(footRow + row) * joints + joint] * otherWrench[row];
            }
            torques[joint] = torque;
        }
    }
}
