package org.gaitsmith.internal.dsl.urdf;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.DependencyOrder;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;

/** Reads a URDF file, and checks that its links and joints, in whatever order, make one tree. */
public final class UrdfReader {
    private final List<Diagnostic> found = new ArrayList<>();
    private final UrdfElements elements = new UrdfElements(found);
    private final Map<String, XmlElement> links = new LinkedHashMap<>();
    private final Map<String, XmlElement> joints = new LinkedHashMap<>();

    /** By the name of the child link. */
    private final Map<String, XmlElement> carriers = new LinkedHashMap<>();

    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, List<String>> children = new HashMap<>();

    private UrdfReader() {}

    public static Urdf read(Path file) throws BadInput {
        XmlElement robot = XmlElement.read(file);
        if (!robot.name().equals("robot")) {
            throw new BadInput(
                    robot.location(), "this file's root is <" + robot.name() + ">, not <robot>; convert it to URDF");
        }
        refuseXacro(robot, false);
        return new UrdfReader().read(robot, file);
    }

    /** Vendor tags may hold anything, so a substitution counts only where its value matters. */
    private static void refuseXacro(XmlElement element, boolean matters) throws BadInput {
        boolean substitutes = matters
                && element.attributes().values().stream()
                        .anyMatch(value -> value.contains("${") || value.contains("$("));
        if (element.name().startsWith("xacro:") || substitutes) {
            throw new BadInput(
                    element.location(), "this is a xacro file; expand it first, with: xacro FILE > robot.urdf");
        }
        for (XmlElement child : element.children()) {
            if (!List.of("gazebo", "visual", "mesh", "transmission").contains(child.name())) {
                refuseXacro(
                        child,
                        matters || child.name().equals("link") || child.name().equals("joint"));
            }
        }
    }

    private Urdf read(XmlElement robot, Path file) throws BadInput {
        robot.all("link").forEach(link -> declare(links, link));
        robot.all("joint").forEach(joint -> declare(joints, joint));
        joints.values().forEach(this::connect);
        if (links.isEmpty()) {
            elements.error(robot, "the robot has no links; add one");
        }
        stopOnErrors();
        String root = findRoot();
        List<String> below = children.getOrDefault(root, List.of());
        boolean floating = below.size() == 1
                && carriers.get(below.get(0)).attribute("type").orElse("").equals("floating")
                && elements.inertial(links.get(root)).mass() == 0;
        List<Urdf.Body> bodies = new ArrayList<>();
        for (String name : depthFirst(floating ? below.get(0) : root)) {
            XmlElement link = links.get(name);
            Optional<Urdf.Mount> mount = bodies.isEmpty()
                    ? Optional.empty()
                    : Optional.of(elements.mount(carriers.get(name), parents.get(name)));
            bodies.add(new Urdf.Body(name, link.location(), elements.inertial(link), elements.shapes(link), mount));
        }
        stopOnErrors();
        String name = robot.attribute("name")
                .filter(given -> !given.isBlank())
                .orElse(file.getFileName().toString().replaceFirst("\\.[^.]*$", ""));
        return new Urdf(name, bodies, floating, List.copyOf(found));
    }

    private void declare(Map<String, XmlElement> known, XmlElement element) {
        String name = elements.required(element, "name");
        XmlElement first = name.isBlank() ? null : known.putIfAbsent(name, element);
        if (first != null) {
            elements.error(
                    element,
                    "the " + element.name() + " " + Wording.quote(name) + " is already declared on line "
                            + first.location().line() + "; rename one of them");
        }
    }

    private void connect(XmlElement joint) {
        String parent = link(joint, "parent");
        String child = link(joint, "child");
        joint.first("mimic")
                .flatMap(mimic -> mimic.attribute("joint"))
                .filter(leader -> !joints.containsKey(leader))
                .ifPresent(leader -> elements.error(
                        joint.first("mimic").orElseThrow(), Wording.unknown("joint", leader, joints.keySet())));
        XmlElement other = child.isBlank() ? null : carriers.putIfAbsent(child, joint);
        if (other != null) {
            elements.error(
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
            elements.error(joint.first(role).orElseThrow(), Wording.unknown("link", name, links.keySet()));
        }
        return name;
    }

    private String findRoot() throws BadInput {
        List<String> roots = links.keySet().stream()
                .filter(link -> !parents.containsKey(link))
                .toList();
        roots.stream()
                .skip(1)
                .forEach(extra -> elements.error(
                        links.get(extra),
                        Wording.quote(extra) + " is a second root beside " + Wording.quote(roots.get(0))
                                + "; join it to the robot, or remove it"));
        DependencyOrder.of(
                links.keySet(),
                link -> Stream.ofNullable(parents.get(link)).toList(),
                loop -> elements.error(
                        carriers.get(loop.get(0)),
                        "these links form a loop: " + DependencyOrder.describe(loop, link -> link)
                                + "; remove one of its joints"));
        stopOnErrors();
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

    private void stopOnErrors() throws BadInput {
        if (found.stream().anyMatch(Diagnostic::isError)) {
            throw new BadInput(found.stream()
                    .distinct()
                    .sorted(Comparator.comparingInt(each -> each.location().line()))
                    .toList());
        }
    }
}
