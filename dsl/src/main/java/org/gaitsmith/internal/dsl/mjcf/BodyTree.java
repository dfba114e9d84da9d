package org.gaitsmith.internal.dsl.mjcf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.mesh.MeshPaths;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;
import org.gaitsmith.internal.dsl.xml.XmlText;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * Turns MJCF's nested bodies into links with one joint each. A body keeps its name and its frame. Where it has several
 * joints, or one that is off its origin, a massless link is put before it for each.
 */
final class BodyTree {
    private static final List<String> GENERATORS = List.of("replicate", "attach", "composite", "flexcomp");
    private static final Map<String, Integer> POSITIONS = Map.of("hinge", 1, "slide", 1, "ball", 4, "free", 7);

    private final Defaults defaults;
    private final Poses poses;
    private final Geoms geoms;
    private final Masses masses;
    private final XmlFindings findings;
    private final Set<String> frameNames = new HashSet<>();
    private final Set<String> jointNames = new HashSet<>();
    private final List<Description.Body> links = new ArrayList<>();
    private final Map<String, Description.Site> sites = new LinkedHashMap<>();
    private final Map<String, Axis> axes = new LinkedHashMap<>();
    private int positions;

    /**
     * A joint of one axis.
     *
     * @param address where a keyframe has its position, or its ball's quaternion
     * @param ofBall which of a ball's three axes it is, or -1
     * @param reference its position in the pose that the file draws
     */
    record Axis(String name, Styled styled, int address, int ofBall, double reference) {}

    /**
     * All that the tree holds.
     *
     * @param sites by their names in the file
     * @param positions how many numbers a keyframe has
     * @param meshes those that give a body its mass
     */
    record Found(
            List<Description.Body> links,
            boolean floating,
            Map<String, Description.Site> sites,
            Map<String, Axis> axes,
            int positions,
            List<Path> meshes) {}

    /** An element of a body, with the frame and the class that the frames around it give it. */
    private record Placed(XmlElement element, Transform frame, String style) {}

    private BodyTree(XmlElement root, Styled compiler, Defaults defaults, MeshPaths paths) {
        this.defaults = defaults;
        findings = compiler.findings();
        poses = new Poses(compiler);
        geoms = new Geoms(root, compiler, defaults, poses, paths);
        masses = new Masses(compiler, poses, geoms);
    }

    static Found read(XmlElement root, Styled compiler, Defaults defaults, MeshPaths paths) throws BadInput {
        return new BodyTree(root, compiler, defaults, paths).read(root);
    }

    private Found read(XmlElement root) throws BadInput {
        List<Placed> scene = root.all("worldbody").stream()
                .flatMap(world -> contents(world, Transform.IDENTITY, Defaults.MAIN).stream())
                .toList();
        List<Placed> tops = named(scene, "body");
        named(scene, GENERATORS.toArray(String[]::new))
                .forEach(part ->
                        findings.warn(part.element, part.element.tag() + " is not read, so its bodies are left out"));
        if (tops.isEmpty()) {
            findings.error(root, "the model has no <body> in its <worldbody>; import the file that has the robot");
        }
        reserveNames(tops);
        findings.stopOnErrors();
        Placed largest = Collections.max(tops, Comparator.comparingLong(BodyTree::jointCount));
        boolean floating = isFree(largest);
        List<Placed> chosen = floating
                ? List.of(largest)
                : tops.stream()
                        .filter(top -> !isFree(top) && (jointCount(top) > 0 || jointCount(largest) == 0))
                        .toList();
        boolean isRoot = floating
                || chosen.size() == 1
                        && joints(chosen.get(0)).isEmpty()
                        && pose(chosen.get(0)).equals(Transform.IDENTITY);
        Optional<String> world = isRoot ? Optional.empty() : Optional.of(XmlText.fresh(frameNames, "world"));
        world.ifPresent(name -> links.add(
                new Description.Body(name, root.location(), Inertial.NONE, List.of(), List.of(), Optional.empty())));
        Set<Placed> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        taken.addAll(chosen);
        for (Placed top : tops) {
            if (taken.contains(top)) {
                body(top, world);
            } else {
                findings.warn(
                        top.element.location(),
                        "scene",
                        "the body "
                                + Wording.quote(top.element.attribute("name").orElse(""))
                                + " is not joined to the robot, and is left out");
                skip(top);
            }
        }
        return new Found(
                masses.scaled(links, chosen.size() == tops.size()), floating, sites, axes, positions, geoms.weighed());
    }

    /** So that no name that we make up takes one of the file's. */
    private void reserveNames(List<Placed> tops) {
        for (XmlElement element :
                tops.stream().flatMap(top -> top.element.descendants().stream()).toList()) {
            Set<String> names = element.name().equals("body")
                    ? frameNames
                    : element.name().equals("joint") ? jointNames : new HashSet<>();
            if (given(element).isPresent() && !names.add(findings.required(element, "name"))) {
                findings.error(
                        element,
                        "the " + element.name() + " "
                                + Wording.quote(given(element).get()) + " is declared twice; rename one of them");
            }
            if (element.name().equals("body") && links.size() + frameNames.size() > InputLimits.FRAMES) {
                findings.error(
                        tops.get(0).element,
                        "the model has more than the limit of " + InputLimits.FRAMES + " bodies; split it");
            }
        }
    }

