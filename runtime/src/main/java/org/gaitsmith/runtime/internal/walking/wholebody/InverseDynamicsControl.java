package org.gaitsmith.runtime.internal.walking.wholebody;

import java.util.List;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.internal.qp.Contacts;
import org.gaitsmith.runtime.internal.qp.DynamicsTerms;
import org.gaitsmith.runtime.internal.qp.InverseDynamicsQp;
import org.gaitsmith.runtime.internal.qp.JointLimits;
import org.gaitsmith.runtime.internal.qp.Separations;
import org.gaitsmith.runtime.internal.qp.WrenchCone;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.config.BodyLayout;
import org.gaitsmith.runtime.internal.walking.config.Phased;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** Whole-body control for torque drives: the tasks and the balance law's demand go into one quadratic program. */
public final class InverseDynamicsControl implements WholeBodyControl {
    /**
     * @param tasks the weights of the CoM, the trunk and the led limbs, against their usual ones
     * @param posture the weight of each joint's own task, against the trunk's
     */
    public record Weights(Phased<double[]> tasks, double... posture) {}

    /** The range that keeps a knee bent its own way. A straight one can neither be bent by its tasks nor hold the height. */
    public record Knee(int joint, double least, double most) {}

    private final DynamicsTerms terms;
    private final InverseDynamicsQp qp;
    private final Phased<double[]> priorities;
    private final MotionTasks motion;
    private final GroundTasks ground;
    private final JointLimits limits;
    private final JointImpedance impedance;
    private final SoftStops stops;
    private final double[] efforts;
    private boolean first;

    /** The terms are the estimator's. */
    public InverseDynamicsControl(
            Biped biped,
            BodyLayout layout,
            DynamicsTerms terms,
            InverseDynamicsQp.Kernels kernels,
            WrenchCone cone,
            JointLimits.Shares shares,
            Separations separations,
            Weights weights,
            List<Knee> knees,
            Servos servos) {
        this.terms = terms;
        priorities = weights.tasks();
        Contacts contacts = new Contacts(
                cone,
                new int[][] {biped.freedomsOfLeg(Biped.LEFT), biped.freedomsOfLeg(Biped.RIGHT)},
                GroundTasks.TASKS);
        qp = new InverseDynamicsQp(
                terms, kernels, contacts, separations, biped.robot().mass());
        motion = new MotionTasks(biped, layout, terms, qp, weights.tasks(), weights.posture());
        ground = new GroundTasks(biped, contacts);
        limits = new JointLimits(
                biped.robot(),
                shares,
                biped.period(),
                biped.weight() * biped.pace().comHeight());
        knees.forEach(knee -> limits.narrow(knee.joint(), knee.least(), knee.most()));
        efforts = new double[terms.positions.length];
        System.arraycopy(biped.stancePosture(), 0, terms.positions, 0, efforts.length);
        terms.update();
        impedance = new JointImpedance(biped, terms, servos, limits);
        stops = new SoftStops(biped, servos, limits);
    }

    @Override
    public boolean commandsEfforts() {
        return true;
    }

    @Override
    public void reset(double[] posture, Estimate estimate, Plan plan) {
        qp.reset();
        motion.reset(estimate, plan);
        impedance.reset();
        first = true;
    }

    @Override
    public Status update(Estimate estimate, Plan plan, Demand demand, Sensors sensors, Commands commands) {

        if (first) {
            System.arraycopy(sensors.jointEfforts(), 0, efforts, 0, efforts.length);
            first = false;
        }
        motion.update(estimate, plan);
        ground.update(estimate, plan, demand, priorities.at(plan.phase)[0]);
        stops.use(plan.onMarks);
        boolean solved = limits.solve(qp, terms, efforts);
        impedance.write(qp.accelerations, efforts, qp.contacts.touching, commands);
        stops.cushion(terms.positions, commands);
        return !solved ? Status.DEGRADED : plan.finished ? Status.REACHED : Status.MOVING;
    }

    @Override
    public void hold(Plan plan, Sensors sensors, Commands commands) {
        impedance.hold(efforts, commands);
    }
}
