package org.gaitsmith.lab.internal.setup;

import java.nio.file.Path;
import java.util.Optional;
import org.gaitsmith.internal.model.Sole;

/**
 * What the user says that a robot has, beyond its URDF.
 *
 * @param actuators a sheet of the joints' drives
 * @param torqueDrives whether the joints take torques, with gains up to those of the sheet
 * @param period of the control cycle, in s
 * @param imu the link that carries it
 */
public record Equipment(
        Optional<Path> actuators,
        boolean torqueDrives,
        Optional<Double> period,
        Optional<String> imu,
        Optional<Sole.Sensing> soleSensors) {
    static final double USUAL_PERIOD = 0.001;

    double periodOrUsual() {
        return period.orElse(USUAL_PERIOD);
    }
}
