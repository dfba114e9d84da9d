package org.gaitsmith.internal.dsl.resolve.walking;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gaitsmith.internal.dsl.resolve.control.KeepReader;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.syntax.ControllerDecl;
import org.gaitsmith.internal.dsl.syntax.ResolverDecl;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Robot;

/** Holds a walking controller to what its robot's drives and legs allow. */
final class Drives {
    private Drives() {}

    /** False if nothing can be built on this. */
    static boolean check(
            ControllerDecl controller, Optional<ResolverDecl> method, boolean byTorque, Gait gait, Problems problems) {
        Robot robot = gait.robot();
        EObject place = method.map(EObject.class::cast).orElse(controller);
        if (!byTorque) {
            method.ifPresent(block -> KeepReader.forbid(block, problems));
            if (gait.style() instanceof Gait.Pendulum pendulum
                    && pendulum.acceleration().isPresent()) {
                problems.warning(
                        place,
                        "the gait's 'acceleration' has no effect on steps that are not replanned; resolve with whole_body, or remove it");
            }
            return problems.require(
                    gait.stance().legs().stream()
                            .allMatch(leg -> leg.coordinates().size() >= 6),
                    place,
                    "a leg of five joints cannot place its sole flat, as this method needs; resolve with whole_body");
        }
        controller
                .getCompensations()
                .forEach(block -> problems.error(block, "torque drives have no sag to make up for; remove this"));
        controller.getPhases().stream()
                .flatMap(phase -> phase.getClutches().stream())
                .forEach(order -> problems.error(order, "whole_body drives no clutches; remove this"));
        return problems.require(
                        robot.torqueDrives(),
                        place,
                        "whole_body commands torques, and this robot has position servos; if its joints take torques, give it 'drive torque'")
                && problems.require(
                        robot.imu().isPresent(),
                        place,
                        "whole_body finds the body's motion from an IMU; give the robot an 'imu'")
                && problems.require(
                        robot.clutches().isEmpty(),
                        place,
                        "whole_body cannot drive a joint through a backlash clutch; choose another method")
                && problems.require(
                        controller.getReplays().isEmpty() && gait.style() instanceof Gait.Pendulum,
                        place,
                        "whole_body replans its own steps, so it follows no trajectory, jump or ballistic gait; choose another method");
    }
}
