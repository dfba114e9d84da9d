package org.gaitsmith.runtime.internal.joints;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.math.Checks;

/**
 * Turns position commands into efforts, within their limits: by PD with gravity compensation, as in Wollherr and Buss's
 * (11), or by computed torque, where the inverse dynamics are given the command's acceleration plus the PD terms.
 */
public final class TorqueLaw implements EffortLaw {
    private final Kernel.Dynamics kernel;
    private final boolean computed;
    private final double period;
    private final double[] stiffness;
    private final double[] damping;
    private final double[] limits;
    private final double[] lastVelocities;
    private final double[] feedback;
    private final double[] wanted;
    private final double[] efforts;

    /** The kernel is gravity, or for computed torque the inverse dynamics. */
    public TorqueLaw(RobotDescription robot, double period, Kernel.Dynamics kernel, boolean computed) {
        this.kernel = kernel;
        this.computed = computed;
        this.period = period;
        limits = IntStream.range(0, robot.jointCount())
                .mapToDouble(robot::effortLimit)
                .toArray();
        stiffness = new double[limits.length];
        damping = new double[limits.length];
        lastVelocities = new double[limits.length];
        feedback = new double[limits.length];
        wanted = new double[limits.length];
        efforts = new double[limits.length];
    }

    @Override
    public void setGains(int joint, double newStiffness, double newDamping) {
        Checks.notNegative(newDamping, "a damping");
        stiffness[joint] = Checks.positive(newStiffness, "a stiffness");
        damping[joint] = newDamping;
    }

    @Override
    public void reset() {
        Arrays.fill(lastVelocities, 0);
    }

    /** If the arithmetic overflowed, the last efforts are kept. */
    @Override
    public Status drive(Sensors sensors, Commands commands) {
        for (int joint = 0; joint < efforts.length; joint++) {
            double velocity = commands.jointVelocities()[joint];
            // The command is for the end of this period, and the measurement from its start.
            double error = commands.jointPositions()[joint] - velocity * period - sensors.jointPositions()[joint];
            feedback[joint] = stiffness[joint] * error
                    + damping[joint] * (velocity - sensors.jointVelocities()[joint])
                    + (computed ? (velocity - lastVelocities[joint]) / period : 0);
            lastVelocities[joint] = velocity;
        }
        kernel.run(null, sensors.jointPositions(), sensors.jointVelocities(), feedback, wanted);
        for (int joint = 0; !computed && joint < efforts.length; joint++) {
            wanted[joint] += feedback[joint];
        }
        boolean finite = Checks.finite(wanted);
        for (int joint = 0; finite && joint < efforts.length; joint++) {
            efforts[joint] = Checks.clamp(wanted[joint], -limits[joint], limits[joint]);
        }
        System.arraycopy(efforts, 0, commands.jointEfforts(), 0, efforts.length);
        return finite ? Status.MOVING : Status.INVALID_INPUT;
    }
}
