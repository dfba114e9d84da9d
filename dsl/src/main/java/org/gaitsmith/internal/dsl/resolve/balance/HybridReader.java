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

    @Override
    public List<String> fixedKeys() {
        return List.of("force", "integral", "return", "feedforward", "stiffness");
    }

    @Override
    public List<String> phasedKeys() {
        return List.of("p", "d", "height");
    }

    @Override
    public Balancing read(LawSettings given) {
        Gait gait = given.gait();
        given.require(
                gait.robot().imu().isPresent(),
                "feet under force control do not tell which way is up; give the robot an 'imu'");
        given.require(
                !gait.ballistic(), "a ballistic gait uses no IMU, and hybrid control needs one; choose another law");
        return new Balancing.Hybrid(
                given.pd(2),
                LegCompliance.of(gait, given.soleStiffness(), true),
                selected(
                        given.written().orElseThrow().getSelected(),
                        given.evaluator().problems()),
                given.innerRate("force", FORCE_RATE),
                given.usual().notNegative("integral", LawSettings.PER_SECOND_SQUARED, 0),
                given.usual().notNegative("feedforward", Dimension.NONE, 1),
                given.innerRate("return", 2));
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
