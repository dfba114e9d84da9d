package org.gaitsmith.internal.dsl.feasibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.ConvexHull;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** Finds a biped that is put together wrongly, by looking at it as it stands on its soles. */
public final class GeometryChecks {
    /** A mistake in a table is a quarter turn or more, and no stance leans this far. */
    private static final double ASKEW = Math.toRadians(50);

    private final Robot robot;
    private final Stance stance;
    private final Matrix3 upright;
    private final Posed posed;
    private final String standing;

    /** The columns of the rotation are the directions ahead, left and up that the robot declares for its root. */
    public GeometryChecks(Robot robot, Stance stance, Matrix3 upright) {
        this.robot = robot;
        this.stance = stance;
        this.upright = upright;
        posed = new Posed(robot, robot.positions(stance.posture()));
        standing = "in the posture " + Wording.quote(stance.posture().name());
    }

    /** The first fault only, since each would also show as the later ones. The grounds are those that the robot is tried on. */
    public Optional<Concern> fault(List<Scenario.Ground> grounds) {
        return soleOnEdge()
                .or(this::turnedTrunk)
                .or(this::crossedLegs)
                .or(this::swappedLegs)
                .or(() -> overhang(grounds));
    }

    private Optional<Concern> soleOnEdge() {
        for (Limb leg : robot.legs()) {
            Vector3 hip = posed.frame(Stance.soleOf(leg))
                    .inverse()
                    .apply(posed.link(robot.hipOf(leg)).translation());
            double angle = StrictMath.atan2(StrictMath.hypot(hip.x(), hip.y()), hip.z());
            if (angle > ASKEW) {
                String turn =
                        spell(posed.frame(leg.end()).rotation().transposed().times(upright));
                return Optional.of(new Concern(
                        Stance.soleOf(leg),
                        "",
                        standing + " the sole of " + Wording.quote(leg.name()) + " is on edge: its z axis is at "
                                + Figures.degrees(angle) + " to the leg; turn it so that z points up and x ahead, "
                                + (turn.isEmpty() ? "with no roll, pitch or yaw" : "with '" + turn.strip() + "'")));
            }
        }
        return Optional.empty();
    }

    private Optional<Concern> turnedTrunk() {
        Matrix3 trunk = stance.root().rotation().times(upright);
        double angle = LegChain.rotationVector(trunk).norm();
        if (angle <= ASKEW) {
            return Optional.empty();
        }
        String how = trunk.get(2, 2) < -Math.cos(ASKEW)
                ? "is upside down"
                : trunk.get(2, 2) < Math.cos(ASKEW)
                        ? "lies over"
                        : trunk.get(0, 0) < -Math.cos(ASKEW) ? "faces backwards" : "is turned aside";
        Matrix3 axes = stance.root().rotation().transposed();
        return Optional.of(new Concern(
                Stance.soleOf(robot.legs().get(0)),
                "",
                standing + " the trunk " + how + ": the soles' axes disagree with the root's by "
                        + Figures.degrees(angle) + ", so ahead is the root's " + direction(axes.column(0))
                        + " and up its " + direction(axes.column(2))
                        + "; correct the legs' angles or the soles' placement, or if that is meant, "
                        + (spell(axes).isEmpty()
                                ? "remove the robot's 'upright'"
                                : "write 'upright" + spell(axes) + "' in the robot")));
    }

    private Optional<Concern> crossedLegs() {
        double apart = onGround(posed.link(robot.hipOf(stance.right()))).y()
                - onGround(posed.link(robot.hipOf(stance.left()))).y();
        return apart < stance.comHeight() / 100
                ? Optional.empty()
                : Optional.of(new Concern(
                        stance.posture(),
                        "",
                        standing + " the legs cross: "
                                + Wording.quote(stance.left().name())
                                + " has its sole on the left, but its hip " + Figures.about(apart)
                                + " m to the right of the other; correct the posture or the legs' placement"));
    }

