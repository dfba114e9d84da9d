package org.gaitsmith.lab.internal.physics;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * Joints that carry little, such as fingers', which the engine sees as welded since its cost grows with the cube of the
 * joints. Each still follows its own servo, under the weight of what it carries. The rest of the robot feels that weight
 * where it is, and its inertia where it started.
 */
final class LightJoints {
    /** The engine takes all the joints of a robot that has no more than these. */
    static final int MOST_IN_ENGINE = 48;

    /** The most that a light joint carries, as a share of the robot's mass. */
    private static final double HEAVIEST = 0.05;

    private final LinkTree tree;
    private final RigidGroups groups;
    private final Transform[] inLeader;
    private final double[] carriedMass;

    /** All links beyond a light joint, parents first. */
    private final int[] links;

    /** Those of them that hang on a link which the engine moves. */
    private final int[] tops;

    private final Map<Integer, LightAxle> axles = new LinkedHashMap<>();
    private final Map<Integer, ServoJoint> servos = new LinkedHashMap<>();

    /** By link, the first moment of it and of all that it carries, in its leader's frame; and that at the start. */
    private final Vector3[] moments;

    private final Vector3[] startMoments;

    /** The last argument makes the servo of a link's joint. */
    LightJoints(Robot robot, RigidGroups groups, BiFunction<Integer, Axle, ServoJoint> servo) {
        this.groups = groups;
        tree = robot.tree();
        inLeader = IntStream.range(0, tree.size()).mapToObj(groups::inLeader).toArray(Transform[]::new);
        carriedMass = new double[tree.size()];
        moments = new Vector3[tree.size()];
        BitSet beyond = new BitSet();
        groups.light().stream().forEach(link -> {
            BitSet subtree = tree.subtree(link);
            beyond.or(subtree);
            Inertial whole = Inertial.combined(subtree.stream()
                    .mapToObj(each -> groups.inertialOf(each).movedBy(inLeader[each]))
                    .toList());
            carriedMass[link] = whole.mass();
            axles.put(link, new LightAxle(inertia(robot, link, whole.movedBy(inLeader[link].inverse()))));
            servos.put(link, servo.apply(link, axles.get(link)));
        });
        links = beyond.stream().toArray();
        tops = beyond.stream()
                .filter(link -> !beyond.get(tree.get(link).parent()))
                .toArray();
        sumMoments();
        startMoments = moments.clone();
    }

    /**
     * The links whose joints are light: as many of those that carry least as leave the engine its number.
     *
     * @param moving the links whose joints are simulated
     * @param kept the links that must stay in the engine
     */
    static BitSet choose(LinkTree tree, BitSet moving, BitSet kept) {
        BitSet light = new BitSet();
        int excess = moving.cardinality() - MOST_IN_ENGINE;
        if (excess <= 0) {
            return light;
        }
        double[] carried = new double[tree.size()];
        for (int link = tree.size() - 1; link > 0; link--) {
            carried[link] += tree.get(link).inertial().mass();
            carried[tree.get(link).parent()] += carried[link];
        }
        double limit = moving.stream()
                .filter(link -> !kept.get(link))
                .mapToDouble(link -> carried[link])
                .filter(mass -> mass <= HEAVIEST * tree.mass())
                .sorted()
                .limit(excess)
                .max()
                .orElse(-1);
        moving.stream()
                .filter(link -> !kept.get(link) && carried[link] <= limit)
                .forEach(light::set);
        return light;
    }

    /** Along or about a link's joint, of a body in the link's frame. */
    private static double inertia(Robot robot, int link, Inertial body) {
        Joint joint = robot.tree().get(link).joint();
        if (!joint.type().turns()) {
            return body.mass();
        }
        Vector3 lever = joint.axis().cross(body.com());
        return Math.max(
                joint.axis().dot(body.inertia().orElseThrow().times(joint.axis())) + body.mass() * lever.dot(lever),
                RigidGroups.leastInertia(robot, body.mass()));
    }

    /** By link. */
    Map<Integer, ServoJoint> servos() {
        return servos;
    }

    /** Solves a step that the servos have begun. Gravity is in the engine's axes. */
    void solve(Map<Integer, Body> bodies, Vector3 gravity, double seconds) {
        servos.forEach((link, servo) -> {
            Matrix3 leader = bodies.get(groups.leaderOf(link)).pose().rotation();
            Vector3 down = leader.transposed().times(gravity);
            Vector3 axis = inLeader[link].rotation().times(servo.joint().axis());
            Vector3 moment = moments[link].minus(inLeader[link].translation().times(carriedMass[link]));
            double load = axis.dot(servo.joint().type().turns() ? moment.cross(down) : down.times(carriedMass[link]));
            axles.get(link).bear(load, seconds);
            int attempt = 0;
            do {
                servo.apply();
            } while (servo.revise() && ++attempt < SoleContacts.MOST_TRIES);
        });
    }

    /** Moves the links to where the servos are. */
    void follow() {
        for (int index : links) {
            Link link = tree.get(index);
            ServoJoint servo = servos.get(index);
            Transform inParent = servo == null
                    ? groups.inLeader(link.parent()).inverse().times(groups.inLeader(index))
                    : link.origin().times(link.joint().motion(servo.position()));
            inLeader[index] = inLeader[link.parent()].times(inParent);
        }
        sumMoments();
    }

    private void sumMoments() {
        for (int link : links) {
            moments[link] = Vector3.ZERO;
            moments[tree.get(link).parent()] = Vector3.ZERO;
        }
        for (int place = links.length - 1; place >= 0; place--) {
            int link = links[place];
            Inertial own = groups.inertialOf(link);
            moments[link] = moments[link].plus(inLeader[link].apply(own.com()).times(own.mass()));
            moments[tree.get(link).parent()] = moments[tree.get(link).parent()].plus(moments[link]);
        }
    }

    /** Gives the engine's bodies the moment of the weight that has moved, for one try at a step. */
    void weighOn(Map<Integer, Body> bodies, Vector3 gravity) {
        for (int link : tops) {
            Body leader = bodies.get(groups.leaderOf(link));
            leader.ode().addTorque(Body.toOde(shift(link, leader).cross(gravity)));
        }
    }

    /** How far the robot's first moment is from where the engine has it, in the engine's axes. */
    Vector3 shift(Map<Integer, Body> bodies) {
        Vector3 sum = Vector3.ZERO;
        for (int link : tops) {
            sum = sum.plus(shift(link, bodies.get(groups.leaderOf(link))));
        }
        return sum;
    }

    private Vector3 shift(int link, Body leader) {
        return leader.pose().rotation().times(moments[link].minus(startMoments[link]));
    }

    /** Any link's pose in the frame of its group's leader. */
    Transform inLeader(int link) {
        return inLeader[link];
    }
}
