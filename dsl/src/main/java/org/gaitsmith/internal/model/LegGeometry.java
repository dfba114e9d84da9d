package org.gaitsmith.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a leg can do, from its joints in the stance. Lengths are in m.
 *
 * @param length from hip to ankle, with the knee straight
 * @param hipHeight over the ankle, at the gait's height
 * @param hipAhead how much further the hip is ahead of the ankle than the CoM is ahead of the sole
 * @param hipAside the same outwards
 * @param served the sole's axes that the leg can move it along or about
 * @param back where the centre of pressure can be without overloading the ankle: from here, ahead of the sole's centre
 * @param front to here
 * @param side and this far to either side
 */
public record LegGeometry(
        double length,
        double hipHeight,
        double hipAhead,
        double hipAside,
        List<TaskAxis> served,
        double back,
        double front,
        double side) {
    /** A joint whose axis has this much along one of the sole's turns about that one. */
    private static final double ALIGNED = 0.7;

    /** The share of an ankle's effort that the weight alone may take. */
    private static final double ANKLE_SHARE = 0.85;

    /** The least bend of a knee, in rad. */
    private static final double BENT = 0.2;

    /** The range in which a knee is bent the way that it is in the stance. */
    public record Knee(int joint, double least, double most) {}

    /** Of the legs that have a hip, a knee and an ankle about parallel axes. */
    public static List<Knee> knees(Gait gait) {
        Robot robot = gait.robot();
        double[] q = robot.positions(gait.stance().posture());
        Posed posed = new Posed(robot, q);
        List<Knee> knees = new ArrayList<>();
        for (Limb leg : gait.stance().legs()) {
            List<Integer> joints = jointsAbout(robot, posed, leg, 1);
            if (joints.size() == 3) {
                List<Vector3> places = joints.stream()
                        .map(joint -> posed.link(robot.coordinates().get(joint).link())
                                .translation())
                        .toList();
                int knee = joints.get(1);
                Vector3 axis = posed.axis(knee);
                Vector3 thigh = places.get(1).minus(places.get(0));
                Vector3 shank = places.get(2).minus(places.get(1));
                double bend =
                        Math.atan2(thigh.cross(shank).dot(axis), thigh.dot(shank) - thigh.dot(axis) * shank.dot(axis));
                double straightest = q[knee] - Math.signum(bend) * Math.max(0, Math.abs(bend) - BENT);
                knees.add(
                        bend > 0
                                ? new Knee(knee, straightest, q[knee] + Math.PI)
                                : new Knee(knee, q[knee] - Math.PI, straightest));
            }
        }
        return knees;
    }

    private static List<Integer> jointsAbout(Robot robot, Posed posed, Limb leg, int axis) {
        Vector3 direction = posed.frame(Stance.soleOf(leg)).rotation().column(axis);
        return leg.coordinates().stream()
                .filter(joint -> robot.coordinates().get(joint).type().turns()
                        && Math.abs(direction.dot(posed.axis(joint))) > ALIGNED)
                .toList();
    }

    /**
     * Whether the left leg's hip, knee and ankle stay within their limits with the hip at a place from the ankle, and the sole
     * flat. The ankle is allowed some more. A leg without those three joints is taken to manage.
     */
    static boolean folds(Gait gait, double ahead, double above, double ankleSlack) {
        Robot robot = gait.robot();
        double[] q = robot.positions(gait.stance().posture());
        Posed posed = new Posed(robot, q);
        List<Integer> joints = jointsAbout(robot, posed, gait.stance().left(), 1);
        if (joints.size() != 3) {
            return true;
        }
        Transform toSole = posed.frame(Stance.soleOf(gait.stance().left())).inverse();
        List<Vector3> places = joints.stream()
                .map(joint -> toSole.apply(
                        posed.link(robot.coordinates().get(joint).link()).translation()))
                .toList();
        Vector3 thigh = places.get(0).minus(places.get(1));
        Vector3 shin = places.get(1).minus(places.get(2));
        double upper = Math.hypot(thigh.x(), thigh.z());
        double lower = Math.hypot(shin.x(), shin.z());
        double span = Math.min(Math.hypot(ahead, above), 0.999 * (upper + lower));
        double bend = Math.signum(Math.atan2(shin.x(), shin.z()) - Math.atan2(thigh.x(), thigh.z()));
        DoubleBinaryOperator opening =
                (near, far) -> bend * Math.acos((near * near + span * span - far * far) / (2 * near * span));
        // How much further forward each link leans than in the stance.
        double shinLean =
                Math.atan2(ahead, above) + opening.applyAsDouble(lower, upper) - Math.atan2(shin.x(), shin.z());
        double thighLean =
                Math.atan2(ahead, above) - opening.applyAsDouble(upper, lower) - Math.atan2(thigh.x(), thigh.z());
        double[] turns = {thighLean, shinLean - thighLean, -shinLean};
        return IntStream.range(0, 3).allMatch(index -> {
            int joint = joints.get(index);
            double position = q[joint]
                    + Math.signum(toSole.rotation().times(posed.axis(joint)).y()) * turns[index];
            return Math.abs(robot.coordinates().get(joint).limits().clamp(position) - position)
                    <= (index == 2 ? ankleSlack : 0);
        });
    }

    /** Of the left leg. */
    public static LegGeometry of(Gait gait) {
        Robot robot = gait.robot();
        Limb leg = gait.stance().left();
        Sole sole = leg.sole().orElseThrow();
        Posed posed = new Posed(robot, robot.positions(gait.stance().posture()));
        Transform toSole = posed.frame(sole.frame()).inverse();
        IntFunction<Vector3> place = joint ->
                toSole.apply(posed.link(robot.coordinates().get(joint).link()).translation());
        IntFunction<List<Integer>> about = axis -> jointsAbout(robot, posed, leg, axis);
        List<Integer> pitches = about.apply(1).size() >= 3 ? about.apply(1) : leg.coordinates();
        double length = IntStream.range(1, pitches.size())
                .mapToObj(index -> place.apply(pitches.get(index)).minus(place.apply(pitches.get(index - 1))))
                .mapToDouble(link -> Math.hypot(link.x(), link.z()))
                .sum();
        int ankle = pitches.get(pitches.size() - 1);
        Vector3 hip = place.apply(pitches.get(0)).minus(place.apply(ankle));
        Vector3 com = toSole.apply(posed.com());
        DoubleUnaryOperator lever =
                effort -> ANKLE_SHARE * effort / (robot.tree().mass() * Robot.GRAVITY);
        double pitchLever =
                lever.applyAsDouble(robot.coordinates().get(ankle).limits().effort());
        List<Integer> rolls = about.apply(0);
        List<TaskAxis> served = served(leg, rolls.size(), about.apply(2).size());
        double side = !served.contains(TaskAxis.values()[3])
                ? Math.min(sole.width() / 4, 0.01 * length)
                : Math.min(
                        sole.width() / 2,
                        rolls.isEmpty()
                                ? sole.width()
                                : lever.applyAsDouble(robot.coordinates()
                                        .get(rolls.get(rolls.size() - 1))
                                        .limits()
                                        .effort()));
        double centre = Math.max(
                -sole.length() / 2,
                Math.min(sole.length() / 2, place.apply(ankle).x()));
        return new LegGeometry(
                length,
                hip.z() + gait.comHeight() - gait.stance().comHeight(),
                hip.x() - com.x(),
                -com.y(),
                served,
                Math.max(-sole.length() / 2, centre - pitchLever),
                Math.min(sole.length() / 2, centre + pitchLever),
                side);
    }

    /** A leg of five joints lacks a turn: about z if no joint has that axis, else about x unless two have, else about y. */
    private static List<TaskAxis> served(Limb leg, int rolls, int yaws) {
        int lacking = leg.coordinates().size() >= 6 ? -1 : yaws == 0 ? 5 : rolls < 2 ? 3 : 4;
        return Stream.of(TaskAxis.values())
                .filter(axis -> axis.ordinal() != lacking)
                .toList();
    }

    public boolean rollsSole() {
        return served.contains(TaskAxis.values()[3]);
    }

    public boolean turnsSole() {
        return served.contains(TaskAxis.values()[5]);
    }
}
