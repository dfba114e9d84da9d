package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The search for the best step of a symmetric biped.
 *
 * @param analytic the controller whose gait is the start and the yardstick; a planar walker on point feet has none
 * @param joints those that move; the others keep the posture
 * @param motors by joint, where the model names one
 */
public record Optimization(
        Heading heading,
        Robot robot,
        Optional<WalkingController> analytic,
        Limb left,
        Limb right,
        Symmetry symmetry,
        List<Integer> joints,
        List<Double> posture,
        Pace pace,
        Bounds bounds,
        Map<Integer, Motor> motors,
        Map<Cost, Double> costs) {

    /** How fast and how long a step is. The nodes are the intervals of its mesh. */
    public record Pace(double speed, Range length, Range swing, Range doubleSupport, int nodes) {}

    /**
     * What a step keeps to, beside the joints' limits.
     *
     * @param torsion the greatest moment about the vertical, per vertical force
     * @param margin the share of the sole's length and width that the centre of pressure avoids
     */
    public record Bounds(
            double clearance,
            double friction,
            double torsion,
            double margin,
            double tilt,
            Range comHeight,
            double acceleration,
            double power,
            double torqueRate) {}

    /** Wollherr's (3.1), (B.11), (B.12) and (B.10), each per metre walked. */
    public enum Cost {
        TORQUE("N^2 m s"),
        HEAT("J/m"),
        RESISTANCE(""),
        BALANCE("m s");

        private final String unit;

        Cost(String unit) {
            this.unit = unit;
        }

        public String unit() {
            return unit;
        }

        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean planar() {
        return analytic.isEmpty();
    }

    public double legLength() {
        return robot.lengthOf(left);
    }

    /** The posture, as a new array. */
    public double[] stance() {
        return posture.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** All joints' positions, from those of the ones that move. */
    public double[] positions(double[] moving) {
        double[] q = stance();
        IntStream.range(0, joints.size()).forEach(index -> q[joints.get(index)] = moving[index]);
        return q;
    }

    /** The entries of the joints that move. */
    public double[] moving(double[] all) {
        return joints.stream().mapToDouble(joint -> all[joint]).toArray();
    }

    /** The mirror image of the moving joints' positions, or of their rates. */
    public double[] mirror(double[] moving) {
        return moving(symmetry.mirror(positions(moving)));
    }
}