    /** The walker tells the sides by geometry, so only a name can say what was meant. */
    private Optional<Concern> swappedLegs() {
        for (Limb leg : robot.legs()) {
            String side = leg == stance.left() ? "left" : "right";
            String other = leg == stance.left() ? "right" : "left";
            if (isNamed(leg, other) && !isNamed(leg, side)) {
                return Optional.of(new Concern(
                        leg,
                        "",
                        Wording.quote(leg.name()) + " is on the " + side + ", " + Figures.about(stance.width() / 2)
                                + " m from the middle, and y points left; move it to the " + other
                                + ", or exchange the legs' names"));
            }
        }
        return Optional.empty();
    }

    /** As in left_leg, legLeft, leftleg, l_leg, LLeg or lleg. */
    private static boolean isNamed(Limb leg, String side) {
        return Stream.of(leg.name().split("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})|(?=\\p{Lu}\\p{Ll})"))
                .anyMatch(word -> word.toLowerCase(Locale.ROOT)
                        .matches("(leg|foot)?(" + side + "|" + side.charAt(0) + ")(leg|foot)?"));
    }

    /** A stance may be made for a slope. */
    private Optional<Concern> overhang(List<Scenario.Ground> grounds) {
        List<Vector3> corners = new ArrayList<>();
        for (Limb leg : stance.legs()) {
            Transform sole = stance.root().times(posed.frame(Stance.soleOf(leg)));
            leg.sole().orElseThrow().corners().forEach(corner -> corners.add(sole.apply(corner)));
        }
        List<Vector3> hull = ConvexHull.of(corners);
        Vector3 com = stance.root().apply(posed.com());
        double outside = outside(hull, com);
        if (outside <= 0 || grounds.stream().anyMatch(ground -> outside(hull, under(com, ground)) <= 0)) {
            return Optional.empty();
        }
        String offset = Math.abs(com.x()) >= Math.abs(com.y())
                ? Figures.about(Math.abs(com.x())) + (com.x() > 0 ? " m ahead of" : " m behind")
                : Figures.about(Math.abs(com.y())) + (com.y() > 0 ? " m left of" : " m right of");
        return Optional.of(new Concern(
                stance.posture(),
                "",
                standing + " the centre of mass is " + offset + " the soles' centre, and " + Figures.about(outside)
                        + " m beyond their edge, so the robot tips over on level ground;"
                        + " bring the soles under it, or correct the links' 'com'"));
    }

    /** Where a plumb line from a point meets a slope that the robot starts on. */
    private static Vector3 under(Vector3 point, Scenario.Ground ground) {
        Vector3 rise = new Vector3(StrictMath.tan(ground.slopeAhead()), StrictMath.tan(ground.slopeLeft()), 0);
        return point.minus(rise.times(point.z()));
    }

    /** How far a point is beyond a polygon's furthest edge, or zero. */
    private static double outside(List<Vector3> hull, Vector3 point) {
        double outside = 0;
        for (int index = 0; index < hull.size(); index++) {
            Vector3 from = hull.get(index);
            Vector3 to = hull.get((index + 1) % hull.size());
            outside = Math.max(
                    outside,
                    -ConvexHull.leftOf(from, to, point) / to.minus(from).norm());
        }
        return outside;
    }

    private Vector3 onGround(Transform pose) {
        return stance.root().apply(pose.translation());
    }

    private static String direction(Vector3 unit) {
        int axis = unit.dominantAxis();
        return (unit.get(axis) < 0 ? "-" : "") + "xyz".charAt(axis);
    }

    /** As a placement, in quarter turns if it is near them, and else in whole degrees. */
    private static String spell(Matrix3 rotation) {
        double[] entries = rotation.toArray();
        boolean square = DoubleStream.of(entries).allMatch(entry -> Math.abs(entry - Math.rint(entry)) < 0.2);
        Vector3 angles = (square
                        ? new Matrix3(whole(rotation.x()), whole(rotation.y()), whole(rotation.z()))
                        : rotation)
                .rollPitchYaw();
        return Spelling.placement(
                Vector3.ZERO, whole(angles.times(180 / Math.PI)).times(Math.PI / 180));
    }

    private static Vector3 whole(Vector3 vector) {
        return new Vector3(Math.rint(vector.x()), Math.rint(vector.y()), Math.rint(vector.z()));
    }
}
