package org.gaitsmith.internal.dsl.feasibility;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * Whether the legs' servos, as springs, hold a stance up. They do if every small deflection stores more energy in the
 * springs than the weight gives up by sinking: a column's buckling, with a hinge at each joint.
 */
public final class Tipping {
    /** How much stiffer than the stiffest servo the trunk joins the two legs. */
    private static final double RIGID = 1e5;

    /** Shares of the stiffness outside this range, and its reciprocal, are not told apart. */
    private static final double WIDEST = 1e6;

    /** A joint of a supporting leg. The twist is the trunk's, and the moment is that of the weight on the joint. */
    private record Spring(int side, Joint joint, double stiffness, double[] twist, Vector3 moment) {
        Vector3 axis() {
            return new Vector3(twist[3], twist[4], twist[5]);
        }
    }

    private final List<Spring> springs = new ArrayList<>();
    private final boolean closed;
    private final Vector3 up;
    private final double length;

    private Tipping(Robot robot, Stance stance, List<Integer> sides) {
        LumpedBiped body = new LumpedBiped(robot, stance);
        List<Servo> servos = Servo.byLink(robot);
        double[] q = robot.positions(stance.posture());
        Transform[][] poses = {body.chain(0).poses(q), body.chain(1).poses(q)};
        closed = sides.size() == 2;
        up = stance.root().rotation().row(2);
        length = stance.comHeight();
        for (int side : sides) {
            LegChain chain = body.chain(side);
            LumpedBiped.Lump load = loadOn(side, body, poses, stance);
            for (int place = 0; place < chain.size(); place++) {
                if (chain.column(place) >= 0) {
                    Vector3 lever = load.place().minus(poses[side][place].translation());
                    double[] twist =
                            chain.twist(poses[side], place, body.trunk().place());
                    Vector3 sway = chain.joint(place).type().turns()
                            ? new Vector3(twist[3], twist[4], twist[5]).cross(lever)
                            : Vector3.of(twist);
                    springs.add(new Spring(
                            side,
                            chain.joint(place),
                            servos.get(chain.link(place)).stiffness(),
                            twist,
                            sway.times(load.mass() * Robot.GRAVITY)));
                }
                LumpedBiped.Lump own = body.lump(side, place);
                load = load.plus(own.mass(), poses[side][place].apply(own.place()));
            }
        }
    }

    public static Tipping onBothFeet(Robot robot, Stance stance) {
        return new Tipping(robot, stance, List.of(0, 1));
    }

    /** Side 0 is the left. The other leg counts as rigid. */
    public static Tipping onOneFoot(Robot robot, Stance stance, int side) {
        return new Tipping(robot, stance, List.of(side));
    }

    /** What a hip carries, moved sideways to be over its own foot: half the trunk, or all of it and the other leg. */
    private LumpedBiped.Lump loadOn(int side, LumpedBiped body, Transform[][] poses, Stance stance) {
        LumpedBiped.Lump load = new LumpedBiped.Lump(
                body.trunk().mass() / (closed ? 2 : 1), body.trunk().place());
        for (int place = 0; !closed && place < body.chain(1 - side).size(); place++) {
            LumpedBiped.Lump lifted = body.lump(1 - side, place);
            load = load.plus(lifted.mass(), poses[1 - side][place].apply(lifted.place()));
        }
        Vector3 aside = stance.root().rotation().row(1).times((0.5 - side) * stance.width());
        return new LumpedBiped.Lump(load.mass(), load.place().plus(aside));
    }

    boolean stands() {
        return holds(elastic(null), sinking(), 1);
    }

    /** The stiffness against tipping, as a multiple of the least that stands, which is m g h. */
    public double margin() {
        return margin(null);
    }

    /** The joint whose stiffening helps most. */
    Joint softest() {
        Joint softest = springs.get(0).joint();
        double best = 0;
        for (Spring spring : springs) {
            double margin = margin(spring);
            if (margin > best * (1 + 1e-4)) {
                best = margin;
                softest = spring.joint();
            }
        }
        return softest;
    }

    /** By bisection on the weight, with one spring doubled if any is given. */
    private double margin(Spring doubled) {
        double[][] elastic = elastic(doubled);
        double[][] sinking = sinking();
        double stands = 1 / WIDEST;
        double falls = WIDEST;
        while (falls > stands * (1 + 1e-6)) {
            double weight = Math.sqrt(stands * falls);
            if (holds(elastic, sinking, weight)) {
                stands = weight;
            } else {
                falls = weight;
            }
        }
        return stands;
    }

    /** The weight is a multiple of the robot's. */
    private static boolean holds(double[][] elastic, double[][] sinking, double weight) {
        double[][] energy = new double[elastic.length][elastic.length];
        for (int row = 0; row < energy.length; row++) {
            for (int column = 0; column <= row; column++) {
                energy[row][column] = elastic[row][column] - weight * sinking[row][column];
            }
        }
        return Cholesky.isPositiveDefinite(energy);
    }

    /** The lower triangle of the springs' stiffness. On both feet, the two legs must move the trunk alike. */
    private double[][] elastic(Spring doubled) {
        double stiffest = 0;
        for (Spring spring : springs) {
            stiffest = Math.max(
                    stiffest, spring.stiffness() * (spring.joint().type().turns() ? 1 : length * length));
        }
        double[][] matrix = new double[springs.size()][springs.size()];
        for (int row = 0; row < matrix.length; row++) {
            Spring spring = springs.get(row);
            matrix[row][row] = spring.stiffness() * (spring == doubled ? 2 : 1);
            for (int column = 0; closed && column <= row; column++) {
                Spring other = springs.get(column);
                double overlap = Vector3.of(spring.twist()).dot(Vector3.of(other.twist())) / (length * length)
                        + spring.axis().dot(other.axis());
                matrix[row][column] += RIGID * stiffest * (spring.side() == other.side() ? overlap : -overlap);
            }
        }
        return matrix;
    }

    /** The lower triangle of minus the weight's Hessian. A joint nearer the foot turns the motion of those above it. */
    private double[][] sinking() {
        double[][] matrix = new double[springs.size()][springs.size()];
        for (int lower = 0; lower < matrix.length; lower++) {
            for (int upper = 0; upper <= lower; upper++) {
                if (springs.get(lower).side() == springs.get(upper).side()) {
                    matrix[lower][upper] = -up.dot(
                            springs.get(lower).axis().cross(springs.get(upper).moment()));
                }
            }
        }
        return matrix;
    }
}
