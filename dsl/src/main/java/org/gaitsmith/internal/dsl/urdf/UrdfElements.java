package org.gaitsmith.internal.dsl.urdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.description.Plausibility;
import org.gaitsmith.internal.dsl.mesh.MeshPaths;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Quaternion;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** Reads the links and joints of a URDF one by one. */
final class UrdfElements {
    /** Files write a huge number, or for speed and effort zero, to say that there is no limit. */
    static final double UNLIMITED = 1e9;

    private static final List<String> TYPES = List.of("revolute", "continuous", "prismatic", "fixed");
    private static final List<String> PRIMITIVES = List.of("box", "sphere", "cylinder", "capsule");

    private final XmlFindings findings;

    UrdfElements(XmlFindings findings) {
        this.findings = findings;
    }

    /** The link that a joint names as its parent or child. */
    String end(XmlElement joint, String role) {
        if (joint.first(role).isEmpty()) {
            findings.error(joint, "the joint has no <" + role + ">; add one");
        }
        return joint.first(role)
                .map(element -> findings.required(element, "link"))
                .orElse("");
    }

    Description.Body body(XmlElement link, Optional<Description.Mount> mount, MeshPaths paths) {
        List<Description.Shape> shapes = new ArrayList<>();
        List<Description.Surface> surfaces = new ArrayList<>();
        for (XmlElement owner : Stream.concat(link.all("collision").stream(), link.all("visual").stream())
                .toList()) {
            boolean collides = owner.name().equals("collision");
            for (XmlElement shape :
                    owner.first("geometry").map(XmlElement::children).orElse(List.of())) {
                // No mass or joint depends on a shape, so a faulty one is only left out.
                XmlFindings own = new XmlFindings();
                Transform pose = new UrdfElements(own).pose(owner);
                Vector3 size = shape.name().equals("mesh") ? scale(shape, own) : size(shape, own);
                if (!own.errors().isEmpty()) {
                    Diagnostic fault = own.errors().get(0);
                    findings.warn(
                            fault.location(), "shape", "this " + owner.tag() + " is left out, as " + fault.message());
                } else if (PRIMITIVES.contains(shape.name())) {
                    shapes.add(new Description.Shape(shape.name(), pose, size, collides));
                } else if (shape.name().equals("mesh")) {
                    String written = shape.attribute("filename").orElse("");
                    surfaces.add(new Description.Surface(
                            written,
                            shape.location(),
                            paths.find(written),
                            pose.times(Transform.of(Matrix3.diagonal(size.x(), size.y(), size.z()))),
                            collides,
                            !collides));
                }
            }
        }
        return new Description.Body(
                link.attribute("name").orElseThrow(), link.location(), inertial(link), shapes, surfaces, mount);
    }

    private static Vector3 scale(XmlElement mesh, XmlFindings own) {
        double[] parts = own.numbers(mesh, "scale", 1, 3).orElse(new double[] {1});
        return parts.length == 1 ? new Vector3(parts[0], parts[0], parts[0]) : own.vector(mesh, "scale", Vector3.ZERO);
    }

    private static Vector3 size(XmlElement shape, XmlFindings own) {
        if (shape.name().equals("box")) {
            return own.vector(shape, "size", Vector3.ZERO);
        }
        double diameter = 2 * own.number(shape, "radius", 0);
        double length = own.number(shape, "length", 0) + (shape.name().equals("cylinder") ? 0 : diameter);
        return new Vector3(diameter, diameter, length);
    }

    Inertial inertial(XmlElement link) {
        return link.first("inertial")
                .map(inertial -> {
                    Optional<XmlElement> given = inertial.first("mass").filter(mass -> mass.has("value"));
                    if (given.isEmpty()) {
                        findings.error(inertial, "<inertial> has no <mass value=\"...\"/>; add it");
                    }
                    double mass =
                            given.map(each -> findings.number(each, "value", 0)).orElse(0.0);
                    if (mass < 0) {
                        findings.error(given.orElseThrow(), "a mass cannot be negative; give zero or more");
                    }
                    return new Inertial(
                                    mass,
                                    Vector3.ZERO,
                                    inertial.first("inertia")
                                            .map(this::tensor)
                                            .filter(tensor -> !tensor.equals(Matrix3.ZERO)))
                            .movedBy(pose(inertial));
                })
                .orElse(Inertial.NONE);
    }

