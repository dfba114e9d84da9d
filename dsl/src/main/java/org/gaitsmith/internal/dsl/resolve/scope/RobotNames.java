package org.gaitsmith.internal.dsl.resolve.scope;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.LinkPairs;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.Robot;

/** Looks up the names that postures and controllers use in a robot. Each lookup is empty after an error. */
public final class RobotNames {
    private final Robot robot;
    private final Problems problems;
    private final Map<String, List<Integer>> jointSets = new LinkedHashMap<>();

    public RobotNames(Robot robot, Problems problems) {
        this.robot = robot;
        this.problems = problems;
        for (int index = 0; index < robot.coordinates().size(); index++) {
            jointSets.put(robot.coordinates().get(index).name(), List.of(index));
        }
        robot.limbs().forEach(limb -> jointSets.putIfAbsent(limb.name(), limb.coordinates()));
    }

    public Robot robot() {
        return robot;
    }

    public Optional<Frame> frame(DottedName name) {
        String text = Syntax.text(name);
        boolean limbInstead = robot.limbs().stream()
                        .anyMatch(limb -> limb.name().equals(text))
                && robot.frames().stream().noneMatch(frame -> frame.name().equals(text));
        if (limbInstead) {
            problems.error(
                    name,
                    Wording.quote(text) + " is a limb, not a frame; " + Wording.didYouMean(text + ".end"),
                    List.of(Spelling.name(text) + ".end"));
            return Optional.empty();
        }
        return find(name, "frame", robot.frames(), Frame::name);
    }

    public Optional<Limb> limb(DottedName name) {
        return find(name, "limb", robot.limbs(), Limb::name);
    }

    /** Those of a limb, or a frame's link and all that is welded to it. */
    public Optional<List<Integer>> links(DottedName name) {
        String text = Syntax.text(name);
        List<String> frames = robot.frames().stream().map(Frame::name).toList();
        List<String> limbs = robot.limbs().stream().map(Limb::name).toList();
        if (frames.contains(text)) {
            return frame(name).map(frame -> LinkPairs.weldedTo(robot.tree(), frame.link()));
        }
        if (limbs.contains(text)) {
            return limb(name)
                    .map(limb -> robot.tree().subtree(limb.firstLink()).stream()
                            .boxed()
                            .toList());
        }
        problems.unknown(
                name,
                "body or limb",
                text,
                Stream.concat(limbs.stream(), frames.stream()).toList());
        return Optional.empty();
    }

    public Optional<Posture> posture(DottedName name) {
        return find(name, "posture", robot.postures(), Posture::name);
    }

    /** The posture that a controller follows, where it could also have named one of some gaits. */
    public Optional<Posture> reference(DottedName name, List<String> gaits) {
        List<String> postures = robot.postures().stream().map(Posture::name).toList();
        if (gaits.isEmpty() || postures.contains(Syntax.text(name))) {
            return posture(name);
        }
        problems.unknown(
                name,
                "gait or posture",
                Syntax.text(name),
                Stream.concat(gaits.stream(), postures.stream()).toList());
        return Optional.empty();
    }

    /** The coordinate of a joint, or those of a limb. */
    public Optional<List<Integer>> joints(DottedName name) {
        String text = Syntax.text(name);
        if (jointSets.containsKey(text)) {
            noteJoints(name);
            return Optional.of(jointSets.get(text));
        }
        robot.tree().links().stream()
                .map(Link::joint)
                .filter(joint -> joint.name().equals(text))
                .findFirst()
                .ifPresentOrElse(
                        joint -> problems.error(name, Wording.quote(text) + dependence(joint)),
                        () -> problems.unknown(name, "joint", text, jointSets.keySet()));
        return Optional.empty();
    }

    /** Tells an editor which joint or limb a name stands for, if any. */
    public void noteJoints(DottedName name) {
        String text = Syntax.text(name);
        Stream.<Object>concat(
                        robot.tree().links().stream()
                                .map(Link::joint)
                                .filter(joint -> joint.name().equals(text)),
                        robot.limbs().stream().filter(limb -> limb.name().equals(text)))
                .findFirst()
                .ifPresent(thing -> problems.notes().refer(name, thing));
    }

    /** For a name such as "left_leg.fz", of which only the limb is declared. */
    public void noteLimbOf(DottedName name) {
        robot.limbs().stream()
                .filter(limb -> name.getSegments().size() > 1
                        && limb.name().equals(name.getSegments().get(0)))
                .map(problems.notes().referents::get)
                .filter(Objects::nonNull)
                .forEach(limb -> problems.notes().references.putIfAbsent(name, new Referent(limb.own(), null)));
    }

    private String dependence(Joint joint) {
        return joint.moves()
                ? " is a mimic joint; name its leader "
                        + Wording.quote(robot.coordinates()
                                .get(joint.drive().coordinate())
                                .name())
                : " is fixed; name a joint that moves";
    }

    private <T> Optional<T> find(DottedName name, String kind, List<T> things, Function<T, String> nameOf) {
        String text = Syntax.text(name);
        Optional<T> found = things.stream()
                .filter(thing -> nameOf.apply(thing).equals(text))
                .findFirst();
        found.ifPresent(thing -> problems.notes().refer(name, thing));
        if (found.isEmpty()) {
            problems.unknown(name, kind, text, things.stream().map(nameOf).toList());
        }
        return found;
    }
}
