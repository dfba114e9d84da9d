package org.gaitsmith.runtime.internal.qp;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.internal.math.Checks;

/** Turns the joints' limits into bounds for one tick's QP, and keeps its efforts safe when it has no solution. */
public final class JointLimits {
    /** After a failed solve an effort changes by at most its limit in this many seconds. */
    private static final double GENTLE = 0.02;

    /**
     * @param effort the share of each effort limit that may be used, as the next is of each speed limit
     * @param rate at which a joint may close in on a limit, in 1/s
     */
    public record Shares(double effort, double speed, double rate, int iterations) {}

    private final RobotDescription robot;
    private final Shares shares;
    private final double[] lower;
    private final double[] upper;
    private final double[] least;
    private final double[] most;
    private final double[] fastest;
    private final double[] strongest;
    private final double[] largestChange;

    /** The usual effort stands in for the limit of a joint that has none. */
    public JointLimits(RobotDescription robot, Shares shares, double period, double usualEffort) {
        this.robot = robot;
        this.shares = shares;
        int joints = robot.jointCount();
        lower = IntStream.range(0, joints).mapToDouble(robot::lowerLimit).toArray();
        upper = IntStream.range(0, joints).mapToDouble(robot::upperLimit).toArray();
        least = lower.clone();
        most = upper.clone();
        fastest = IntStream.range(0, joints)
                .mapToDouble(joint -> shares.speed() * robot.speedLimit(joint))
                .toArray();
        strongest = IntStream.range(0, joints)
                .mapToDouble(joint -> shares.effort() * robot.effortLimit(joint))
                .toArray();
        largestChange = DoubleStream.of(strongest)
                .map(effort -> (Double.isFinite(effort) ? effort : usualEffort) * Math.min(1, period / GENTLE))
                .toArray();
    }

    /** Keeps a joint within a part of its range. */
    public void narrow(int joint, double from, double to) {
        least[joint] = Math.max(least[joint], from);
        most[joint] = Math.min(most[joint], to);
        keepOffStops(joint, 0);
    }

    /** Keeps a joint some way from the ends of its whole range as well, until the next call. */
    public void keepOffStops(int joint, double margin) {
        lower[joint] = Math.max(least[joint], robot.lowerLimit(joint) + margin);
        upper[joint] = Math.min(most[joint], robot.upperLimit(joint) - margin);
    }

    /** Solves, and writes the efforts over those of the last tick. False if those are a stand-in for a solution. */
    public boolean solve(InverseDynamicsQp qp, DynamicsTerms terms, double[] efforts) {
        double rate = shares.rate();
        for (int joint = 0; joint < efforts.length; joint++) {
            double position = terms.positions[joint];
            double speed = terms.velocity[terms.firstJoint + joint];
            // The speed that is allowed towards a limit falls with the distance, so a joint arrives critically damped.
            double up = Checks.clamp(rate / 2 * (upper[joint] - position), -fastest[joint], fastest[joint]);
            double down = Checks.clamp(rate / 2 * (lower[joint] - position), -fastest[joint], fastest[joint]);
            qp.greatestAcceleration[joint] = 2 * rate * (up - speed);
            qp.leastAcceleration[joint] = 2 * rate * (down - speed);
            qp.greatestEffort[joint] = strongest[joint];
        }
        boolean solved = qp.solve(shares.iterations()) == QpResult.SOLVED;
        boolean finite = Checks.finite(qp.efforts);
        if (!finite) {
            qp.reset();
            Arrays.fill(qp.accelerations, 0);
        }
        for (int joint = 0; finite && joint < efforts.length; joint++) {
            double wanted = Checks.clamp(qp.efforts[joint], -strongest[joint], strongest[joint]);
            efforts[joint] = solved
                    ? wanted
                    : Checks.clamp(
                            wanted, efforts[joint] - largestChange[joint], efforts[joint] + largestChange[joint]);
        }
        return solved && finite;
    }

    public double withinRange(int joint, double position) {
        return Checks.clamp(position, lower[joint], upper[joint]);
    }

    public double withinEffort(int joint, double effort) {
        return Checks.clamp(effort, -strongest[joint], strongest[joint]);
    }

    public double withinSpeed(int joint, double speed) {
        return Checks.clamp(speed, -fastest[joint], fastest[joint]);
    }
}
