package org.gaitsmith.runtime.internal.jacobi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gaitsmith.runtime.Axis;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.internal.joints.ClutchDrive;
import org.gaitsmith.runtime.internal.joints.EffortLaw;
import org.gaitsmith.runtime.internal.joints.JointObjectives;
import org.gaitsmith.runtime.internal.joints.TorqueLaw;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.qp.DynamicsTerms;
import org.gaitsmith.runtime.internal.qp.InverseDynamicsQp;
import org.gaitsmith.runtime.internal.qp.JointLimits;
import org.gaitsmith.runtime.internal.qp.Separations;
import org.gaitsmith.runtime.internal.trajectory.KeyFrameTrack;
import org.gaitsmith.runtime.internal.trajectory.Trajectory;

/** What generated code tells the runtime about a Jacobi compensation controller, row by row. */
public final class CompensationConfig {
    private final RobotDescription robot;
    private final double period;
    private final Kernels kernels;
    private final List<TaskTracker> tasks = new ArrayList<>();
    private final double[] mobility;
    private Damping damping = new Damping(0, 0, 0);
    private int posture = -1;
    private final List<KeyFrameTrack> tracks = new ArrayList<>();
    private final List<KeyFrameTrack> offsets = new ArrayList<>();
    private KeyFrameTrack last;
    private double playTime;
    private final List<ClutchDrive> clutches = new ArrayList<>();
    private TorqueLaw jointLaw;
    private Function<TaskStack, EffortLaw> law = stack -> jointLaw;
    private JointObjectives objectives;

    /** The first two write one pose for each task; the second leaves the Jacobian's structural zeros alone. */
    record Kernels(Kernel subjects, Kernel.WithJacobian jacobian, Kernel.Solver solver) {}

    /** The curvature bounds how sharply a task bends with the joints: about the robot's reach. */
    record Damping(double k, double adaptiveBelow, double curvature) {}

    public CompensationConfig(
            RobotDescription robot,
            double period,
            Kernel subjects,
            Kernel.WithJacobian jacobian,
            Kernel.Solver solver) {
        this.robot = robot;
        this.period = period;
        this.kernels = new Kernels(subjects, jacobian, solver);
        this.mobility = new double[robot.jointCount()];
    }

    public void follow(int referencePosture) {
        posture = referencePosture;
    }

    public void damping(double k, double adaptiveBelow, double curvature) {
        damping = new Damping(k, adaptiveBelow, curvature);
    }

    public void objectives(double comfort, double avoidance) {
        objectives = new JointObjectives(robot, comfort, avoidance);
    }

    /** Null if spare freedom has nothing to do. */
    JointObjectives objectives() {
        return objectives;
    }

    /** The channels are the joints, and then six axes for each task. */
    public void track(int channel, String ends) {
        boolean ofJoint = channel < robot.jointCount();
        last = new KeyFrameTrack(ofJoint ? channel : channel - robot.jointCount(), ends);
        (ofJoint ? tracks : offsets).add(last);
    }

    /** Says how long the played motions last. */
    public void play(double seconds, boolean repeats) {
        playTime = repeats ? Double.POSITIVE_INFINITY : seconds;
    }

    /** Call this once. */
    public PlayedMotions played() {
        return new PlayedMotions(offsets, tasks, period, playTime);
    }

    public void keys(String numbers) {
        last.add(numbers);
    }

    /** Null if the model follows none. Call this once. */
    public Trajectory trajectory() {
        return tracks.isEmpty()
                ? null
                : new Trajectory(tracks, posture < 0 ? robot.zeroPosture() : robot.posture(posture));
    }

    /** Without legs to stand on, no side is the extension. */
    public void clutch(
            int joint, int extension, double gap, double rotor, double effort, double stiffness, double damping) {
        clutches.add(new ClutchDrive(joint, gap, rotor, effort, stiffness, damping, period));
    }

    public ClutchDrive[] clutches() {
        return clutches.toArray(ClutchDrive[]::new);
    }

    /** Lets a joint move. */
    public void use(int joint, double weight) {
        mobility[joint] = 1 / weight;
    }

    public void drive(Kernel.Dynamics kernel, boolean computedTorque) {
        jointLaw = new TorqueLaw(robot, period, kernel, computedTorque);
    }

    public void jointGains(int joint, double stiffness, double jointDamping) {
        jointLaw.setGains(joint, stiffness, jointDamping);
    }

    /** Null if the controller commands positions. */
    public EffortLaw law(TaskStack stack) {
        return law.apply(stack);
    }

    /** The weight is that of a joint's own task, against a row's of 1. */
    public void wholeBody(
            DynamicsTerms terms,
            InverseDynamicsQp.Kernels qp,
            JointLimits.Shares shares,
            Separations separations,
            double postureWeight) {
        law = stack -> new TaskQp(this, stack, terms, qp, shares, separations, postureWeight);
    }

    public void task(String name, boolean held) {
        tasks.add(new TaskTracker(name, held, period));
    }

    /** Adds to the last task, by the ordinal of the axis. */
    public void row(int axis, double p, double d, double weight, double tolerance) {
        lastTask().addRow(Axis.values()[axis], p, d, weight, tolerance);
    }

    public void move(boolean absolute, double x, double y, double z) {
        lastTask().setMove(absolute, x, y, z);
    }

    public void turn(boolean absolute, double roll, double pitch, double yaw) {
        lastTask().setTurn(absolute, roll, pitch, yaw);
    }

    private TaskTracker lastTask() {
        return tasks.get(tasks.size() - 1);
    }

    public RobotDescription robot() {
        return robot;
    }

    public double period() {
        return period;
    }

    public List<TaskTracker> tasks() {
        return tasks;
    }

    /** The posture to follow, or -1. */
    public int posture() {
        return posture;
    }

    Kernels kernels() {
        return kernels;
    }

    Damping damping() {
        return damping;
    }

    double[] mobility() {
        return mobility;
    }
}
