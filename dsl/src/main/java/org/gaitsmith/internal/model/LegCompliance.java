package org.gaitsmith.internal.model;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How far a standing leg's servos and its sole yield, in series, to a force along the sole's z and moments about x and y; and the longest lag of those servos. */
public record LegCompliance(double vertical, double roll, double pitch, double lag) {
    private static final int AXES = 6;

    /**
     * The sole is four springs at its corners.
     *
     * @param held the leg cannot move along the other axes, as in a motion too fast for the body to follow
     */
    public static LegCompliance of(Gait gait, double soleStiffness, boolean held) {
        Sole sole = gait.stance().left().sole().orElseThrow();
        IntToDoubleFunction leg = axis -> held ? eliminateOthers(ofServos(gait), axis) : ofServos(gait)[axis][axis];
        return new LegCompliance(
                leg.applyAsDouble(2) + 1 / soleStiffness,
                leg.applyAsDouble(3) + 4 / (soleStiffness * sole.width() * sole.width()),
                leg.applyAsDouble(4) + 4 / (soleStiffness * sole.length() * sole.length()),
                longestLag(gait));
    }

    private static double longestLag(Gait gait) {
        List<Servo> servos = Servo.byLink(gait.robot());
        return gait.stance().left().coordinates().stream()
                .mapToDouble(joint ->
                        servos.get(gait.robot().coordinates().get(joint).link()).lag())
                .max()
                .orElse(0);
    }

    /** J K^-1 J' at the sole. */
    private static double[][] ofServos(Gait gait) {
        Robot robot = gait.robot();
        Posed posed = new Posed(robot, robot.positions(gait.stance().posture()));
        Transform toSole = posed.frame(Stance.soleOf(gait.stance().left())).inverse();
        List<Servo> servos = Servo.byLink(robot);
        double[][] compliance = new double[AXES][AXES];
        for (int coordinate : gait.stance().left().coordinates()) {
            int link = robot.coordinates().get(coordinate).link();
            Joint joint = robot.tree().get(link).joint();
            Transform pose = toSole.times(posed.link(link));
            Vector3 axis = pose.rotation().times(joint.axis());
            double[] column = Stream.of(
                            joint.type().turns() ? pose.translation().cross(axis) : axis,
                            joint.type().turns() ? axis : Vector3.ZERO)
                    .flatMapToDouble(part -> DoubleStream.of(part.toArray()))
                    .toArray();
            for (int entry = 0; entry < AXES * AXES; entry++) {
                compliance[entry / AXES][entry % AXES] += column[entry / AXES]
                        * column[entry % AXES]
                        / servos.get(link).stiffness();
            }
        }
        return compliance;
    }

    /** The Schur complement, which is one over the stiffness matrix's diagonal entry. */
    private static double eliminateOthers(double[][] matrix, int kept) {
        double negligible = 1e-12 * matrix[kept][kept];
        for (int pivot = 0; pivot < AXES; pivot++) {
            double[] row = matrix[pivot].clone();
            for (int entry = 0; pivot != kept && row[pivot] > negligible && entry < AXES * AXES; entry++) {
                matrix[entry / AXES][entry % AXES] -= row[entry / AXES] * row[entry % AXES] / row[pivot];
            }
        }
        return Math.max(0, matrix[kept][kept]);
    }
}