    private static Optional<String> given(XmlElement element) {
        return element.attribute("name").filter(name -> !name.isBlank());
    }

    private static long jointCount(Placed body) {
        return body.element.descendants().stream()
                .filter(element -> element.name().equals("joint"))
                .count();
    }

    private List<Placed> contents(XmlElement owner, Transform frame, String inherited) {
        String style = defaults.named(owner, "childclass", inherited);
        List<Placed> contents = new ArrayList<>();
        for (XmlElement child : owner.children()) {
            if (child.name().equals("frame")) {
                contents.addAll(contents(
                        child, frame.times(poses.pose(defaults.plain(child))), defaults.named(child, "class", style)));
            } else {
                contents.add(new Placed(child, frame, style));
            }
        }
        return contents;
    }

    private List<Placed> contents(Placed body) {
        return contents(body.element, Transform.IDENTITY, body.style);
    }

    private static List<Placed> named(List<Placed> contents, String... tags) {
        return contents.stream()
                .filter(part -> List.of(tags).contains(part.element.name()))
                .toList();
    }

    private List<Placed> joints(Placed body) {
        return named(contents(body), "joint", "freejoint");
    }

    private Styled styled(Placed part) {
        return defaults.style(part.element, part.style);
    }

    private String type(Placed joint) {
        return joint.element.name().equals("freejoint")
                ? "free"
                : styled(joint).choice("type", "hinge", "slide", "ball", "free");
    }

    /** Three slides, and then a ball or three hinges, without limits, are an older way to write a free joint. */
    private boolean isFree(Placed top) {
        List<Placed> joints = joints(top);
        return joints.stream()
                        .map(this::type)
                        .collect(Collectors.joining(" "))
                        .matches("free|slide slide slide (ball|hinge hinge hinge)")
                && joints.stream()
                        .allMatch(joint -> type(joint).equals("free")
                                || styled(joint).range("range", "limited").isEmpty());
    }

    private Transform pose(Placed body) {
        return body.frame.times(poses.pose(defaults.plain(body.element)));
    }

    /** Its joints still have their places in a keyframe. */
    private void skip(Placed body) {
        joints(body).forEach(joint -> positions += POSITIONS.get(type(joint)));
        named(contents(body), "body").forEach(this::skip);
    }

    private void body(Placed body, Optional<String> parent) throws BadInput {
        if (links.size() + sites.size() > InputLimits.FRAMES) {
            throw new BadInput(
                    body.element.location(),
                    "the robot has more than the limit of " + InputLimits.FRAMES + " bodies and sites; split it");
        }
        List<Placed> contents = contents(body);
        String name = given(body.element).orElseGet(() -> XmlText.fresh(frameNames, "body" + links.size()));
        named(contents, GENERATORS.toArray(String[]::new))
                .forEach(part -> findings.error(
                        part.element,
                        part.element.tag()
                                + " is not read; load and save the model in MuJoCo, which writes its bodies out"));
        List<Placed> inertials = named(contents, "inertial");
        inertials.stream()
                .skip(1)
                .forEach(extra -> findings.error(extra.element, "the body has a second <inertial>; merge the two"));
        List<Geoms.Geom> own = named(contents, "geom").stream()
                .map(geom -> new Geoms.Geom(styled(geom), geom.frame))
                .toList();
        Inertial inertial = masses.of(
                inertials.stream().findFirst().map(part -> masses.stated(defaults.plain(part.element), part.frame)),
                own,
                poses.pose(defaults.plain(body.element)));
        Optional<Description.Mount> mount = mount(body, name, parent);
        links.add(new Description.Body(
                name, body.element.location(), inertial, geoms.shapes(own), geoms.surfaces(own), mount));
        for (Placed site : named(contents, "site")) {
            given(site.element)
                    .filter(written -> !sites.containsKey(written))
                    .ifPresent(written -> sites.put(
                            written,
                            new Description.Site(
                                    XmlText.fresh(
                                            frameNames, frameNames.contains(written) ? written + "_site" : written),
                                    site.element.location(),
                                    name,
                                    site.frame.times(poses.between(styled(site))),
                                    false)));
        }
        for (Placed child : named(contents, "body")) {
            body(child, Optional.of(name));
        }
    }

