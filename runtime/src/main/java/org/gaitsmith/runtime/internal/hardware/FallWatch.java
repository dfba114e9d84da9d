package org.gaitsmith.runtime.internal.hardware;

import java.util.Locale;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;

/** Tells a fall from the IMU's tilt, or without an IMU from soles that carry nothing. */
final class FallWatch {
    /** Without an IMU, a walker whose soles carry under this share of its weight for this long has fallen. */
    private static final double LEAST_LOAD = 0.1;

    private static final double AIRBORNE_SECONDS = 0.1;

    private final BindingConfig config;
    private final boolean weighs;
    private final int limbs;
    private int unloaded;

    FallWatch(BindingConfig config, boolean walks) {
        this.config = config;
        weighs = walks && config.feelsLoad();
        limbs = config.robot().limbNames().size();
    }

    boolean canTell() {
        return weighs || config.upright() != null;
    }

    /** Called once in each cycle. On its way to the rest posture a robot may lean as that does. */
    boolean hasFallen(Sensors sensors, boolean resting) {
        if (config.upright() != null) {
            return cosine(sensors)
                    < Math.cos(Math.min(
                            Math.PI,
                            config.upright().tilt()
                                    + (resting ? config.upright().restTilt() : 0)));
        }
        unloaded = isDown(sensors) ? unloaded + 1 : 0;
        return unloaded * config.period() >= AIRBORNE_SECONDS;
    }

    /** From one reading. */
    boolean isDown(Sensors sensors) {
        if (config.upright() != null) {
            return cosine(sensors) < Math.cos(config.upright().tilt());
        }
        double load = 0;
        for (int limb = 0; limb < limbs; limb++) {
            load += sensors.soleWrench(limb)[2];
        }
        return weighs
                && load < LEAST_LOAD * Gravity.ACCELERATION * config.robot().mass();
    }

    private double cosine(Sensors sensors) {
        BindingConfig.Upright up = config.upright();
        double[] turn = sensors.imuOrientation();
        return turn[6] * up.x() + turn[7] * up.y() + turn[8] * up.z();
    }

    String describe(Sensors sensors) {
        return config.upright() == null
                ? "the soles carry no load"
                : String.format(
                        Locale.ROOT,
                        "the IMU is tilted by %.0f deg",
                        Math.toDegrees(Math.acos(Checks.clamp(cosine(sensors), -1, 1))));
    }
}
