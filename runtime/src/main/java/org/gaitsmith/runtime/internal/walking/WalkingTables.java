package org.gaitsmith.runtime.internal.walking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.internal.joints.ClutchDrive;
import org.gaitsmith.runtime.internal.joints.JointObjectives;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.trajectory.KeyFrameTrack;

/** What generated code tells the runtime about a walking controller, row by row. */
public final class WalkingTables {
    static final int LEFT = 0;
    static final int RIGHT = 1;

    /** In 1/s: how fast the commanded posture makes up for the error of integrating. */
    private static final double KINEMATIC_GAIN = 50;

    private final RobotDescription robot;
    private final double period;
    private final int stance;
    private final PhaseMachine machine;
    private final List<Leg> legs = new ArrayList<>();
    private final List<Integer> effectorAxes = new ArrayList<>();
    private final List<KeyFrameTrack> tracks = new ArrayList<>();
    private final BitSet placedJoints = new BitSet();
    private final BitSet unsensedSoles = new BitSet();
    private List<Kernel.Dynamics> loads = List.of();
    private final Servo[] servos;
    private Compensation compensation = new Compensation(0, 1, 0);
    private List<String> phaseNames = List.of();
    private Timing timing;
    private Pace pace;
    private Feedback feedback;
    private final StabiliserTables stabiliser = new StabiliserTables();
    private double[] pendulumGains;
    private JointObjectives objectives;
    private final List<Primitive> primitives = new ArrayList<>();
    private final List<Clutch> clutches = new ArrayList<>();
    private KeyFrameTrack lastTrack;
    private boolean ballistic;
    private boolean imu;

    /**
     * A leg and the kernels for standing on it, all in its sole's frame. The first two write the poses of the CoM, the
     * root and the other sole; then the first writes the IMU's, and the second those of the limbs' ends. One of the two resolvers may be null.
     */
    public record Leg(
            int limb,
            Kernel measure,
            Kernel.WithJacobian jacobian,
            Kernel.Embedding embedding,
            Kernel.Embedding weighting) {}

    /** Seconds of double support, swing and double support in a step, and whether the ZMP ramps between the feet. */
    public record Timing(double lead, double swing, double trail, boolean ramp) {
        public double step() {
            return lead + swing + trail;
        }
    }

    /** The most that a step covers, the distance between the feet, their lift, and the CoM's height. */
    public record Pace(double length, double sideways, double turn, double width, double height, double comHeight) {
        double omega() {
            return Math.sqrt(Gravity.ACCELERATION / comHeight);
        }
    }

    /** A position servo's law, and its joint's rotor inertia and dry friction. */
    record Servo(double stiffness, double damping, double armature, double friction) {
        double compliance() {
            return stiffness > 0 ? 1 / stiffness : 0;
        }

        double lag() {
            return stiffness > 0 ? damping / stiffness : 0;
        }
    }

    /** The shares of the load, the damping and the rotor's inertia that the commands make up for. */
    record Compensation(double sag, double lead, double inertia) {}

    record Clutch(ClutchDrive drive, int side, int extension) {}

    /** The gains of Choi et al.'s (44), and the ZMP error's filter. */
    record Feedback(double[] zmpGain, double[] comGain, double filter) {}

    public WalkingTables(RobotDescription robot, double period, int stance, PhaseMachine machine) {
        this.robot = robot;
        this.period = period;
        this.stance = stance;
        this.machine = machine;
        this.servos = new Servo[robot.jointCount()];
    }

    /** The left leg comes first. */
    public void leg(
            int limb,
            Kernel measure,
            Kernel.WithJacobian jacobian,
            Kernel.Embedding embedding,
            Kernel.Embedding weighting) {
        legs.add(new Leg(limb, measure, jacobian, embedding, weighting));
        IntStream.of(robot.limbJoints(limb)).forEach(placedJoints::set);
    }

    /** For a benchmark's peer, which runs the same laws on other kernels. */
    public void replaceLeg(int side, Leg leg) {
        legs.set(side, leg);
    }

    /** A limb whose end is led on some axes, given as a bit mask in the order of {@link Axis}. */
    public void effector(int limb, int axes) {
        effectorAxes.add(axes);
        IntStream.of(robot.limbJoints(limb)).forEach(placedJoints::set);
    }

    public void phase(String name) {
        phaseNames = Stream.concat(phaseNames.stream(), Stream.of(name)).toList();
    }

    public void timing(double lead, double swing, double trail, boolean ramp) {
        timing = new Timing(lead, swing, trail, ramp);
    }

    public void pace(double length, double sideways, double turn, double width, double height, double comHeight) {
        pace = new Pace(length, sideways, turn, width, height, comHeight);
    }

    public void feedback(double zmpX, double zmpY, double comX, double comY, double comZ, double filter) {
        feedback = new Feedback(new double[] {zmpX, zmpY, 0}, new double[] {comX, comY, comZ}, filter);
    }

    /** In the order of {@link Tuning#pendulumGains}. */
    public void pendulumGains(double px, double py, double dx, double dy, double pz, double dz) {
        pendulumGains = new double[] {px, py, dx, dy, pz, dz};
    }

