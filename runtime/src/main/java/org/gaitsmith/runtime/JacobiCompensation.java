package org.gaitsmith.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.runtime.internal.jacobi.CompensationConfig;
import org.gaitsmith.runtime.internal.jacobi.LimitedIntegrator;
import org.gaitsmith.runtime.internal.jacobi.PlayedMotions;
import org.gaitsmith.runtime.internal.jacobi.ProgressWatch;
import org.gaitsmith.runtime.internal.jacobi.SrInverse;
import org.gaitsmith.runtime.internal.jacobi.TaskStack;
import org.gaitsmith.runtime.internal.joints.ClutchDrive;
import org.gaitsmith.runtime.internal.joints.EffortLaw;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.trajectory.ReferenceBlend;

/**
 * Wollherr and Buss, "Posture Modification for Biped Humanoid Robots Based on Jacobian Method", II and V.
 *
 * <p>Each tick turns the task errors into a correction velocity by a PD law, resolves it into joint velocities with the
 * pseudoinverse (2) or the SR-inverse (16), integrates those, and adds the integral to a reference trajectory. The
 * command stays within the joints' position and speed limits. A generated class supplies the arithmetic.
 */
public abstract class JacobiCompensation implements Controller {
    private final RobotDescription robot;
    private final double period;
    private final TaskStack stack;
    private final List<Task> tasks;
    private final ReferenceBlend reference;
    private final PlayedMotions played;
    private final SrInverse inverse;
    private final LimitedIntegrator integrator;
    private final ProgressWatch progress;
    private final EffortLaw law;
    private final ClutchDrive[] clutches;
    private final double[] startPosture;
    private boolean started;

    /** For generated code only. */
    protected JacobiCompensation(CompensationConfig config) {
        robot = config.robot();
        period = config.period();
        stack = new TaskStack(config);
        tasks = config.tasks().stream().map(Task::new).toList();
        startPosture = config.posture() < 0 ? robot.zeroPosture() : robot.posture(config.posture());
        reference = new ReferenceBlend(robot, period, config.posture() < 0 ? null : startPosture);
        inverse = new SrInverse(config, stack);
        integrator = new LimitedIntegrator(robot, period);
        progress = new ProgressWatch(period);
        law = config.law(stack);
        clutches = config.clutches();
        played = config.played();
        JointTrajectory trajectory = config.trajectory();
        if (trajectory != null) {
            trajectory.sample(0, startPosture);
            reference.follow(trajectory);
        }
    }

    @Override
    public final Status step(Sensors sensors, Commands commands) {
        double[] measured = sensors.jointPositions();
        Checks.length(measured, robot.jointCount());
        boolean usable = Checks.finite(measured) && (law == null || Checks.finite(sensors.jointVelocities()));
        if (!usable || !advanceReference(commands.areInForce() ? commands.jointPositions() : measured)) {
            return hold(commands);
        }
        boolean playing = played.advance();
        if (!stack.track(measured, reference.positions(), reference.moved())
                || !integrator.advance(reference.positions(), inverse)) {
            return hold(commands);
        }
        started = true;
        integrator.write(commands);
        for (ClutchDrive clutch : clutches) {
            clutch.drive(sensors, commands);
        }
        Status driven = law == null ? Status.MOVING : law.drive(sensors, commands);
        if (driven == Status.INVALID_INPUT) {
            return hold(commands);
        }
        Status judged = progress.judge(stack, playing || reference.moved());
        return driven == Status.MOVING ? judged : driven;
    }

    private boolean advanceReference(double[] posture) {
        if (!started) {
            reference.startFrom(posture);
            played.restart();
            integrator.startFrom(posture);
            inverse.reset();
            progress.reset();
            for (ClutchDrive clutch : clutches) {
                clutch.reset();
            }
            if (law != null) {
                law.reset();
            }
            stack.interrupt();
        }
        return reference.advance();
    }

    private Status hold(Commands commands) {
        stack.interrupt();
        if (started) {
            integrator.stop();
            integrator.write(commands);
        } else {
            Arrays.fill(commands.jointVelocities(), 0);
        }
        return Status.INVALID_INPUT;
    }

    @Override
    public final void reset() {
        started = false;
    }

    @Override
    public final RobotDescription robot() {
        return robot;
    }

    @Override
    public final double period() {
        return period;
    }

    @Override
    public final boolean commandsEfforts() {
        return law != null;
    }

    /** Sets a joint's gains in the model's {@code drive} law. For computed torque they are per unit of inertia. */
    public final void setJointGains(int joint, double stiffness, double damping) {
        if (law == null) {
            throw new IllegalStateException("the model has no 'drive' law, so the servos have their own gains");
        }
        law.setGains(joint, stiffness, damping);
    }

    /** Tasks and holds, in the order of their rows. */
    public final List<Task> tasks() {
        return tasks;
    }

    /** Where the posture or trajectory that the model follows starts, or else the zero posture: a place to start the robot. A new array. */
    public final double[] startPosture() {
        return startPosture.clone();
    }

    /** Replaces the reference, and ends the motions that the model plays. Its time starts at the next tick, and the gap to it closes at a gentle speed. */
    public final void follow(JointTrajectory trajectory) {
        reference.follow(Objects.requireNonNull(trajectory));
        played.stop();
    }

    /** Sets the SR-inverse's k, or with adaptive damping its greatest value. Zero gives the pseudoinverse. */
    public final void setDamping(double k) {
        inverse.setDamping(k);
    }

    /** Sets how reluctantly a joint moves; greater than zero. */
    public final void setJointWeight(int joint, double weight) {
        inverse.setJointWeight(joint, weight);
    }

    /** The square root of det(J W<sup>-1</sup> J<sup>T</sup>) at the last valid tick; zero at a singularity. */
    public final double manipulability() {
        return inverse.manipulability();
    }

    /** The stacked Jacobian of tasks and holds for any joint positions: their rows in order, and n columns. */
    public final void jacobian(double[] q, DMatrixRMaj jacobian) {
        Checks.length(q, robot.jointCount());
        stack.jacobianAt(q, Checks.shaped(jacobian, stack.rows(), robot.jointCount()));
    }
}
