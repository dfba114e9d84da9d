package org.gaitsmith.internal.dsl.resolve.scenario;

import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Noise;

/** Reads a scenario's noise. What it leaves out is zero, or with 'typical' the typical value. */
final class NoiseReader {
    private NoiseReader() {}

    static Noise read(Settings own, boolean typical) {
        Noise base = typical ? Noise.TYPICAL : Noise.NONE;
        Noise.White white = base.white();
        Noise.ImuErrors imu = base.imu();
        Noise.Spread spread = base.spread();
        return new Noise(
                new Noise.White(
                        own.notNegative("encoder", Dimension.ANGLE, white.encoder()),
                        own.notNegative("force", Dimension.FORCE, white.force()),
                        own.notNegative("torque", Dimension.TORQUE, white.torque()),
                        own.notNegative("imu", Dimension.ANGLE, white.orientation()),
                        own.notNegative("speed", Dimension.ANGULAR_SPEED, white.speed()),
                        share(own, "effort", white.effort()),
                        own.notNegative("gyro", Dimension.ANGULAR_SPEED, white.gyro()),
                        own.notNegative("accelerometer", Dimension.ACCELERATION, white.accelerometer())),
                new Noise.ImuErrors(
                        own.notNegative("mounting", Dimension.ANGLE, imu.mounting()),
                        own.notNegative("bias", Dimension.ANGULAR_SPEED, imu.bias()),
                        own.notNegative("heading", Dimension.ANGLE, imu.heading()),
                        own.notNegative("drift", Dimension.ANGULAR_SPEED, imu.drift())),
                new Noise.Spread(
                        share(own, "mass", spread.mass()),
                        share(own, "com", spread.com()),
                        own.notNegative("friction", Dimension.NONE, spread.friction())));
    }

    private static double share(Settings own, String key, double otherwise) {
        return own.get(key)
                .flatMap(setting -> setting.notNegative(Dimension.NONE)
                        .filter(value -> setting.require(value < 1, "is a share, and must be under 100 %")))
                .orElse(otherwise);
    }
}
