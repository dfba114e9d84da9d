package org.gaitsmith.internal.dsl.description;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.mesh.MeshBoxes;
import org.gaitsmith.internal.dsl.mesh.MeshFiles;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Capsule;
import org.gaitsmith.internal.model.Cuboid;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Vector3;

/** Capsules for the collision geometry of a robot file's links, as lines of a model. */
public final class CapsuleFit {
    /** Lengths are written in tenths of a millimetre. */
    private static final double PARTS = 1e4;

    /** A link keeps so many, the largest first. */
    private static final int MOST = 12;

    private CapsuleFit() {}

    /** For inside the link's body. Nothing if it has a collision mesh, which only an import opens. */
    static List<String> ofPrimitives(Description.Body link) {
        return meshes(link).isEmpty() ? lines(primitives(link), "") : List.of();
    }

    /** For inside the robot. A link with a mesh that cannot be read gets none, and so is sized by its mass. */
    public static String ofMeshes(Description description, Consumer<String> remarks) {
        StringBuilder text = new StringBuilder();
        List<String> unread = new ArrayList<>();
        for (Description.Body link : description.links()) {
            if (!meshes(link).isEmpty()) {
                fitted(link)
                        .ifPresentOrElse(
                                capsules -> lines(capsules, " on " + Spelling.name(link.name()))
                                        .forEach(line -> text.append(line).append('\n')),
                                () -> unread.add(link.name()));
            }
        }
        if (!unread.isEmpty()) {
            remarks.accept("Cannot read the collision meshes of " + Wording.count(unread.size(), "link") + ", such as "
                    + Wording.quote(unread.get(0)) + "; whether they collide is judged from their masses and inertias");
        }
        return text.toString();
    }

    private static Optional<List<Capsule>> fitted(Description.Body link) {
        List<Capsule> capsules = new ArrayList<>(primitives(link));
        for (Description.Surface surface : meshes(link)) {
            if (surface.file().isEmpty()) {
                return Optional.empty();
            }
            try {
                MeshBoxes.of(MeshFiles.read(surface.file().get()), surface.placement())
                        .forEach(box -> capsules.addAll(box.capsules()));
            } catch (BadInput unreadable) {
                return Optional.empty();
            }
        }
        return Optional.of(capsules);
    }

    private static List<Description.Surface> meshes(Description.Body link) {
        return link.surfaces().stream().filter(Description.Surface::collides).toList();
    }

    private static List<Capsule> primitives(Description.Body link) {
        return link.shapes().stream()
                .filter(Description.Shape::collides)
                .flatMap(shape -> inside(shape).stream())
                .toList();
    }

    /** The corners of a round shape's bounding box are empty, so a flat one gets a cross and not a row. */
    private static List<Capsule> inside(Description.Shape shape) {
        Vector3 half = shape.size().times(0.5);
        if (shape.kind().equals("box")) {
            return new Cuboid(shape.pose(), half).capsules();
        }
        double radius = Math.min(half.x(), Math.min(half.y(), half.z()));
        List<Vector3> arms = IntStream.range(0, 3)
                .mapToObj(axis -> Matrix3.IDENTITY.row(axis).times(half.get(axis) - radius))
                .filter(arm -> arm.norm() > 0.25 / PARTS)
                .toList();
        return (arms.isEmpty() ? List.of(Vector3.ZERO) : arms)
                .stream()
                        .map(arm -> new Capsule(arm.times(-1), arm, radius).movedBy(shape.pose()))
                        .toList();
    }

    private static List<String> lines(List<Capsule> capsules, String mount) {
        return capsules.stream()
                .filter(capsule -> capsule.radius() >= 1 / PARTS && extent(capsule) < InputLimits.MAGNITUDE)
                .map(capsule -> new Capsule(rounded(capsule.from()), rounded(capsule.to()), rounded(capsule.radius())))
                .sorted(Comparator.comparingDouble(capsule -> -capsule.radius()
                        * (capsule.radius() + capsule.to().minus(capsule.from()).norm())))
                .limit(MOST)
                .map(capsule -> {
                    String from = spell(capsule.from());
                    String to = spell(capsule.to());
                    return "capsule " + Numbers.exact(capsule.radius()) + " m" + mount
                            + (from.equals(to) ? " at " + from : " from " + from + " to " + to);
                })
                .toList();
    }

    private static double extent(Capsule capsule) {
        return capsule.radius() + capsule.from().norm() + capsule.to().norm();
    }

    private static String spell(Vector3 point) {
        return Spelling.vector(point.toArray()) + " m";
    }

    private static Vector3 rounded(Vector3 point) {
        return Vector3.of(
                DoubleStream.of(point.toArray()).map(CapsuleFit::rounded).toArray());
    }

    private static double rounded(double length) {
        return Math.rint(length * PARTS) / PARTS;
    }
}
