package org.gaitsmith.runtime.internal.walking.wholebody;

import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.qp.Contacts;
import org.gaitsmith.runtime.internal.qp.DynamicsTerms;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/** What is wanted of the soles' wrenches: that they act at the demanded ZMP, and with the demanded vertical force. */
final class GroundTasks {
    static final int TASKS = 3;

    private static final int SIX = DynamicsTerms.SIX;

    /** Each is multiplied into its task's error, as an acceleration of the CoM. */
    private static final double ZMP = 12.5;

    private static final double HEIGHT = 4.3;
    private static final double FORCE = 0.05;
    private static final double MOMENT = 1;
    private static final double YAW = 1;

    /** A touching sole keeps this share of the weight, so that it stays down. */
    private static final double LEAST_LOAD = 0.03;

    private final Contacts contacts;
    private final SupportRegion region;
    private final double height;
    private final double ahead;
    private final double[] zmp = new double[3];
    private final double[] local = new double[3];

    GroundTasks(Biped biped, Contacts contacts) {
        this.contacts = contacts;
        region = new SupportRegion(biped.sole());
        height = biped.pace().comHeight();
        ahead = biped.sole().ahead();

        for (int component = 0; component < contacts.weights.length; component++) {
            contacts.weights[component] =
                    Math.pow(component % SIX < 3 ? FORCE : (component % SIX == 5 ? YAW : MOMENT) / height, 2);
        }
    }

    void update(Estimate estimate, Plan plan, Demand demand, double priority) {
        contacts.rowWeights[0] = priority * ZMP * ZMP / (height * height);
        contacts.rowWeights[1] = contacts.rowWeights[0];
        contacts.rowWeights[2] = priority * HEIGHT * HEIGHT;
        region.set(plan);
        for (int axis = 0; axis < 3; axis++) {
            zmp[axis] = plan.zmp[axis] + demand.zmpShift[axis];
        }
        double share = region.clamp(zmp);
        double lift = Math.max(0.2 * Gravity.ACCELERATION, demand.lift);
        contacts.rowTargets[2] = lift;
        for (int side = 0; side < 2; side++) {
            boolean supports = side == plan.side;
            contacts.touching[side] = supports || !plan.swinging;
            contacts.leastForce[side] = LEAST_LOAD * Gravity.ACCELERATION;
            contacts.greatestForce[side] = supports || plan.otherShare >= 1
                    ? Double.POSITIVE_INFINITY
                    : (2 * LEAST_LOAD + 1.3 * plan.otherShare) * Gravity.ACCELERATION;
            double load = (supports ? 1 - share : share) * lift;
            contacts.targets[SIX * side + 2] = load;
            contacts.targets[SIX * side + 4] = -ahead * load;
            addSole(side, estimate.soles[side]);
        }
    }

    /** Its wrench's moment about the ZMP, around x and y, and its vertical force. */
    private void addSole(int side, Placement sole) {
        for (int axis = 0; axis < 3; axis++) {
            local[axis] = sole.position[axis] - zmp[axis];
        }
        double[] axes = sole.rotation;
        for (int axis = 0; axis < 3; axis++) {
            int force = SIX * side + axis;
            contacts.rows[0][force] = local[1] * axes[6 + axis] - local[2] * axes[3 + axis];
            contacts.rows[1][force] = local[2] * axes[axis] - local[0] * axes[6 + axis];
            contacts.rows[2][force] = axes[6 + axis];
            contacts.rows[0][force + 3] = axes[axis];
            contacts.rows[1][force + 3] = axes[3 + axis];
        }
    }
}
