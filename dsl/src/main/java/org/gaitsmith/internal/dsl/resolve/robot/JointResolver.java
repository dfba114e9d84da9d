package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.DependencyOrder;
import org.gaitsmith.internal.dsl.resolve.scope.Namespace;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Drive;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.Vector3;

/** Numbers the independent joints, and expresses each mimic joint by one of them. */
final class JointResolver {
    private final Problems problems;
    private final Namespace<JointDraft> drafts;
    private final Map<JointDraft, JointDraft> leaders = new HashMap<>();
    private final Map<JointDraft, Joint> joints = new HashMap<>();
    private final List<Coordinate> coordinates = new ArrayList<>();

    /** The parts are placed, and in the order of their declarations. */
    JointResolver(Collection<Part> parts, Problems problems) {
        this.problems = problems;
        this.drafts = new Namespace<>("joint", problems);
        Map<JointDraft, Integer> links = new LinkedHashMap<>();
        parts.forEach(part -> part.joint.ifPresent(draft -> links.put(draft, part.frame.link())));
        links.keySet().forEach(draft -> drafts.declare(draft.name, draft.declaration, draft));
        links.keySet().forEach(this::findLeader);
        links.forEach((draft, link) -> {
            if (!leaders.containsKey(draft)) {
                lead(draft, link);
            }
        });
        DependencyOrder.of(
                        links.keySet(),
                        draft -> Stream.ofNullable(leaders.get(draft)).toList(),
                        this::reportCycle)
                .stream()
                .filter(leaders::containsKey)
                .forEach(this::follow);
    }

    Joint jointOf(Part link) {
        return link.joint
                .map(joints::get)
                .orElse(new Joint("", JointType.FIXED, Vector3.Z, Limits.NONE, Servo.DEFAULT, Drive.NONE));
    }

    List<Coordinate> coordinates() {
        return coordinates;
    }

    private void findLeader(JointDraft draft) {
        if (draft.settings.get("mimics").isEmpty()) {
            draft.settings.forbid("belongs to a mimic joint; add 'mimics' or remove it", "multiplier", "offset");
        } else if (draft.type != JointType.FIXED) {
            Setting mimics = draft.settings.get("mimics").get();
            mimics.name()
                    .flatMap(name -> drafts.resolve(name, draft.scope))
                    .filter(leader ->
                            mimics.require(leader.type != JointType.FIXED, "names a fixed joint; name one that moves"))
                    .ifPresent(leader -> leaders.put(draft, leader));
        }
    }

    private void lead(JointDraft draft, int link) {
        boolean moves = draft.type != JointType.FIXED;
        Limits limits = moves ? draft.limits() : Limits.NONE;
        Drive drive = moves ? new Drive(coordinates.size(), 1, 0) : Drive.NONE;
        joints.put(
                draft,
                new Joint(draft.name, draft.type, draft.axis, limits, moves ? draft.servo() : Servo.DEFAULT, drive));
        if (moves) {
            coordinates.add(new Coordinate(draft.name, draft.type, link, limits));
        }
    }

    private void follow(JointDraft draft) {
        JointDraft leader = leaders.get(draft);
        Dimension own = Dimension.of(draft.type);
        double leaderSign = leader.scope.equals(draft.scope) ? leader.sign : 1;
        double multiplier =
                draft.sign * leaderSign * draft.settings.scalar("multiplier", own.per(Dimension.of(leader.type)), 1);
        double offset = draft.sign * draft.settings.scalar("offset", own, 0);
        Drive led = joints.containsKey(leader) ? joints.get(leader).drive() : Drive.NONE;
        Drive drive = new Drive(led.coordinate(), multiplier * led.multiplier(), multiplier * led.offset() + offset);
        JointType type = led.coordinate() < 0 ? JointType.FIXED : draft.type;
        Joint joint = new Joint(draft.name, type, draft.axis, draft.limits(), draft.servo(), drive);
        joints.put(draft, joint);
        if (Math.max(Math.abs(drive.multiplier()), Math.abs(drive.offset())) > InputLimits.MAGNITUDE) {
            problems.error(draft.declaration, "the multipliers up to this joint are too large; check their exponents");
        } else if (joint.moves()) {
            narrow(draft, joint);
        }
    }

    private void narrow(JointDraft draft, Joint follower) {
        Coordinate led = coordinates.get(follower.drive().coordinate());
        Limits limits = led.limits().respecting(follower.limits(), follower.drive());
        if (limits.lower() > limits.upper()) {
            problems.warning(
                    draft.declaration,
                    "no position of " + Wording.quote(led.name()) + " keeps " + Wording.quote(draft.name)
                            + " within its limits; check the multiplier and offset");
        } else {
            coordinates.set(follower.drive().coordinate(), new Coordinate(led.name(), led.type(), led.link(), limits));
        }
    }

    private void reportCycle(List<JointDraft> cycle) {
        problems.error(
                cycle.get(0).declaration,
                "joints mimic each other: " + DependencyOrder.describe(cycle, draft -> draft.name)
                        + "; let one of them move on its own");
    }
}
