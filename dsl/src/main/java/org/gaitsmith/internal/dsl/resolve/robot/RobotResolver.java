package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.FileScope;
import org.gaitsmith.internal.dsl.resolve.scope.Namespace;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.syntax.BodyDecl;
import org.gaitsmith.internal.dsl.syntax.FrameDecl;
import org.gaitsmith.internal.dsl.syntax.LimbDecl;
import org.gaitsmith.internal.dsl.syntax.MeshDecl;
import org.gaitsmith.internal.dsl.syntax.MirroredLimb;
import org.gaitsmith.internal.dsl.syntax.MountedLimb;
import org.gaitsmith.internal.dsl.syntax.PostureDecl;
import org.gaitsmith.internal.dsl.syntax.RobotDecl;
import org.gaitsmith.internal.dsl.syntax.RobotMember;
import org.gaitsmith.internal.dsl.syntax.SpanningLimb;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Heading;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Visual;

/** Turns a robot's declaration into the resolved robot. */
public final class RobotResolver {
    private final RobotDecl declaration;
    private final List<RobotDecl> lineage;
    private final Optional<RobotDecl> imported;
    private final Evaluator evaluator;
    private final Problems problems;
    private final PartReader reader;
    private final Namespace<LimbDecl> limbNames;
    private final Namespace<Part> parts;
    private final Map<LimbDecl, LimbDraft> limbs = new HashMap<>();

    /**
     * @param lineage the robots that this one is like, and then itself
     * @param imported the bodies of the first one's URDF or MJCF file, if it has one
     */
    public RobotResolver(List<RobotDecl> lineage, Optional<RobotDecl> imported, Evaluator evaluator) {
        this.lineage = lineage;
        this.imported = imported;
        this.declaration = lineage.get(lineage.size() - 1);
        this.evaluator = evaluator;
        this.problems = evaluator.problems();
        this.reader = new PartReader(evaluator);
        this.limbNames = new Namespace<>("limb", problems);
        this.parts = new Namespace<>("body or frame", problems);
    }

    /** A robot with errors still comes back where it can, so that its controllers are checked as well. */
    public Optional<Robot> resolve(Heading heading, FileScope scope) {
        members(LimbDecl.class).forEach(limb -> limbNames.declare(limb.getName(), limb, limb));
        if (exceeds(limbNames.all().size(), InputLimits.LIMBS, "limbs") || !readParts()) {
            return Optional.empty();
        }
        List<Part> links = Assembly.place(parts, findRoot(), problems);
        lineage.forEach(robot -> RobotOptions.applyJointTables(robot, parts.all(), evaluator));
        parts.all().forEach(part -> part.joint.ifPresent(joint -> joint.findServo(scope)));
        lineage.forEach(robot -> robot.getMeshes().forEach(mesh -> show(mesh, links)));
        lineage.forEach(
                robot -> robot.getCapsules().forEach(capsule -> Collisions.mount(capsule, parts, links, evaluator)));
        JointResolver joints = new JointResolver(parts.all(), problems);
        LinkTree tree =
                new LinkTree(links.stream().map(part -> link(part, joints)).toList());
        Robot bare = new Robot(
                heading,
                Stream.concat(lineage.stream(), imported.stream()).anyMatch(RobotDecl::isFloating),
                lineage.stream().anyMatch(robot -> !robot.getDrives().isEmpty()),
                tree,
                joints.coordinates(),
                parts.all().stream().map(part -> part.frame).toList(),
                limbNames.all().stream()
                        .filter(limbs::containsKey)
                        .map(limb -> limb(limbs.get(limb), tree, joints))
                        .toList(),
                imu(),
                lineage.stream()
                        .flatMap(robot -> RobotOptions.kernels(robot, tree, problems).stream())
                        .collect(Collectors.toSet()),
                List.of(),
                List.of(),
                Optional.empty());
        RobotNotes.take(declaration, members(LimbDecl.class).toList(), bare, parts.all(), problems.notes());
        RobotNames names = new RobotNames(bare, problems);
        Namespace<Posture> postures = new Namespace<>("posture", problems);
        imported.stream()
                .flatMap(robot -> robot.getMembers().stream())
                .filter(PostureDecl.class::isInstance)
                .map(PostureDecl.class::cast)
                .forEach(posture -> postures.declare(
                        posture.getName(), posture, Postures.read(posture, names, new Evaluator(problems, Map.of()))));
        members(PostureDecl.class)
                .forEach(posture ->
                        postures.declare(posture.getName(), posture, Postures.read(posture, names, evaluator)));
        Robot robot = bare.withPostures(List.copyOf(postures.all()))
                .withCollisionBan(Collisions.ban(lineage, names, evaluator))
                .withPayloads(lineage.stream()
                        .flatMap(each -> each.getPayloads().stream())
                        .flatMap(payload -> names.frame(payload.getFrame()).stream())
                        .distinct()
                        .toList());
        problems.notes().robots.put(declaration, robot);
        return Optional.of(robot);
    }