    private Matrix3 tensor(XmlElement inertia) {
        Stream.of("ixx", "iyy", "izz")
                .filter(key -> !inertia.has(key))
                .findFirst()
                .ifPresent(key -> findings.warn(
                        inertia, "<inertia> has no " + Wording.quote(key) + ", which is taken as zero; add it"));
        double[] parts = Stream.of("ixx", "iyy", "izz", "ixy", "ixz", "iyz")
                .mapToDouble(key -> {
                    String twin = "i" + key.charAt(2) + key.charAt(1);
                    double value = findings.number(inertia, key, findings.number(inertia, twin, 0));
                    if (findings.number(inertia, twin, value) != value) {
                        findings.warn(
                                inertia,
                                Wording.quote(twin) + " is left out, though it differs from " + Wording.quote(key)
                                        + "; make them equal");
                    }
                    return value;
                })
                .toArray();
        return Matrix3.symmetric(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]);
    }

    /** The joints are all of the file's, by name. */
    Description.Mount mount(XmlElement joint, String parent, Map<String, XmlElement> joints) {
        String name = findings.required(joint, "name");
        String spelling = findings.required(joint, "type");
        if (!TYPES.contains(spelling) && !spelling.isBlank()) {
            findings.error(
                    joint,
                    List.of("floating", "planar", "spherical").contains(spelling)
                            ? "a " + spelling + " joint is not supported here; replace it by joints of one axis each"
                            : Wording.unknown("joint type", spelling, TYPES));
        }
        JointType type =
                TYPES.contains(spelling) ? JointType.valueOf(spelling.toUpperCase(Locale.ROOT)) : JointType.FIXED;
        boolean moves = type != JointType.FIXED;
        Vector3 axis = joint.first("axis")
                .filter(given -> moves)
                .map(given -> findings.vector(given, "xyz", Vector3.X))
                .orElse(Vector3.X);
        if (!(axis.norm() > 1e-100)) {
            findings.error(
                    joint.first("axis").orElseThrow(),
                    "the axis of the moving joint " + Wording.quote(name) + " is zero; give it a direction");
        }
        return new Description.Mount(
                name,
                joint.location(),
                type,
                parent,
                position(joint),
                rollPitchYaw(joint),
                axis,
                joint.first("limit")
                        .filter(limit -> moves)
                        .map(limit -> limits(limit, type))
                        .orElse(Limits.NONE),
                joint.first("mimic").filter(mimic -> moves).flatMap(mimic -> mimic(mimic, name, joints)),
                Map.of());
    }

    private Optional<Description.Mimic> mimic(XmlElement mimic, String follower, Map<String, XmlElement> joints) {
        String leader = findings.required(mimic, "joint");
        String alone = Wording.quote(follower) + " moves on its own, since it mimics ";
        if (!joints.containsKey(leader)) {
            findings.warn(mimic, alone + "the " + Wording.unknown("joint", leader, joints.keySet()));
            return Optional.empty();
        }
        if (List.of("fixed", "floating")
                .contains(joints.get(leader).attribute("type").orElse(""))) {
            findings.warn(
                    mimic.location(),
                    "mimics " + leader,
                    alone + "the fixed joint " + Wording.quote(leader) + "; fix it too, or name a joint that moves");
            return Optional.empty();
        }
        return Optional.of(new Description.Mimic(
                leader, findings.number(mimic, "multiplier", 1), findings.number(mimic, "offset", 0)));
    }

    private Limits limits(XmlElement limit, JointType type) {
        double lower = type == JointType.CONTINUOUS ? -UNLIMITED : bound(limit, "lower");
        double upper = type == JointType.CONTINUOUS ? UNLIMITED : bound(limit, "upper");
        // CAD exporters write two zeros for limits that nobody filled in, and Bullet has a pair of its own for none.
        boolean blank = lower == 0 && upper == 0;
        boolean bullet = (lower == 0 || lower == 1) && upper == -1 && limit.has("lower");
        if (blank || bullet) {
            findings.warn(
                    limit,
                    "limits from " + Wording.number(lower) + " to " + Wording.number(upper) + " are taken as no limits"
                            + (bullet ? ", as in Bullet" : ""));
        } else if (lower > upper) {
            findings.error(limit, "the lower limit is above the upper one; swap them");
        }
        boolean free = blank || bullet || lower <= -UNLIMITED && upper >= UNLIMITED;
        return new Limits(
                free ? Limits.NONE.lower() : lower,
                free ? Limits.NONE.upper() : upper,
                magnitude(limit, "velocity"),
                magnitude(limit, "effort"));
    }

    private double bound(XmlElement limit, String key) {
        String text = limit.attribute(key).orElse("").strip();
        double value = text.matches("(?i)[-+]?inf(inity)?")
                ? text.startsWith("-") ? -UNLIMITED : UNLIMITED
                : limit.has(key) ? findings.parse(limit, key, 1, 1, Double.POSITIVE_INFINITY)[0] : 0;
        return Math.max(-UNLIMITED, Math.min(UNLIMITED, value));
    }

    private double magnitude(XmlElement limit, String key) {
        double value = bound(limit, key);
        return value <= 0 || value >= UNLIMITED ? Double.POSITIVE_INFINITY : value;
    }

    private Transform pose(XmlElement owner) {
        Vector3 angles = rollPitchYaw(owner);
        return new Transform(Matrix3.rollPitchYaw(angles.x(), angles.y(), angles.z()), position(owner));
    }

    private Vector3 position(XmlElement owner) {
        return owner.first("origin")
                .map(origin -> findings.vector(origin, "xyz", Vector3.ZERO))
                .orElse(Vector3.ZERO);
    }

    private Vector3 rollPitchYaw(XmlElement owner) {
        return owner.first("origin").map(this::angles).orElse(Vector3.ZERO);
    }

    private Vector3 angles(XmlElement origin) {
        Vector3 angles = findings.vector(origin, "rpy", Vector3.ZERO);
        if (DoubleStream.of(angles.toArray()).anyMatch(Plausibility::looksLikeDegrees)) {
            findings.warn(
                    origin.location(),
                    "rpy",
                    "'rpy' is " + Wording.quote(origin.attributes().get("rpy"))
                            + " rad; if these are degrees, convert them to radians");
        }
        Optional<Quaternion> turn = findings.numbers(origin, "quat_xyzw", 4, 4)
                .map(parts -> new Quaternion(parts[3], parts[0], parts[1], parts[2]));
        if (turn.isPresent() && origin.has("rpy")) {
            findings.error(origin, "<origin> has both 'rpy' and 'quat_xyzw'; remove one");
        } else if (turn.isPresent() && turn.get().norm() < 1e-10) {
            findings.error(origin, "'quat_xyzw' is zero; write 0 0 0 1 for no rotation");
        } else if (turn.isPresent()) {
            return Spelling.rollPitchYaw(turn.get().rotation());
        }
        return angles;
    }
}