    /** Adds the links that go before the body. */
    private Optional<Description.Mount> mount(Placed body, String name, Optional<String> parent) {
        List<Placed> joints = joints(body);
        if (parent.isPresent() && joints.stream().anyMatch(joint -> type(joint).equals("free")) || joints.size() > 6) {
            findings.error(
                    body.element,
                    "a body has up to six joints, or a free joint alone if it stands in <worldbody>; correct this one");
            return Optional.empty();
        }
        if (parent.isEmpty()) {
            joints.forEach(joint -> positions += POSITIONS.get(type(joint)));
            return Optional.empty();
        }
        List<Description.Mount> mounts = new ArrayList<>();
        String carrier = parent.get();
        // From the last link that was made to the body's frame.
        Transform rest = pose(body);
        for (Placed joint : joints) {
            Vector3 anchor = joint.frame.apply(styled(joint).vector("pos", Vector3.ZERO));
            for (Axis axis : axesOf(joint, name)) {
                if (!mounts.isEmpty()) {
                    carrier = between(mounts.get(mounts.size() - 1));
                }
                mounts.add(joint(
                        axis, joint.frame.rotation(), carrier, rest.times(new Transform(Matrix3.IDENTITY, anchor))));
                rest = new Transform(Matrix3.IDENTITY, anchor.times(-1));
            }
        }
        if (!mounts.isEmpty() && rest.equals(Transform.IDENTITY)) {
            return Optional.of(mounts.get(mounts.size() - 1));
        }
        return Optional.of(new Description.Mount(
                "",
                body.element.location(),
                JointType.FIXED,
                mounts.isEmpty() ? carrier : between(mounts.get(mounts.size() - 1)),
                rest.translation(),
                Spelling.rollPitchYaw(rest.rotation()),
                Vector3.Z,
                Limits.NONE,
                Optional.empty(),
                Map.of()));
    }

    private String between(Description.Mount mount) {
        String name = XmlText.fresh(frameNames, mount.name() + "_link");
        links.add(
                new Description.Body(name, mount.location(), Inertial.NONE, List.of(), List.of(), Optional.of(mount)));
        return name;
    }

    private List<Axis> axesOf(Placed joint, String body) {
        String name = given(joint.element).orElseGet(() -> XmlText.fresh(jointNames, body + "_joint"));
        Styled styled = styled(joint);
        String type = type(joint);
        double reference = styled.number("ref", 0);
        List<Axis> own = type.equals("ball")
                ? IntStream.range(0, 3)
                        .mapToObj(axis -> new Axis(
                                XmlText.fresh(jointNames, name + "_" + "xyz".charAt(axis)), styled, positions, axis, 0))
                        .toList()
                : List.of(new Axis(
                        name, styled, positions, -1, type.equals("hinge") ? poses.radians(reference) : reference));
        if (type.equals("ball")) {
            findings.warn(
                    joint.element.location(),
                    "ball",
                    "the ball joint " + Wording.quote(name) + " becomes three hinges without limits, about x, y and z");
        }
        positions += POSITIONS.get(type);
        own.forEach(axis -> axes.put(axis.name, axis));
        return own;
    }

    /** Positions count as in MuJoCo, so the link's origin lies back from the drawn pose by the reference. */
    private Description.Mount joint(Axis axis, Matrix3 frame, String parent, Transform drawn) {
        Styled styled = axis.styled;
        boolean slides = styled.text("type").map(String::strip).equals(Optional.of("slide"));
        Vector3 direction = axis.ofBall >= 0
                ? Matrix3.IDENTITY.row(axis.ofBall)
                : frame.times(poses.direction(styled.vector("axis", Vector3.Z), styled.element(), "axis"));
        Transform origin = drawn.times(
                slides
                        ? new Transform(Matrix3.IDENTITY, direction.times(-axis.reference))
                        : Transform.of(
                                axis.reference == 0 ? Matrix3.IDENTITY : Matrix3.about(direction, -axis.reference)));
        Optional<double[]> range = styled.range("range", "limited").filter(ends -> axis.ofBall < 0);
        if (!slides
                && poses.inDegrees()
                && range.filter(ends -> ends[1] - ends[0] > 1
                                && ends[1] - ends[0] < 6.3
                                && ends[0] != Math.rint(ends[0])
                                && ends[1] != Math.rint(ends[1]))
                        .isPresent()) {
            findings.warn(
                    styled.element().location(),
                    "degrees",
                    "the range " + Wording.quote(styled.text("range").orElseThrow())
                            + " is in degrees; if it is meant in radians, add <compiler angle=\"radian\"/>");
        }
        double unit = slides ? 1 : poses.radians(1);
        return new Description.Mount(
                axis.name,
                styled.element().location(),
                slides ? JointType.PRISMATIC : range.isPresent() ? JointType.REVOLUTE : JointType.CONTINUOUS,
                parent,
                origin.translation(),
                Spelling.rollPitchYaw(origin.rotation()),
                direction,
                range.map(ends -> new Limits(ends[0] * unit, ends[1] * unit, Limits.NONE.speed(), Limits.NONE.effort()))
                        .orElse(Limits.NONE),
                Optional.empty(),
                Map.of());
    }
}
