package org.gaitsmith.runtime.internal.walking.wholebody;

import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.internal.joints.JointObjectives;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.config.Phased;
import org.gaitsmith.runtime.internal.walking.config.TaskLayout;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/**
 * Resolved motion rate control, for position servos: the tasks' velocities become joint speeds, which are integrated.
 * Feet, trunk and hands are tracked on the commanded posture, so that no integrator winds up against the ground.
 */
public final class ResolvedMotion implements WholeBodyControl {
    /** In 1/s: how fast the commanded posture makes up for the error of integrating. */
    private static final double KINEMATIC_GAIN = 50;

    private final TaskLayout tasks;
    private final double period;
    private final double gain;
    private final Kernel.WithJacobian[] kernels;
    private final DifferentialIk method;
    private final JointDriver joints;
    private final LoadModel loads;
    private final Servos.Clutch[] clutches;
    private final Phased<ClutchOrders> clutchOrders;
    private final PoseTracker foot;
    private final PoseTracker[] carried;
    private final Placement support = new Placement();
    private final Placement pose = new Placement();
    private final double[] comBefore = new double[3];
    private final double[] comNow = new double[3];
    private final double[] poses;

    /** One for each side, since a kernel leaves its structural zeros alone. */
    private final double[][] jacobians;

    private final double[] planned;
    private final double[] demanded;
    private final double[] reference;
    private final double[] speeds;
    private int lastSide;

    /** The kernels give the poses and the Jacobian of the task layout from each sole. */
    public ResolvedMotion(
            Biped biped,
            Kernel.WithJacobian onLeft,
            Kernel.WithJacobian onRight,
            DifferentialIk method,
            JointObjectives objectives,
            Servos servos,
            LoadModel loads,
            Phased<ClutchOrders> clutchOrders) {
        this.method = method;
        this.loads = loads;
        this.clutchOrders = clutchOrders;
        tasks = biped.tasks();
        period = biped.period();
        gain = Math.min(KINEMATIC_GAIN, 0.5 / period);
        kernels = new Kernel.WithJacobian[] {onLeft, onRight};
        joints = new JointDriver(biped, servos, objectives, method);
        clutches = servos.clutches();
        foot = new PoseTracker(tasks.otherFoot(), period, gain);
        carried = tasks.carried().stream()
                .map(task -> new PoseTracker(task, period, gain))
                .toArray(PoseTracker[]::new);
        poses = tasks.newPoses();
        planned = new double[tasks.rows()];
        demanded = new double[tasks.rows()];
        reference = new double[biped.robot().jointCount()];
        speeds = new double[reference.length];
        jacobians = new double[2][tasks.rows() * reference.length];
    }

    @Override
    public boolean commandsEfforts() {
        return false;
    }

    @Override
    public void reset(double[] posture, Estimate estimate, Plan plan) {
        kernels[plan.side].run(posture, poses, jacobians[plan.side]);
        joints.begin(posture, plan);
        loads.reset();
        for (Servos.Clutch clutch : clutches) {
            clutch.drive().reset();
        }
        plan.start.allowFor(foot.begin(poses, plan.support, plan.otherSole));
        for (int index = 0; index < carried.length; index++) {
            plan.start.allowFor(carried[index].begin(poses, plan.support, plan.carried[index]));
        }
        lastSide = plan.side;
    }

    @Override
    public Status update(Estimate estimate, Plan plan, Demand demand, Sensors sensors, Commands commands) {
        double[] jacobian = jacobians[plan.side];
        kernels[plan.side].run(joints.posture(), poses, jacobian);
        demand.placeSole(plan.side, plan.support, support);
        trackPoses(estimate, plan, demand);
        trackCom(estimate, plan, demand);
        joints.referenceSpeeds(plan, reference);
        method.solve(plan.side, jacobian, reference, planned, demanded, speeds);
        if (!Checks.finite(speeds)) {
            return Status.INVALID_INPUT;
        }
        joints.integrate(speeds);
        loads.update(estimate, plan, demand, poses, jacobian, joints.feedforward);
        joints.command(1 - plan.start.openShare(), plan.jointOffsets);
        write(plan, sensors, commands);
        return plan.finished ? Status.REACHED : Status.MOVING;
    }

    private void trackPoses(Estimate estimate, Plan plan, Demand demand) {
        double open = plan.start.openShare();
        demand.placeSole(1 - plan.side, plan.otherSole, pose);
        foot.aim(pose, open);
        if (plan.side != lastSide) {
            foot.standStill();
        }
        lastSide = plan.side;
        foot.demand(poses, support, estimate.support, planned);
        for (int index = 0; index < carried.length; index++) {
            carried[index].aim(plan.carried[index], open);
            carried[index].demand(poses, support, estimate.support, planned);
        }
        System.arraycopy(planned, 0, demanded, 0, planned.length);
    }

    private void trackCom(Estimate estimate, Plan plan, Demand demand) {
        estimate.support.toLocal(plan.lastCom, comBefore);
        support.toLocal(plan.com, comNow);
        pose.read(poses, tasks.com().pose());
        for (int axis = 0; axis < 3; axis++) {
            int row = tasks.com().firstRow() + axis;
            planned[row] = (comNow[axis] - comBefore[axis]) / period;
            demanded[row] = planned[row]
                    + (demand.steersCom ? demand.comVelocity[axis] : gain * (comBefore[axis] - pose.position[axis]));
        }
    }

    @Override
    public void hold(Plan plan, Sensors sensors, Commands commands) {
        joints.stop();
        write(plan, sensors, commands);
    }

    private void write(Plan plan, Sensors sensors, Commands commands) {
        joints.write(commands);
        for (Servos.Clutch clutch : clutches) {
            clutchOrders.at(plan.phase).give(clutch, plan.side);
            clutch.drive().drive(sensors, commands);
        }
    }
}
