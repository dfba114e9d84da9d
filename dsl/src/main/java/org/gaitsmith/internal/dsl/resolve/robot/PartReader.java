package org.gaitsmith.internal.dsl.resolve.robot;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gaitsmith.internal.dsl.mesh.MeshFiles;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.BodyDecl;
import org.gaitsmith.internal.dsl.syntax.CapsuleDecl;
import org.gaitsmith.internal.dsl.syntax.DhTable;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.syntax.FrameDecl;
import org.gaitsmith.internal.dsl.syntax.LimbDecl;
import org.gaitsmith.internal.dsl.syntax.MeshDecl;
import org.gaitsmith.internal.dsl.syntax.MountedLimb;
import org.gaitsmith.internal.dsl.syntax.Property;
import org.gaitsmith.internal.dsl.syntax.SoleDecl;
import org.gaitsmith.internal.dsl.syntax.SpanningLimb;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Visual;

/** Reads bodies, frames and limbs into parts. */
final class PartReader {
    private final Evaluator evaluator;
    private final Problems problems;

    PartReader(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.problems = evaluator.problems();
    }

    Part body(BodyDecl body, String prefix, Part defaultParent) {
        Part part = new Part(prefix + body.getName(), body, true).on(body.getParent(), prefix, defaultParent);
        part.origin = placement(body.getPlacement());
        part.inertial = Inertials.read(Settings.of(body.getProperties(), evaluator));
        for (MeshDecl mesh : body.getMeshes()) {
            if (mesh.getParent() != null) {
                problems.error(
                        mesh.getParent(), "a mesh inside a body is on that body; remove 'on', or move the mesh out");
            }
            visual(mesh).ifPresent(part.visuals::add);
        }
        for (CapsuleDecl capsule : body.getCapsules()) {
            if (capsule.getParent() != null) {
                problems.error(
                        capsule.getParent(),
                        "a capsule inside a body is on that body; remove 'on', or move the capsule out");
            }
            Collisions.capsule(capsule, evaluator).ifPresent(part.capsules::add);
        }
        part.joint = problems.single(body.getJoints(), "the body's joint")
                .map(joint -> new JointDraft(
                        prefix,
                        joint.getName(),
                        joint,
                        JointDraft.type(joint.getType()),
                        Settings.of(joint.getProperties(), evaluator)));
        return part;
    }

    /** In the frame that it is on. Empty after an error. */
    Optional<Visual> visual(MeshDecl mesh) {
        double[] scale = Optional.ofNullable(mesh.getScale())
                .flatMap(written -> new Setting("scale", written, evaluator).vector(Dimension.NONE, 1, 3))
                .orElse(new double[] {1});
        Transform placement = placement(mesh.getPlacement())
                .times(Transform.of(Matrix3.diagonal(scale[0], scale[1 % scale.length], scale[2 % scale.length])));
        String trouble = MeshFiles.isUrl(mesh.getFile())
                ? "a mesh is never fetched; give its path from this file's folder"
                : "a mesh is a " + MeshFiles.KINDS + " file; convert it";
        try {
            if (MeshFiles.isMesh(mesh.getFile()) && !MeshFiles.isUrl(mesh.getFile())) {
                Path folder = SourceText.identity(
                        problems.fileOf(mesh).source().file().toAbsolutePath().getParent());
                return Optional.of(new Visual(
                        folder.resolve(mesh.getFile().replace('\\', '/')).normalize(), placement));
            }
        } catch (InvalidPathException invalid) {
            trouble = "this is not a usable path; rename the file";
        }
        problems.error(mesh, "cannot show " + Wording.quote(mesh.getFile()) + ": " + trouble);
        return Optional.empty();
    }

    Part frame(FrameDecl frame, String prefix, Part defaultParent) {
        Part part = new Part(prefix + frame.getName(), frame, false).on(frame.getParent(), prefix, defaultParent);
        part.origin = placement(frame.getPlacement());
        return part;
    }

    LimbDraft limb(MountedLimb limb) {
        String prefix = limb.getName() + ".";
        Part base = new Part(prefix + "base", limb, true).on(limb.getParent(), "", null);
        base.origin = placement(limb.getPlacement());
        List<Part> parts = new ArrayList<>(List.of(base));
        Optional<DhTable> table = problems.single(limb.getTables(), "the limb's dh table");
        table.ifPresent(rows -> parts.addAll(new DhTables(evaluator).chain(rows, limb.getJointTables(), base, prefix)));
        if (table.isEmpty()
                && (limb.getBodies().isEmpty() || !limb.getJointTables().isEmpty())) {
            problems.missing(limb, "the limb has no links; add a dh table, or bodies without a joints table");
        }
        Part lastRow = parts.get(parts.size() - 1);
        limb.getBodies().forEach(body -> parts.add(body(body, prefix, parts.get(parts.size() - 1))));
        Part end = new Part(prefix + "end", limb, false)
                .on(null, prefix, table.isPresent() ? lastRow : parts.get(parts.size() - 1));
        return finish(limb, parts, end, limb.getFrames(), limb.getSoles());
    }

    LimbDraft limb(SpanningLimb limb) {
        String prefix = limb.getName() + ".";
        Part base = new Part(prefix + "base", limb, false).on(limb.getBase(), "", null);
        Part end = new Part(prefix + "end", limb, false).on(limb.getEnd(), "", null);
        return finish(limb, new ArrayList<>(List.of(base)), end, limb.getFrames(), limb.getSoles());
    }

    private LimbDraft finish(LimbDecl limb, List<Part> parts, Part end, List<FrameDecl> frames, List<SoleDecl> soles) {
        String prefix = limb.getName() + ".";
        parts.add(end);
        frames.forEach(frame -> parts.add(frame(frame, prefix, end)));
        Optional<LimbDraft.SoleDraft> sole = problems.single(soles, "the limb's sole")
                .map(written -> {
                    Part centre = new Part(prefix + "sole", written, false).on(null, prefix, end);
                    centre.origin = placement(written.getPlacement());
                    centre.isSole = true;
                    parts.add(centre);
                    return new LimbDraft.SoleDraft(
                            centre,
                            size("sole", written.getLength()),
                            size("by", written.getWidth()),
                            Optional.ofNullable(written.getSensing())
                                    .map(word -> Sole.Sensing.valueOf(word.toUpperCase(Locale.ROOT))));
                });
        return new LimbDraft(limb, parts, end, sole);
    }

    private double size(String key, Expr written) {
        return new Setting(key, written, evaluator).positive(Dimension.LENGTH).orElse(1.0);
    }

    private Transform placement(List<Property> properties) {
        return Settings.of(properties, evaluator).placement();
    }
}
