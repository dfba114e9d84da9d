package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.DependencyOrder;
import org.gaitsmith.internal.dsl.resolve.scope.Namespace;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.syntax.MountedLimb;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Transform;

/** Joins a robot's parts into a tree. A part whose parent is wrong is put on the root, so that checking can go on. */
final class Assembly {
    private final Problems problems;
    private final Namespace<Part> parts;
    private final Part root;
    private final List<Part> links = new ArrayList<>();

    private Assembly(Namespace<Part> parts, Part root, Problems problems) {
        this.parts = parts;
        this.root = root;
        this.problems = problems;
    }

    /** Places every part, and returns those that are links, parents first. */
    static List<Part> place(Namespace<Part> parts, Part root, Problems problems) {
        Assembly assembly = new Assembly(parts, root, problems);
        parts.all().forEach(assembly::findParent);
        assembly.placeRoot();
        DependencyOrder.of(parts.all(), Assembly::dependencies, assembly::reportCycle).stream()
                .filter(part -> part != root)
                .forEach(assembly::place);
        return assembly.links;
    }

    private void findParent(Part part) {
        part.parentName.ifPresent(name -> {
            part.parent = parts.resolve(name, part.scope).orElse(null);
            boolean mounted = name.eContainer().eContainer() instanceof MountedLimb;
            if (mounted && part.parent != null && !part.parent.name.startsWith(part.scope)) {
                problems.error(
                        name, Wording.quote(part.parent.name) + " is outside this limb; declare this outside it too");
            }
        });
        if (part.parent == null && part != root) {
            part.parent = root;
        }
    }

    private static List<Part> dependencies(Part part) {
        return Stream.concat(Stream.ofNullable(part.parent), part.original.stream())
                .toList();
    }

    private void reportCycle(List<Part> cycle) {
        problems.error(
                cycle.get(0).declaration,
                "these are mounted on each other: " + DependencyOrder.describe(cycle, part -> part.name)
                        + "; mount one of them on the rest of the robot");
    }

    private void placeRoot() {
        root.frame = new Frame(root.name, 0, Transform.IDENTITY);
        root.zeroPose = Transform.IDENTITY;
        links.add(root);
    }

    private void place(Part part) {
        if (part.parent.frame == null) {
            part.parent = root;
        }
        part.original.filter(original -> original.frame != null).ifPresent(original -> Mirror.reflect(original, part));
        part.zeroPose = part.parent.namedZeroPose().times(part.origin);
        Frame mount = part.parent.frame;
        if (part.isLink) {
            part.frame = new Frame(part.name, links.size(), part.tip);
            links.add(part);
        } else {
            part.frame = new Frame(part.name, mount.link(), mount.offset().times(part.origin));
        }
    }
}