    /** A mesh outside a body may be on any frame, such as a row of a DH table. */
    private void show(MeshDecl mesh, List<Part> links) {
        if (mesh.getParent() == null) {
            problems.error(mesh, "say with 'on' which body or frame this mesh is on, or move it into a body");
            return;
        }
        Optional<Visual> visual = reader.visual(mesh);
        parts.resolve(mesh.getParent())
                .ifPresent(part -> visual.ifPresent(
                        own -> links.get(part.frame.link()).visuals.add(own.movedBy(part.frame.offset()))));
    }

    private Optional<Frame> imu() {
        List<Part> imus = parts.all().stream()
                .filter(part -> part.declaration instanceof FrameDecl frame && frame.isImu())
                .toList();
        problems.single(imus.stream().map(part -> part.declaration).toList(), "the robot's IMU");
        return imus.stream().findFirst().map(part -> part.frame);
    }

    private boolean readParts() {
        for (LimbDecl limb : limbNames.all()) {
            if (limb instanceof MountedLimb mounted) {
                limbs.put(limb, withoutDuplicates(reader.limb(mounted)));
            } else if (limb instanceof SpanningLimb spanning) {
                limbs.put(limb, withoutDuplicates(reader.limb(spanning)));
            }
        }
        List<RobotMember> members = Stream.concat(imported.stream(), lineage.stream())
                .flatMap(robot -> robot.getMembers().stream())
                .toList();
        for (RobotMember member : members) {
            if (member instanceof MirroredLimb mirrored && limbNames.all().contains(mirrored)) {
                original(mirrored).ifPresent(original -> limbs.put(mirrored, Mirror.copy(original, mirrored)));
            }
            for (Part part : partsOf(member)) {
                RobotNotes.define(part, problems.notes());
                parts.declare(part.name, part.declaration, part);
            }
            if (exceeds(parts.all().size(), InputLimits.FRAMES, "bodies and frames")) {
                return false;
            }
        }
        long moving = parts.all().stream()
                .filter(part -> part.joint
                        .filter(joint -> joint.type != JointType.FIXED)
                        .isPresent())
                .count();
        return !exceeds(moving, InputLimits.JOINTS, "moving joints");
    }

    private List<Part> partsOf(RobotMember member) {
        if (member instanceof BodyDecl body) {
            // A URDF knows none of the model's constants, so none can shadow its units.
            PartReader own =
                    lineage.contains(member.eContainer()) ? reader : new PartReader(new Evaluator(problems, Map.of()));
            return List.of(own.body(body, "", null));
        }
        if (member instanceof FrameDecl frame) {
            return List.of(reader.frame(frame, "", null));
        }
        return limbs.containsKey(member) ? limbs.get(member).parts() : List.of();
    }

    /** Reports a clash inside a limb once, and not again for its mirror image. */
    private LimbDraft withoutDuplicates(LimbDraft limb) {
        Set<String> builtIn = Set.of(limb.prefix() + "base", limb.prefix() + "end");
        Namespace<Part> own = new Namespace<>("body or frame", problems);
        limb.parts().removeIf(part -> {
            if (builtIn.contains(part.name) && part.declaration != limb.declaration()) {
                problems.error(part.declaration, "every limb has frames 'base' and 'end' of its own; rename this");
                return true;
            }
            return !own.declare(part.name, part.declaration, part) && !part.isSole;
        });
        return limb;
    }

