package org.gaitsmith.internal.dsl.mjcf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.ServoFigure;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** What MJCF's actuators and joints say of each joint's drive. */
final class Actuators {
    private final BodyTree.Found tree;
    private final XmlFindings findings;
    private final Map<String, Gains> byJoint = new HashMap<>();

    /** As seen at the joint. A ratio stands for a damping that is that share of the critical one. */
    private record Gains(double stiffness, double damping, double ratio, double effort) {
        Gains plus(Gains other) {
            return new Gains(
                    stiffness + other.stiffness, damping + other.damping, ratio + other.ratio, effort + other.effort);
        }
    }

    Actuators(XmlElement root, BodyTree.Found tree, Defaults defaults, XmlFindings findings) {
        this.tree = tree;
        this.findings = findings;
        for (XmlElement actuator : MjcfReader.inside(root, "actuator")) {
            Optional<String> joint = actuator.attribute("joint").or(() -> actuator.attribute("jointinparent"));
            if (!Defaults.ACTUATORS.contains(actuator.name())) {
                findings.warn(
                        actuator,
                        "the actuator " + actuator.tag()
                                + " is left out; only <motor>, <position>, <velocity> and <general> are read");
            } else if (joint.filter(tree.axes()::containsKey).isEmpty()) {
                findings.warn(
                        actuator.location(),
                        "transmission",
                        "this actuator is left out, since "
                                + joint.map(name -> Wording.quote(name) + " is no hinge or slide of the robot")
                                        .orElse("it drives a tendon, site or body"));
            } else {
                gains(defaults.style(actuator, Defaults.MAIN))
                        .ifPresent(gains -> byJoint.merge(joint.get(), gains, Gains::plus));
            }
        }
    }

    boolean drives(String joint) {
        return byJoint.containsKey(joint);
    }

    /** Every kind is one law, force = gain * command + bias[1] * position + bias[2] * speed, whose figures the layers set in turn. */
    private Optional<Gains> gains(Styled actuator) {
        double gain = 1;
        double[] bias = new double[10];
        boolean biased = false;
        boolean plain = true;
        for (XmlElement layer : actuator.layers()) {
            Styled own = new Styled(List.of(layer), findings);
            plain |= !layer.name().equals("general");
            switch (layer.name()) {
                case "motor" -> {
                    gain = 1;
                    biased = false;
                }
                case "position" -> {
                    gain = own.number("kp", gain);
                    bias[1] = -gain;
                    bias[2] = own.number("dampratio", -own.number("kv", -bias[2]));
                    biased = true;
                }
                case "velocity" -> {
                    gain = own.number("kv", gain);
                    bias = new double[bias.length];
                    bias[2] = -gain;
                    biased = true;
                }
                default -> {
                    gain = own.leading("gainprm", Arrays.copyOf(new double[] {gain}, bias.length))[0];
                    bias = own.leading("biasprm", bias);
                    biased = own.text("biastype").map("affine"::equals).orElse(biased);
                    plain &= List.of("none", "affine")
                                    .contains(own.text("biastype").orElse("none"))
                            && own.text("gaintype").orElse("fixed").equals("fixed")
                            && own.text("dyntype").orElse("none").matches("none|filter.*");
                }
            }
        }
        if (!plain) {
            findings.warn(actuator.element(), "this actuator is left out, since it is neither a motor nor a servo");
            return Optional.empty();
        }
        double gear = Math.abs(actuator.leading("gear", 1, 0, 0, 0, 0, 0)[0]);
        double force = Math.min(
                bound(actuator, "forcerange", "forcelimited"),
                biased ? Double.POSITIVE_INFINITY : Math.abs(gain) * bound(actuator, "ctrlrange", "ctrllimited"));
        return Optional.of(
                biased
                        ? new Gains(
                                -bias[1] * gear * gear,
                                Math.max(0, -bias[2]) * gear * gear,
                                Math.max(0, bias[2]),
                                gear * force)
                        : new Gains(0, 0, 0, gear * force));
    }

