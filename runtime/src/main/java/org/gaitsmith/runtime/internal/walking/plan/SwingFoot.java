package org.gaitsmith.runtime.internal.walking.plan;

import org.gaitsmith.runtime.internal.math.Easing;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Foothold;

/**
 * Choi et al.'s swing trajectory (49), between any two footholds. In steady walking the foot covers 4B, twice the paper's
 * figure. If the ground is not where it was expected, the foot keeps going down.
 */
final class SwingFoot {
    /** By the end of the step, the search has gone down this share of the step height. */
    private static final double SEARCH_DEPTH = 0.5;

    private final Foothold from = new Foothold();
    private final Foothold to = new Foothold();
    private final Biped.Timing timing;
    private final double height;
    private final double period;
    private Clearance shape;
    private double landedAt = Double.NaN;
    private double metAt = Double.NaN;
    private double liftOff;
    private double duration;
    private double heightMet;
    private double groundMet;

    SwingFoot(Biped.Timing timing, double height, double period) {
        this.period = period;
        this.timing = timing;
        this.height = height;
    }

    /** Makes the swing that has begun take another shape. */
    void clear(Clearance edges) {
        shape = edges;
    }

    void begin(Foothold start, Foothold landing, double groundHeight) {
        shape = null;
        landedAt = Double.NaN;
        metAt = Double.NaN;
        liftOff = timing.lead();
        duration = timing.swing();
        from.set(start);
        to.set(landing);
        to.z = groundHeight;
    }

    /** The foot still lands on time. */
    void liftOffAt(double stepTime) {
        liftOff = stepTime;
        duration = timing.lead() + timing.swing() - stepTime;
    }

    void aim(double x, double y) {
        to.x = x;
        to.y = y;
    }

    boolean isDescending(double stepTime) {
        return stepTime > timing.lead() + timing.swing() * (shape == null ? 0.5 : (1 + shape.apex) / 2);
    }

    /**
     * The stance leg's servos yield under the load, so the foot has landed where the encoders say, and not where it was
     * commanded to be. Unless it is too late for that, the command joins it by the end of the step, as the load comes over.
     */
    void land(double stepTime, Foothold commanded, Foothold measured) {
        from.set(commanded);
        to.set(measured.x, measured.y, measured.z, commanded.yaw + Rotations.wrap(measured.yaw - commanded.yaw));
        landedAt = timing.step() - stepTime > timing.trail() / 3 ? stepTime : Double.NaN;
    }

    /**
     * The other way to land: the foot goes on to its foothold, and only its height gives way to the ground that it met.
     * Stopping it dead would call for a torque that no servo has.
     */
    void meet(double stepTime, double commandedHeight, double groundHeight) {
        boolean onTime = stepTime > timing.lead() + timing.swing() - period / 2
                && stepTime < timing.lead() + timing.swing() + period;
        metAt = stepTime;
        heightMet = onTime ? to.z : commandedHeight;
        groundMet = groundHeight;
    }

    /** Moves a foot that has landed, if there is anything to settle. */
    void settle(double stepTime, Foothold foot) {
        if (!Double.isNaN(landedAt)) {
            double share = Math.min(1, (stepTime - landedAt) / (timing.step() - landedAt));
            foot.setBetween(from, to, Easing.smooth(share));
        } else if (!Double.isNaN(metAt)) {
            place(stepTime, foot);
            double left = timing.step() - metAt;
            double share = left > timing.trail() / 3 ? Math.min(1, (stepTime - metAt) / left) : 0;
            foot.z = heightMet + Easing.smooth(share) * (groundMet - heightMet);
        }
    }

    void place(double stepTime, Foothold foot) {
        double time = stepTime - liftOff;
        double cos = Math.cos(Math.PI * Math.max(0, Math.min(1, time / duration)));
        double share = (1 - cos) / 2;
        double late = time > duration && timing.trail() > 0 ? Math.min(1, (time - duration) / timing.trail()) : 0;
        if (shape == null) {
            foot.setBetween(from, to, share);
            foot.z += height * (1 - cos * cos - SEARCH_DEPTH * late * late);
        } else {
            foot.setBetween(from, to, shape.progress(time / duration));
            foot.z = shape.height(time / duration, from.z, to.z) - height * SEARCH_DEPTH * late * late;
        }
    }
}
