package org.gaitsmith.lab.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.mesh.Mesh;
import org.gaitsmith.internal.dsl.mesh.MeshFiles;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** The primitives and meshes of a foot and of all that is welded to it, and the sole that they show. */
final class FootShapes {
    /** What is only seen goes before what collides if it reaches this share of the leg lower, and is twice as large. */
    private static final double FAR_LOWER = 0.02;

    private static final double WIDER = 1.3;

    private final Anatomy anatomy;
    private final List<Description.Shape> shapes = new ArrayList<>();
    private final List<Description.Surface> surfaces = new ArrayList<>();

    /** Ahead, left and up in the foot's frame, if the sole were level at zero. */
    private final Matrix3 level;

    /** In the foot's frame. */
    private final Vector3 ankle;

    private final Inertial inertial;

    /** A sole, and the words for what it was found in. */
    record Found(Underside sole, String source) {}

    /**
     * What was found, if anything.
     *
     * @param unread why each mesh that might have shown another sole could not be read
     */
    record Search(Optional<Found> found, List<Diagnostic> unread) {}

    FootShapes(Anatomy anatomy, Description description, int side) {
        this.anatomy = anatomy;
        int foot = anatomy.feet().get(side);
        Transform fromRoot = anatomy.neutral().link(foot).inverse();
        level = fromRoot.rotation().times(anatomy.axes());
        ankle = fromRoot.apply(anatomy.place(anatomy.carrier(foot)));
        List<Inertial> masses = new ArrayList<>();
        for (int link = 0; link < description.links().size(); link++) {
            if (anatomy.carrier(link) == anatomy.carrier(foot)) {
                Transform inFoot = fromRoot.times(anatomy.neutral().link(link));
                Description.Body body = description.links().get(link);
                masses.add(body.inertial().movedBy(inFoot));
                body.shapes()
                        .forEach(shape -> shapes.add(new Description.Shape(
                                shape.kind(), inFoot.times(shape.pose()), shape.size(), shape.collides())));
                body.surfaces()
                        .forEach(mesh -> surfaces.add(new Description.Surface(
                                mesh.written(),
                                mesh.location(),
                                mesh.file(),
                                inFoot.times(mesh.placement()),
                                mesh.collides(),
                                mesh.visible())));
            }
        }
        inertial = Inertial.combined(masses);
    }

    /** The axes of the foot's own frame that come nearest to being level and facing ahead. */
    Matrix3 frameAxes() {
        return Underside.axes(Underside.nearest(Matrix3.IDENTITY, level.column(2)), Matrix3.IDENTITY, level);
    }

    /** Whether the ankle and the foot's own mass are above a sole, as they are in any real foot. */
    boolean standsOn(Underside sole) {
        double margin = Underside.FLATNESS * anatomy.legLength();
        return sole.below(ankle) > margin && (inertial.mass() == 0 || sole.below(inertial.com()) > -margin);
    }

    boolean spansArea(Underside sole) {
        return Math.min(sole.length(), sole.width()) >= Underside.NARROWEST * anatomy.legLength();
    }

    /** From what collides, unless that is no sole or plainly only a part of it. */
    Search search() {
        List<Diagnostic> unread = new ArrayList<>();
        Optional<Found> colliding = among(true, unread);
        boolean spans = colliding.filter(found -> spansArea(found.sole)).isPresent();
        boolean sound = spans && standsOn(colliding.get().sole);
        Optional<Found> seen = among(false, sound ? new ArrayList<>() : unread)
                .filter(found ->
                        colliding.isEmpty() || spansArea(found.sole) && (!spans || showsMore(found, colliding.get())));
        return new Search(seen.or(() -> colliding), unread);
    }

    /** A motor lies far above the sole. Rails, which makers draw for a quick simulation, lie well inside its edges. */
    private boolean showsMore(Found seen, Found colliding) {
        boolean rails = surfaces.stream().noneMatch(Description.Surface::collides)
                && shapes.stream()
                        .filter(Description.Shape::collides)
                        .allMatch(shape -> List.of("cylinder", "capsule").contains(shape.kind()));
        return seen.sole.area() < Math.pow(anatomy.legLength(), 2)
                && (seen.sole.area() > 2 * colliding.sole.area() && lower(seen, colliding, FAR_LOWER)
                        || rails
                                && seen.sole.width() > WIDER * colliding.sole.width()
                                && seen.sole.area() > colliding.sole.area()
                                && !lower(colliding, seen, FAR_LOWER));
    }

    private boolean lower(Found one, Found other, double share) {
        return one.sole.below(other.sole.pose().translation()) > share * anatomy.legLength();
    }

    /** Primitives are drawn for contact, so they go before a mesh that reaches no lower. */
    private Optional<Found> among(boolean colliding, List<Diagnostic> unread) {
        String kind = colliding ? "collision" : "visual";
        Optional<Found> primitives = new PrimitiveSole(
                        shapes.stream()
                                .filter(shape -> shape.collides() == colliding)
                                .toList(),
                        level,
                        ankle,
                        anatomy.legLength())
                .find()
                .map(sole -> new Found(sole, kind + " primitives"));
        MeshSole meshes = new MeshSole(level, anatomy.legLength());
        surfaces.stream()
                .filter(surface -> colliding ? surface.collides() : surface.visible() && !surface.collides())
                .forEach(surface -> read(surface, unread).ifPresent(mesh -> meshes.add(mesh, surface.placement())));
        return meshes.find()
                .map(sole -> new Found(sole, kind + " mesh"))
                .filter(mesh -> primitives.isEmpty()
                        || lower(mesh, primitives.get(), Underside.FLATNESS)
                        || !spansArea(primitives.get().sole) && spansArea(mesh.sole))
                .or(() -> primitives);
    }

    private static Optional<Mesh> read(Description.Surface surface, List<Diagnostic> unread) {
        String start = "the foot's mesh " + Wording.quote(surface.written());
        try {
            if (surface.file().isPresent()) {
                return Optional.of(MeshFiles.read(surface.file().get()));
            }
            unread.add(Diagnostic.warning(
                    surface.location(),
                    start
                            + (MeshFiles.isMesh(surface.written().strip())
                                    ? " was not found; name its package's folder with --package-path"
                                    : " is not a " + MeshFiles.KINDS + " file; convert it")));
        } catch (BadInput bad) {
            Diagnostic cause = bad.diagnostics().get(0);
            unread.add(Diagnostic.warning(cause.location(), start + " cannot be read: " + cause.message()));
        }
        return Optional.empty();
    }
}