    /** A model has one effort for both directions. */
    private double bound(Styled styled, String key, String flag) {
        return styled.range(key, flag)
                .map(ends -> {
                    double least = Math.min(-ends[0], ends[1]);
                    double bound = least > 0 ? least : Math.max(-ends[0], ends[1]);
                    if (-ends[0] != ends[1]) {
                        findings.warn(
                                styled.owner(key).orElseThrow(),
                                Wording.quote(key) + " is "
                                        + Wording.quote(styled.text(key).orElseThrow()) + ", which is taken as "
                                        + Wording.number(bound) + " both ways");
                    }
                    return bound;
                })
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A joint's own damping acts as a servo's does, so the two add up. */
    Description.Mount drive(Description.Mount mount, Optional<Description.Mimic> mimic) {
        Styled joint = tree.axes().get(mount.name()).styled();
        Gains gains = byJoint.getOrDefault(mount.name(), new Gains(0, 0, 0, Double.POSITIVE_INFINITY));
        Map<ServoFigure, Double> figures = new EnumMap<>(ServoFigure.class);
        joint.text("armature").ifPresent(given -> figures.put(ServoFigure.ARMATURE, joint.number("armature", 0)));
        joint.text("frictionloss")
                .ifPresent(given -> figures.put(ServoFigure.FRICTION, joint.number("frictionloss", 0)));
        double passive = joint.leading("damping", 0, 0, 0)[0];
        String name = Wording.quote(mount.name());
        if (gains.stiffness > 0) {
            double critical = gains.ratio > 0
                    ? 2 * Math.sqrt(gains.stiffness * (inertiaAt(mount.name()) + joint.number("armature", 0)))
                    : 0;
            double damping = gains.damping + passive + gains.ratio * critical;
            figures.put(ServoFigure.STIFFNESS, gains.stiffness);
            figures.compute(
                    ServoFigure.DAMPING, (key, none) -> damping > 0 && Double.isFinite(damping) ? damping : null);
        } else if (passive + gains.damping > 0) {
            findings.warn(
                    mount.location(),
                    "damping",
                    "the damping of " + name + " is left out, since a model has it only as part of a position servo");
        }
        if (joint.leading("stiffness", 0, 0, 0)[0] != 0
                || joint.text("springdamper").isPresent()) {
            findings.warn(mount.location(), "spring", "the spring of " + name + " is left out");
        }
        if (!byJoint.isEmpty() && !drives(mount.name()) && mimic.isEmpty()) {
            findings.warn(
                    mount.location(),
                    "passive",
                    name
                            + " has no actuator that is read, but a model drives every joint; fix it or let it mimic another if it is passive");
        }
        double effort = Math.min(gains.effort, bound(joint, "actuatorfrcrange", "actuatorfrclimited"));
        Limits limits = mount.limits();
        return mount.driven(
                new Limits(limits.lower(), limits.upper(), limits.speed(), effort > 0 ? effort : Limits.NONE.effort()),
                mimic,
                figures);
    }

    /** Of all that a joint moves, in the pose that the file draws. */
    private double inertiaAt(String joint) {
        Map<String, Transform> poses = new HashMap<>();
        List<Inertial> parts = new ArrayList<>();
        Optional<Description.Mount> moving = Optional.empty();
        for (Description.Body link : tree.links()) {
            Optional<Description.Mount> mount = link.mount();
            if (mount.filter(each -> each.name().equals(joint)).isPresent()) {
                moving = mount;
                poses.put(link.name(), Transform.IDENTITY);
            } else if (mount.filter(each -> poses.containsKey(each.parent())).isPresent()) {
                poses.put(link.name(), poses.get(mount.get().parent()).times(drawn(mount.get())));
            }
            Optional.ofNullable(poses.get(link.name()))
                    .ifPresent(pose -> parts.add(link.inertial().movedBy(pose)));
        }
        Inertial all = Inertial.combined(parts);
        Vector3 axis = moving.orElseThrow().axis();
        return moving.get().type().turns()
                ? axis.dot(all.inertia().orElseThrow().times(axis))
                        + all.mass() * Math.pow(axis.cross(all.com()).norm(), 2)
                : all.mass();
    }

    private Transform drawn(Description.Mount mount) {
        double reference = mount.type() == JointType.FIXED
                ? 0
                : tree.axes().get(mount.name()).reference();
        Vector3 angles = mount.rollPitchYaw();
        return new Transform(Matrix3.rollPitchYaw(angles.x(), angles.y(), angles.z()), mount.position())
                .times(
                        mount.type().turns()
                                ? Transform.of(Matrix3.about(mount.axis(), reference))
                                : new Transform(Matrix3.IDENTITY, mount.axis().times(reference)));
    }
}
