package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Contact;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/**
 * The height of the CoM over the soles during a jump, from Sugihara and Nakamura's variable impedance (24): a stoop,
 * a spring for the lift-off (26), flight, and a spring for the touchdown (27) at the measured landing speed.
 */
public final class JumpStepper extends Stepper {
    /** In flight the legs stop extending at this multiple of gravity, which lifts the feet. */
    private static final double BRAKING = 6;

    /** The CoM's rise and the stoop in m. The flight is an index into the phases' durations. */
    public record Jump(double height, double stoop, int flight, double... durations) {}

    private final Jump plan;
    private final double stoopTime;
    private double elapsed;
    private double height;
    private double speed;
    private double acceleration;
    private double landingStiffness;

    public JumpStepper(Biped biped, Jump plan) {
        super(biped);
        this.plan = plan;
        stoopTime = DoubleStream.of(plan.durations()).limit(plan.flight() - 1L).sum();
    }

    @Override
    void restart() {
        height = 0;
        speed = 0;
        acceleration = 0;
    }

    /** A jump is on the spot. */
    @Override
    void command(double forward, double sideways, double turn) {}

    @Override
    void advance(boolean mayStart, Estimate estimate, Demand demand) {
        boolean loaded = estimate.contact == Contact.LOADED;
        time += period;
        elapsed += period;
        if (phase() == Plan.STANDING && mayStart && stepsLeft > 0 && hasSettled()) {
            countStep();
            enter(0);
            time = period;
            elapsed = period;
        } else if (phase() >= 0 && (time >= plan.durations()[phase()] || endsEarly(loaded))) {
            if (isFlying()) {
                speed = Checks.clamp(estimate.flightSpeed, -2 * launchSpeed(), -launchSpeed() / 4);
                landingStiffness = speed * speed / (plan.stoop() * plan.stoop());
            }
            enter(phase() + 1 < plan.durations().length ? phase() + 1 : Plan.STANDING);
            time = 0;
        }
        acceleration = impedance();
        speed = Lag.approach(speed, speed + period * acceleration, 1);
        height = Lag.approach(height, height + period * speed, 1);
    }

    private boolean hasSettled() {
        return stepsBegun() == 0 || time >= startTime;
    }

    private boolean endsEarly(boolean loaded) {
        boolean pastApex = time > launchSpeed() / Gravity.ACCELERATION;
        return phase() == plan.flight() - 1 && height >= 0 || phase() == plan.flight() && pastApex && loaded;
    }

    private double launchSpeed() {
        return Math.sqrt(2 * Gravity.ACCELERATION * plan.height());
    }

    /** The force of (24), less the weight, over the mass. */
    private double impedance() {
        if (phase() >= 0 && phase() < plan.flight() - 1) {
            double angle = Math.PI * Math.min(1, elapsed / stoopTime);
            return -plan.stoop() / 2 * Math.pow(Math.PI / stoopTime, 2) * Math.cos(angle);
        }
        if (phase() == plan.flight() - 1) {
            return -2 * Gravity.ACCELERATION * plan.height() / (plan.stoop() * plan.stoop()) * height;
        }
        if (phase() == plan.flight() + 1 && speed < 0) {
            return -landingStiffness * height;
        }
        double rate = isFlying() ? Math.min(BRAKING * Gravity.ACCELERATION / (2 * launchSpeed()), 0.4 / period) : omega;
        return -rate * (rate * height + 2 * speed);
    }

    @Override
    boolean isFlying() {
        return phase() == plan.flight();
    }

    @Override
    void com(double[] com) {
        com[0] = 0;
        com[1] = 0;
        com[2] = height;
    }

    @Override
    void zmp(double[] zmp) {
        Arrays.fill(zmp, 0);
    }

    @Override
    double verticalAcceleration() {
        return acceleration;
    }

    @Override
    boolean isAtRest() {
        return phase() == Plan.STANDING && stepsLeft == 0 && hasSettled();
    }
}
