package org.gaitsmith.internal.dsl.resolve.walking;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.resolve.control.KeepReader;
import org.gaitsmith.internal.dsl.resolve.control.QpSettings;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.Keep;
import org.gaitsmith.internal.dsl.syntax.Property;
import org.gaitsmith.internal.dsl.syntax.ResolverDecl;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.WholeBody;

/** Reads the resolve block of a walking controller for torque drives. */
final class QpReader {
    /** The posture's weights: of a joint that carries a share of the robot, of any other outside the legs, and of a leg's. */
    private static final double WAIST = 0.5;

    private static final double CARRIES = 0.2;
    private static final double ARM = 0.0025;
    private static final double LEG = 1e-4;

    private QpReader() {}

    static WholeBody read(
            Optional<ResolverDecl> written, Gait gait, double period, RobotNames names, Evaluator evaluator) {
        Robot robot = gait.robot();
        Settings settings = Settings.of(
                written.<List<Property>>map(ResolverDecl::getProperties).orElse(List.of()), evaluator);
        SortedMap<Integer, Double> weights = QpSettings.jointWeights(written, names, evaluator);
        return new WholeBody.Qp(
                settings.positive("friction", Dimension.NONE, 0.75),
                settings.get("margin")
                        .flatMap(setting -> setting.notNegative(Dimension.NONE)
                                .filter(share ->
                                        setting.require(share < 1, "is a share of the sole; keep it under 100 %")))
                        .orElse(0.05),
                QpSettings.limits(
                        settings,
                        Math.min(10 * gait.omega(), 0.1 / period),
                        KeepReader.read(
                                written.<List<Keep>>map(ResolverDecl::getSeparations)
                                        .orElse(List.of()),
                                names,
                                robot.positions(gait.stance().posture()),
                                evaluator)),
                IntStream.range(0, robot.coordinates().size())
                        .mapToObj(joint -> weights.get(joint) * usualWeight(gait, joint))
                        .toList());
    }

    private static double usualWeight(Gait gait, int joint) {
        if (gait.stance().legs().stream().anyMatch(leg -> leg.coordinates().contains(joint))) {
            return LEG;
        }
        LinkTree tree = gait.robot().tree();
        double carried = tree.subtree(gait.robot().coordinates().get(joint).link()).stream()
                .mapToDouble(link -> tree.get(link).inertial().mass())
                .sum();
        if (carried < CARRIES * tree.mass()) {
            return ARM;
        }
        Posed posed =
                new Posed(gait.robot(), gait.robot().positions(gait.stance().posture()));
        // Turning the chest against the legs spares the stance foot's friction.
        return Math.abs(gait.stance().root().rotation().times(posed.axis(joint)).z()) > 0.7 ? WAIST / 10 : WAIST;
    }
}
