package org.gaitsmith.runtime.internal.walking;

import java.util.stream.DoubleStream;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.internal.Gravity;

/**
 * The height of the CoM over the soles during a jump, from Sugihara and Nakamura's variable impedance (24): a stoop,
 * a spring for the lift-off (26), flight, and a spring for the touchdown (27).
 */
final class Jump {
    /** In flight the legs stop extending at this multiple of gravity, which lifts the feet. */
    private static final double BRAKING = 6;

    private final StabiliserTables.JumpPlan plan;
    private final double period;
    private final double omega;
    private final double stoopTime;
    private int phase;
    private double time;
    private double elapsed;
    private double height;
    private double speed;
    private double acceleration;
    private double landingStiffness;

    Jump(WalkingTables tables) {
        plan = tables.stabiliser().jump;
        period = tables.period();
        omega = tables.pace().omega();
        stoopTime = DoubleStream.of(plan.durations()).limit(plan.flight() - 1L).sum();
    }

    void reset() {
        height = 0;
        speed = 0;
        acceleration = 0;
        phase = Walker.STANDING;
    }

    void begin() {
        phase = 0;
        time = 0;
        elapsed = 0;
    }

    /** Moves on by one period, and returns the phase. */
    int advance(boolean loaded) {
        time += period;
        elapsed += period;
        if (phase >= 0 && (time >= plan.durations()[phase] || endsEarly(loaded))) {
            if (phase == plan.flight()) {
                speed = -Math.min(Gravity.ACCELERATION * time / 2, 2 * launchSpeed());
                landingStiffness = speed * speed / (plan.stoop() * plan.stoop());
            }
            phase = phase + 1 < plan.durations().length ? phase + 1 : Walker.STANDING;
            time = 0;
        }
        acceleration = impedance();
        speed = SmoothOffset.approach(speed, speed + period * acceleration, 1);
        height = SmoothOffset.approach(height, height + period * speed, 1);
        return phase;
    }

    private boolean endsEarly(boolean loaded) {
        boolean pastApex = time > launchSpeed() / Gravity.ACCELERATION;
        return phase == plan.flight() - 1 && height >= 0 || phase == plan.flight() && pastApex && loaded;
    }

    private double launchSpeed() {
        return Math.sqrt(2 * Gravity.ACCELERATION * plan.height());
    }

    /** The force of (24), less the weight, over the mass. */
    private double impedance() {
        if (phase >= 0 && phase < plan.flight() - 1) {
            double angle = Math.PI * Math.min(1, elapsed / stoopTime);
            return -plan.stoop() / 2 * Math.pow(Math.PI / stoopTime, 2) * Math.cos(angle);
        }
        if (phase == plan.flight() - 1) {
            return -2 * Gravity.ACCELERATION * plan.height() / (plan.stoop() * plan.stoop()) * height;
        }
        if (phase == plan.flight() + 1 && speed < 0) {
            return -landingStiffness * height;
        }
        double rate = isFlying() ? Math.min(BRAKING * Gravity.ACCELERATION / (2 * launchSpeed()), 0.4 / period) : omega;
        return -rate * (rate * height + 2 * speed);
    }

    boolean isFlying() {
        return phase == plan.flight();
    }

    double height() {
        return height;
    }

    double acceleration() {
        return acceleration;
    }
}
