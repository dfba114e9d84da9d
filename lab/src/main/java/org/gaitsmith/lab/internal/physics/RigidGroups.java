package org.gaitsmith.lab.internal.physics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Rod;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Subject;
import org.gaitsmith.internal.model.Transform;

/** The bodies that the engine simulates: each link with a joint, and the links welded to it, with a mass that physics allows. */
final class RigidGroups {
    /** The engine needs mass in every body. This is the least, as a share of the robot's. */
    private static final double LEAST_MASS = 1e-5;

    /** The least inertia is that of a ball of this radius, as a share of the robot's reach. */
    private static final double LEAST_RADIUS = 0.005;

    private static final int MOST_NAMED = 6;

    private final Robot robot;
    private final int[] leader;
    private final Transform[] inLeader;
    private final Inertial[] inertials;
    private final BitSet light;
    private final Map<Integer, Inertial> masses = new LinkedHashMap<>();
    private final Map<String, List<String>> remarks = new LinkedHashMap<>();

    /** A joint that is light, or not simulated at all, is welded at its position in q. */
    RigidGroups(Robot robot, Scenario scenario, Specimen specimen, double[] q) {
        Scenario.Build build = scenario.build();
        this.robot = robot;
        LinkTree tree = robot.tree();
        leader = new int[tree.size()];
        inLeader = new Transform[tree.size()];
        BitSet matters = linksThatMatter(build);
        light = lightLinks(scenario, matters);
        inertials = new Inertial[tree.size()];
        Map<Integer, List<Inertial>> parts = new LinkedHashMap<>();
        for (int index = 0; index < tree.size(); index++) {
            Link link = tree.get(index);
            boolean welded = index > 0 && (!link.joint().moves() || !matters.get(index) || light.get(index));
            leader[index] = welded ? leader[link.parent()] : index;
            inLeader[index] = welded
                    ? inLeader[link.parent()]
                            .times(link.origin())
                            .times(link.joint().motion(q))
                    : Transform.IDENTITY;
            inertials[index] = specimen.inertial(index, usable(index));
            parts.computeIfAbsent(leader[index], absent -> new ArrayList<>())
                    .add(inertials[index].movedBy(inLeader[index]));
        }
        for (Scenario.Payload payload : build.payloads()) {
            parts.get(leader[payload.link()])
                    .add(new Inertial(payload.mass(), payload.position(), Optional.empty())
                            .movedBy(inLeader[payload.link()]));
        }
        parts.forEach((index, group) -> masses.put(index, substantial(index, Inertial.combined(group))));
    }

    /** A joint with no mass, sole, sensor or load beyond it, such as a drawn finger's, has no dynamics to simulate. */
    private BitSet linksThatMatter(Scenario.Build build) {
        BitSet ends = new BitSet();
        robot.legs().forEach(leg -> ends.set(Stance.soleOf(leg).link()));
        // Torque drives balance with their arms too.
        if (!build.rehearsal() || robot.torqueDrives()) {
            ends.or(new Subject.CentreOfMass(Optional.empty()).links(robot.tree()));
            robot.imu().ifPresent(imu -> ends.set(imu.link()));
            build.payloads().forEach(payload -> ends.set(payload.link()));
        }
        return robot.tree().between(0, ends);
    }

    /** Nothing is light that an outside force or a sensor depends on. A fixed robot may be driven by torques alone. */
    private BitSet lightLinks(Scenario scenario, BitSet matters) {
        LinkTree tree = robot.tree();
        BitSet ends = new BitSet();
        robot.legs().forEach(leg -> ends.set(Stance.soleOf(leg).link()));
        robot.imu().ifPresent(imu -> ends.set(imu.link()));
        scenario.build().payloads().forEach(payload -> ends.set(payload.link()));
        scenario.pushes().forEach(push -> ends.set(push.link()));
        BitSet moving = new BitSet();
        matters.stream()
                .filter(link -> link > 0 && tree.get(link).joint().moves())
                .forEach(moving::set);
        BitSet chosen = robot.floating() ? LightJoints.choose(tree, moving, tree.between(0, ends)) : new BitSet();
        chosen.stream()
                .forEach(link -> remark(
                        "The robot has over " + LightJoints.MOST_IN_ENGINE
                                + " joints. The lightest follow their servos under"
                                + " gravity, but are welded for the inertia of the whole. These are the joints of",
                        tree.get(link)));
        return chosen;
    }

    private Inertial usable(int index) {
        Link link = robot.tree().get(index);
        Inertial given = link.inertial();
        if (given.mass() == 0) {
            return Inertial.NONE;
        }
        Optional<Matrix3> inertia = given.inertia().filter(tensor -> tensor.trace() != 0);
        if (inertia.isEmpty()) {
            remark("Inertia is not given, and was estimated from link geometry, for", link);
        } else if (!Inertial.isPhysical(inertia.get())
                || inertia.get().trace() / 2 > given.mass() * robot.reach() * robot.reach()) {
            remark("Inertia is physically impossible, and was replaced by an estimate from link geometry, for", link);
            inertia = Optional.empty();
        }
        Matrix3 tensor = inertia.orElseGet(() -> Rod.of(robot, index).inertia(given.mass()));
        return new Inertial(given.mass(), given.com(), Optional.of(tensor));
    }

    private Inertial substantial(int index, Inertial whole) {
        double mass = Math.max(whole.mass(), LEAST_MASS * robot.tree().mass());
        if (mass > whole.mass() && (index > 0 || robot.floating())) {
            remark(
                    "A moving link needs mass, so a trace of it was given to",
                    robot.tree().get(index));
        }
        double least = leastInertia(robot, mass);
        Matrix3 inertia = whole.inertia().orElseThrow();
        boolean thin = inertia.determinant() <= least * Math.pow(inertia.trace() / 2, 2);
        return new Inertial(
                mass, whole.com(), Optional.of(thin ? inertia.plus(Matrix3.IDENTITY.times(least)) : inertia));
    }

    static double leastInertia(Robot robot, double mass) {
        return 0.4 * mass * Math.pow(LEAST_RADIUS * robot.reach(), 2);
    }

    private void remark(String what, Link link) {
        remarks.computeIfAbsent(what, absent -> new ArrayList<>()).add(link.name());
    }

    List<String> notes() {
        return remarks.entrySet().stream()
                .map(remark ->
                        remark.getKey() + " " + Wording.count(remark.getValue().size(), "link") + ": "
                                + remark.getValue().stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                                + (remark.getValue().size() > MOST_NAMED ? " and others." : "."))
                .toList();
    }

    /** By the link that leads each group, parents first. */
    Map<Integer, Inertial> masses() {
        return masses;
    }

    /** The links whose joints are {@link LightJoints}. */
    BitSet light() {
        return light;
    }

    /** A link's own true mass, in its frame. */
    Inertial inertialOf(int link) {
        return inertials[link];
    }

    int leaderOf(int link) {
        return leader[link];
    }

    /** At the start. */
    Transform inLeader(int link) {
        return inLeader[link];
    }
}
