package org.gaitsmith.internal.dsl.resolve.balance;

import java.util.List;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Balancing;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.LegCompliance;
import org.gaitsmith.internal.model.TaskAxis;

/** Reads Buschmann et al.'s hybrid position/force control. */
final class HybridReader implements LawReader {
    /** As a multiple of omega. */
    private static final double FORCE_RATE = 30;

    /** The ZMP's shift for a radian of the trunk's tilt, as a share of the CoM's height. */
    private static final double TRUNK = 0.05;

    /** In periods. */
    private static final double FILTER = 4;

    @Override
    public List<String> fixedKeys() {
        return List.of("force", "integral", "return", "feedforward", "stiffness", "trunk", "filter");
    }

    @Override
    public List<String> phasedKeys() {
        return List.of("p", "d", "height");
    }

    @Override
    public Balancing read(LawSettings law) {
        Gait gait = law.gait();
        law.require(
                gait.robot().imu().isPresent(),
                "feet under force control do not tell which way is up; give the robot an 'imu'");
        law.require(
                !gait.ballistic(), "a ballistic gait uses no IMU, and hybrid control needs one; choose another law");
        double[] trunk = law.usual()
                .get("trunk")
                .flatMap(setting -> setting.vector(List.of(Dimension.LENGTH, Dimension.LENGTH.times(Dimension.TIME)))
                        .filter(gains -> setting.require(
                                Math.min(gains[0], gains[1]) >= 0, "gain cannot be negative; give zero or more")))
                .orElse(new double[] {TRUNK * gait.comHeight(), TRUNK * gait.comHeight() / (2 * law.omega())});
        return new Balancing.Hybrid(
                law.pd(2),
                trunk[0],
                trunk[1],
                LegCompliance.of(gait, law.soleStiffness(), true),
                law.soleStiffness(),
                selected(
                        law.written().orElseThrow().getSelected(),
                        law.evaluator().problems()),
                law.innerRate("force", FORCE_RATE),
                law.usual().notNegative("integral", LawSettings.PER_SECOND_SQUARED, 0),
                law.usual().notNegative("feedforward", Dimension.NONE, 1),
                law.innerRate("return", 2),
                law.usual().notNegative("filter", Dimension.TIME, FILTER * law.period()));
    }

    private static List<TaskAxis> selected(List<DottedName> written, Problems problems) {
        List<String> known =
                Balancing.Hybrid.AXES.stream().map(TaskAxis::spelling).toList();
        written.stream()
                .filter(name -> !known.contains(Syntax.text(name)))
                .forEach(name -> problems.misspelt(name, "force axis", Syntax.text(name), known));
        return Balancing.Hybrid.AXES.stream()
                .filter(axis ->
                        written.isEmpty() || written.stream().map(Syntax::text).anyMatch(axis.spelling()::equals))
                .toList();
    }
}