    private Optional<LimbDraft> original(MirroredLimb mirrored) {
        Optional<LimbDecl> original = limbNames.resolve(mirrored.getOriginal());
        if (original.isPresent() && !(original.get() instanceof MountedLimb)) {
            problems.error(
                    mirrored.getOriginal(),
                    Wording.quote(original.get().getName())
                            + " has no table or bodies of its own; mirror a limb that has");
            return Optional.empty();
        }
        return original.map(limbs::get);
    }

    private Part findRoot() {
        List<Part> roots = parts.all().stream()
                .filter(part -> part.declaration instanceof BodyDecl body
                        && body.eContainer() instanceof RobotDecl
                        && body.getParent() == null)
                .toList();
        if (roots.isEmpty()) {
            problems.missing(declaration, "the robot has no root; declare one body without 'on'");
            return new Part("", declaration, true);
        }
        Part root = roots.get(0);
        for (Part extra : roots.subList(1, roots.size())) {
            problems.error(
                    extra.declaration,
                    Wording.quote(root.name) + " is already the root; say with 'on' what this body is mounted on");
        }
        BodyDecl body = (BodyDecl) root.declaration;
        Stream.concat(body.getJoints().stream(), body.getPlacement().stream())
                .forEach(extra -> problems.error(extra, "the root has no joint or placement; mount it with 'on'"));
        root.joint = Optional.empty();
        return root;
    }

    private static Link link(Part part, JointResolver joints) {
        if (part.parent == null) {
            return new Link(
                    part.name,
                    -1,
                    Transform.IDENTITY,
                    joints.jointOf(part),
                    part.inertial,
                    part.visuals,
                    part.capsules);
        }
        Frame mount = part.parent.frame;
        return new Link(
                part.name,
                mount.link(),
                mount.offset().times(part.origin),
                joints.jointOf(part),
                part.inertial,
                part.visuals,
                part.capsules);
    }

    private Limb limb(LimbDraft draft, LinkTree tree, JointResolver joints) {
        String name = draft.declaration().getName();
        if (joints.coordinates().stream().anyMatch(joint -> joint.name().equals(name))) {
            problems.error(draft.declaration(), "a joint is also called " + Wording.quote(name) + "; rename the limb");
        }
        Frame base = placed(draft.base(), tree);
        Frame end = placed(draft.end(), tree);
        BitSet chain = tree.between(base.link(), LinkTree.only(end.link()));
        int firstLink = base.link();
        if (draft.declaration() instanceof SpanningLimb spanning) {
            boolean hangs =
                    end.link() != base.link() && tree.subtree(base.link()).get(end.link());
            if (hangs) {
                firstLink = chain.nextSetBit(0);
            } else if (Stream.of(spanning.getBase(), spanning.getEnd())
                    .allMatch(written -> parts.find(Syntax.text(written)).isPresent())) {
                problems.error(
                        spanning.getEnd(),
                        Wording.quote(Syntax.text(spanning.getEnd())) + " does not hang on "
                                + Wording.quote(Syntax.text(spanning.getBase()))
                                + "; a limb runs from the trunk outwards");
            }
        }
        Optional<Sole> sole = draft.sole()
                .map(written ->
                        new Sole(placed(written.centre(), tree), written.length(), written.width(), written.sensing()));
        return new Limb(name, base, end, firstLink, tree.coordinatesOf(chain), sole);
    }

    /** A part whose name was taken is never placed; the root stands in for it. */
    private static Frame placed(Part part, LinkTree tree) {
        return part.frame != null ? part.frame : new Frame(tree.get(0).name(), 0, Transform.IDENTITY);
    }

    private boolean exceeds(long count, int limit, String what) {
        if (count > limit) {
            problems.error(declaration, "the robot has more than the limit of " + limit + " " + what + "; split it");
        }
        return count > limit;
    }

    private <T> Stream<T> members(Class<T> type) {
        return lineage.stream()
                .flatMap(robot -> robot.getMembers().stream())
                .filter(type::isInstance)
                .map(type::cast);
    }
}
