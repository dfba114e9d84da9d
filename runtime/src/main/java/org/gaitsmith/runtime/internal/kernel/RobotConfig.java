package org.gaitsmith.runtime.internal.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What generated code tells the runtime about a robot, row by row. */
public final class RobotConfig {
    public static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final String name;
    private final double mass;
    private final Kernels kernels;
    private final Map<String, Kernel.Dynamics> dynamics = new HashMap<>();
    private final List<JointRow> joints = new ArrayList<>();
    private final List<SegmentRow> segments = new ArrayList<>();
    private final List<FrameRow> frames = new ArrayList<>();
    private final List<LimbRow> limbs = new ArrayList<>();
    private final List<PostureRow> postures = new ArrayList<>();
    private final List<String> parameters = new ArrayList<>();
    private Kernel.Derivatives derivatives;
    private Payloads payloads = new Payloads(frames);

    /** The first kernel writes the pose of every segment. */
    public record Kernels(Kernel poses, Kernel com, Kernel.WithJacobian comJacobian) {}

    /** An independent joint. */
    public record JointRow(String name, boolean prismatic, double lower, double upper, double speed, double effort) {}

    /** Links that move as one, in a frame whose z axis is their joint's. The root's parent is -1. */
    public record SegmentRow(int parent, int joint, double multiplier, boolean prismatic) {}

    /** A frame and its pose on a segment. */
    public record FrameRow(String name, int segment, double[] offset) {}

    /** A limb, whose sole is null if it has none. */
    public record LimbRow(String name, List<Integer> joints, Kernel jacobian, SoleRow sole) {}

    /** A sole, and the kernel for standing on it. */
    public record SoleRow(int frame, double length, double width, Kernel.WithJacobian comJacobian) {}

    /** The positions that a posture states, by joint. */
    public record PostureRow(String name, Map<Integer, Double> positions) {}

    public RobotConfig(String name, double mass, Kernel poses, Kernel com, Kernel.WithJacobian comJacobian) {
        this.name = name;
        this.mass = mass;
        this.kernels = new Kernels(poses, com, comJacobian);
    }

    public void joint(String joint, boolean prismatic, double lower, double upper, double speed, double effort) {
        joints.add(new JointRow(joint, prismatic, lower, upper, speed, effort));
    }

    public void segment(int parent, int joint, double multiplier, boolean prismatic) {
        segments.add(new SegmentRow(parent, joint, multiplier, prismatic));
    }

    public void frame(String frame, int segment, double... offset) {
        frames.add(new FrameRow(frame, segment, offset));
    }

    public void limb(String limb, Kernel jacobian) {
        limbs.add(new LimbRow(limb, new ArrayList<>(), jacobian, null));
    }

    /** Adds to the last limb. */
    public void limbJoint(int joint) {
        limbs.get(limbs.size() - 1).joints().add(joint);
    }

    /** Adds to the last limb. */
    public void sole(int frame, double length, double width, Kernel.WithJacobian comJacobian) {
        LimbRow limb = limbs.remove(limbs.size() - 1);
        limbs.add(new LimbRow(
                limb.name(), limb.joints(), limb.jacobian(), new SoleRow(frame, length, width, comJacobian)));
    }

    /** By the kernel's name in the model. */
    public void dynamics(String kernel, Kernel.Dynamics code) {
        dynamics.put(kernel, code);
    }

    public Map<String, Kernel.Dynamics> dynamics() {
        return dynamics;
    }

    public void derivatives(Kernel.Derivatives code) {
        derivatives = code;
    }

    /** Null if the model does not ask for them. */
    public Kernel.Derivatives derivatives() {
        return derivatives;
    }

    /** Comes before the kernels that read them. */
    public void payloadsOn(int... frames) {
        payloads = new Payloads(this.frames, frames);
    }

    public Payloads payloads() {
        return payloads;
    }

    /** Names the regressor's next ten columns. */
    public void linkParameters(String link) {
        Stream.of("mass", "mx", "my", "mz", "ixx", "iyy", "izz", "ixy", "ixz", "iyz")
                .forEach(parameter -> parameters.add(link + "." + parameter));
    }

    /** Names its next two. */
    public void jointParameters(String joint) {
        parameters.addAll(List.of(joint + ".armature", joint + ".friction"));
    }

    public List<String> parameters() {
        return parameters;
    }

    public void posture(String posture) {
        postures.add(new PostureRow(posture, new HashMap<>()));
    }

    /** Adds to the last posture. */
    public void position(int joint, double position) {
        postures.get(postures.size() - 1).positions().put(joint, position);
    }

    public String name() {
        return name;
    }

    public double mass() {
        return mass;
    }

    public Kernels kernels() {
        return kernels;
    }

    public List<JointRow> joints() {
        return joints;
    }

    public List<SegmentRow> segments() {
        return segments;
    }

    public List<FrameRow> frames() {
        return frames;
    }

    public List<LimbRow> limbs() {
        return limbs;
    }

    public List<PostureRow> postures() {
        return postures;
    }
}
