package org.gaitsmith.lab.internal.setup;

import java.nio.file.Path;
import java.util.Optional;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Sole;

/**
 * What the user says that a robot has, beyond its URDF.
 *
 * @param actuators a sheet of the joints' drives
 * @param torqueDrives whether the joints take torques, with gains up to those of the sheet
 * @param period of the control cycle, in s
 * @param imu the link that carries it
 * @param driveStated whether the user says what the joints take; if not, the import may choose
 * @param servo what drives the joints, on a bus
 */
public record Equipment(
        Optional<Path> actuators,
        boolean torqueDrives,
        Optional<Double> period,
        Optional<String> imu,
        Optional<Sole.Sensing> soleSensors,
        Optional<ServoBinding> servo,
        boolean driveStated) {
    static final double USUAL_PERIOD = 0.001;

    /** With a servo, the cycle is one that its bus can carry. */
    Equipment fittedTo(Robot robot) throws BadInput {
        return servo.isEmpty()
                ? this
                : new Equipment(
                        actuators,
                        torqueDrives,
                        Optional.of(servo.get().period(robot, period)),
                        imu,
                        soleSensors,
                        servo,
                        driveStated);
    }

    Equipment withTorqueDrives(Optional<String> imuLink) {
        return new Equipment(actuators, true, period, imuLink, soleSensors, servo, driveStated);
    }

    /** Nothing is said of drives or sensors, so the import may assume what a walk needs. */
    boolean isUnstated() {
        return actuators.isEmpty() && soleSensors.isEmpty() && servo.isEmpty() && !driveStated;
    }

    double periodOrUsual() {
        return period.orElse(USUAL_PERIOD);
    }
}
