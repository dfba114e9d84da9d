package org.gaitsmith.internal.dsl.urdf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.description.Plausibility;
import org.gaitsmith.internal.dsl.mesh.MeshPaths;
import org.gaitsmith.internal.dsl.resolve.scope.DependencyOrder;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;

/** Reads a URDF file, and checks that its links and joints, in whatever order, make one tree. */
public final class UrdfReader {
    /** A root with less than this share of the mass only stands for the world. */
    private static final double DUMMY = 1e-3;

    private final XmlFindings findings = new XmlFindings();
    private final UrdfElements elements = new UrdfElements(findings);
    private final Map<String, XmlElement> links = new LinkedHashMap<>();
    private final Map<String, XmlElement> joints = new LinkedHashMap<>();

    /** By the name of the child link. */
    private final Map<String, XmlElement> carriers = new LinkedHashMap<>();

    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, List<String>> children = new HashMap<>();

    private UrdfReader() {}

    public static Description read(XmlElement robot, MeshPaths paths) throws BadInput {
        UrdfReader reader = new UrdfReader();
        Optional<XmlElement> leftover = Xacro.leftover(robot, reader.findings);
        UrdfSchema.check(robot, reader.findings);
        String root;
        try {
            root = reader.findTree(robot);
        } catch (BadInput broken) {
            // What is missing from the tree is likely to be what the tag stands for.
            throw leftover.map(Xacro::refusal).orElse(broken);
        }
        return reader.describe(robot, root, paths);
    }

    /** Returns its root. */
    private String findTree(XmlElement robot) throws BadInput {
        robot.all("link").forEach(link -> declare(links, link));
        robot.all("joint").forEach(joint -> declare(joints, joint));
        if (links.isEmpty() || links.size() > InputLimits.FRAMES || joints.size() > InputLimits.FRAMES) {
            findings.error(
                    robot,
                    links.isEmpty()
                            ? "the robot has no links; add one"
                            : "the robot has more than the limit of " + InputLimits.FRAMES + " links; split it");
        } else {
            joints.values().forEach(this::connect);
        }
        findings.stopOnErrors();
        return findRoot();
    }

    private Description describe(XmlElement robot, String root, MeshPaths paths) throws BadInput {
        Optional<String> floating = floatingLink(root);
        List<Description.Body> bodies = new ArrayList<>();
        for (String name : depthFirst(floating.orElse(root))) {
            Optional<Description.Mount> mount = bodies.isEmpty()
                    ? Optional.empty()
                    : Optional.of(elements.mount(carriers.get(name), parents.get(name), joints));
            bodies.add(elements.body(links.get(name), mount, paths));
        }
        findings.stopOnErrors();
        Plausibility.check(bodies, findings);
        String name = robot.attribute("name")
                .filter(given -> !given.isBlank())
                .orElse(robot.location().file().getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", ""));
        return new Description(
                name, bodies, floating.isPresent(), List.of(), List.of(), List.of(), findings.warnings());
    }

    /** The link on a floating joint that has nothing above it but stand-ins for the world. */
    private Optional<String> floatingLink(String root) {
        double total = links.values().stream()
                .mapToDouble(link -> elements.inertial(link).mass())
                .sum();
        double above = 0;
        for (String link = root;
                children.getOrDefault(link, List.of()).size() == 1;
                link = children.get(link).get(0)) {
            above += elements.inertial(links.get(link)).mass();
            String child = children.get(link).get(0);
            String type = carriers.get(child).attribute("type").orElse("");
            if (type.equals("floating") && (above <= DUMMY * total || link.equals("world"))) {
                if (above > 0) {
                    findings.warn(
                            links.get(root),
                            Wording.quote(root) + " is taken for the world that the robot floats in, so its "
                                    + Wording.number(above) + " kg are left out");
                }
                return Optional.of(child);
            }
            if (!type.equals("fixed")) {
                break;
            }
        }
        return Optional.empty();
    }

    private void declare(Map<String, XmlElement> known, XmlElement element) {
        String name = findings.required(element, "name");
        XmlElement first = name.isBlank() ? null : known.putIfAbsent(name, element);
        if (first != null) {
            findings.error(
                    element,
                    "the " + element.name() + " " + Wording.quote(name) + " is already declared on line "
                            + first.location().line() + "; rename one of them");
        }
    }

    private void connect(XmlElement joint) {
        String parent = link(joint, "parent");
        String child = link(joint, "child");
        XmlElement other = child.isBlank() ? null : carriers.putIfAbsent(child, joint);
        if (other != null) {
            findings.error(
                    joint,
                    Wording.quote(child) + " is also the child of the joint on line "
                            + other.location().line() + ", which closes a loop; remove one of the two");
        }
        parents.put(child, parent);
        children.computeIfAbsent(parent, absent -> new ArrayList<>()).add(child);
    }

    private String link(XmlElement joint, String role) {
        String name = elements.end(joint, role);
        if (!name.isBlank() && !links.containsKey(name)) {
            findings.error(joint.first(role).orElseThrow(), Wording.unknown("link", name, links.keySet()));
        }
        return name;
    }

    private String findRoot() throws BadInput {
        List<String> roots = links.keySet().stream()
                .filter(link -> !parents.containsKey(link))
                .toList();
        roots.stream()
                .skip(1)
                .forEach(extra -> findings.error(
                        links.get(extra),
                        Wording.quote(extra) + " is a second root beside " + Wording.quote(roots.get(0))
                                + "; join it to the robot, or remove it"));
        DependencyOrder.of(
                links.keySet(),
                link -> Stream.ofNullable(parents.get(link)).toList(),
                loop -> findings.error(
                        carriers.get(loop.get(0)),
                        "these links form a loop: " + DependencyOrder.describe(loop, link -> link)
                                + "; remove one of its joints"));
        findings.stopOnErrors();
        return roots.get(0);
    }

    private List<String> depthFirst(String root) {
        List<String> order = new ArrayList<>();
        Deque<String> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            order.add(pending.pop());
            List<String> next = children.getOrDefault(order.get(order.size() - 1), List.of());
            for (int index = next.size() - 1; index >= 0; index--) {
                pending.push(next.get(index));
            }
        }
        return order;
    }
}