    public void objectives(double comfort, double avoidance) {
        objectives = new JointObjectives(robot, comfort, avoidance);
    }

    public StabiliserTables stabiliser() {
        return stabiliser;
    }

    public void imu() {
        imu = true;
    }

    /** A joint with a clutch has no stiffness, since its drive is given a torque. */
    public void servo(int joint, double stiffness, double damping, double armature, double friction) {
        servos[joint] = new Servo(stiffness, damping, armature, friction);
    }

    /** Says that a sole senses nothing, so that contact has to be estimated. */
    public void withoutSoleSensor(int limb) {
        unsensedSoles.set(limb);
    }

    boolean sensesSoles() {
        return unsensedSoles.isEmpty();
    }

    /** The kernels of inverse dynamics on the left and on the right sole, which making up for sag needs. */
    public void loads(Kernel.Dynamics onLeft, Kernel.Dynamics onRight) {
        loads = List.of(onLeft, onRight);
    }

    Kernel.Dynamics loads(int side) {
        return loads.get(side);
    }

    public void compensate(double sag, double lead, double inertia) {
        compensation = new Compensation(sag, lead, inertia);
    }

    /** Starts a track for a joint, or after the joints for axis 6 * effector + axis. */
    public void track(int channel, String ends) {
        lastTrack = new KeyFrameTrack(channel, ends);
        (primitives.isEmpty() ? tracks : primitives.get(primitives.size() - 1).tracks).add(lastTrack);
    }

    public void keys(String numbers) {
        lastTrack.add(numbers);
    }

    /** Starts a precalculated step, to which the tracks and corrections that follow belong. */
    public void primitive(String name, boolean onLeft, double liftOff, double touchdown, double... travel) {
        primitives.add(new Primitive(name, onLeft ? LEFT : RIGHT, liftOff, touchdown, travel.clone()));
    }

    /** In the order of their times. */
    public void correct(double time, int channel, double offset) {
        List<double[]> moments = primitives.get(primitives.size() - 1).corrections;
        if (moments.isEmpty() || moments.get(moments.size() - 1)[0] < time) {
            moments.add(new double[1 + Teaching.FIRST_JOINT + robot.jointCount()]);
        }
        primitives.get(primitives.size() - 1).taught |= offset != 0;
        moments.get(moments.size() - 1)[0] = time;
        moments.get(moments.size() - 1)[1 + channel] = offset;
    }

    public void ballistic() {
        ballistic = true;
    }

    /** The extension is the sign of the torque that carries the robot, or zero outside the legs. */
    public void clutch(
            int joint, int extension, double gap, double rotor, double effort, double stiffness, double damping) {
        boolean left = IntStream.of(robot.limbJoints(leg(LEFT).limb())).anyMatch(each -> each == joint);
        clutches.add(new Clutch(
                new ClutchDrive(joint, gap, rotor, effort, stiffness, damping, period),
                left ? LEFT : RIGHT,
                extension));
    }

    List<Clutch> clutches() {
        return clutches;
    }

    List<Primitive> primitives() {
        return primitives;
    }

    boolean isBallistic() {
        return ballistic;
    }

    public RobotDescription robot() {
        return robot;
    }

    public double period() {
        return period;
    }

    public int stance() {
        return stance;
    }

    public Leg leg(int side) {
        return legs.get(side);
    }

    public List<String> phaseNames() {
        return phaseNames;
    }

    public Timing timing() {
        return timing;
    }

    public Pace pace() {
        return pace;
    }

    PhaseMachine machine() {
        return machine;
    }

    List<Integer> effectorAxes() {
        return effectorAxes;
    }

    List<KeyFrameTrack> tracks() {
        return tracks;
    }

    /** Whether a joint belongs to a limb that is placed by its end. */
    boolean isPlaced(int joint) {
        return placedJoints.get(joint);
    }

    Servo[] servos() {
        return servos;
    }

    Compensation compensation() {
        return compensation;
    }

    /** Null without feedback. */
    Feedback feedback() {
        return feedback;
    }

    boolean hasImu() {
        return imu;
    }

    /** False for {@code balance none}. */
    boolean balances() {
        return feedsBackCom() || stabiliser.dcm != null;
    }

    /** Whether the law moves the posture by the measured CoM. */
    boolean feedsBackCom() {
        return feedback != null || pendulumGains != null;
    }

    /** Null unless the model balances by DTAD, VIIP or hybrid control. */
    double[] pendulumGains() {
        return pendulumGains;
    }

    JointObjectives objectives() {
        return objectives;
    }

    double weight() {
        return Gravity.ACCELERATION * robot.mass();
    }

    double kinematicGain() {
        return Math.min(KINEMATIC_GAIN, 0.5 / period);
    }

    /** The longest lag of a leg's servos. */
    double legLag() {
        return IntStream.of(robot.limbJoints(leg(LEFT).limb()))
                .mapToDouble(joint -> servos[joint].lag())
                .max()
                .orElse(0);
    }
}
