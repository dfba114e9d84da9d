package org.gaitsmith.runtime.internal.walking.balance;

import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Easing;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.walking.config.Biped;

/**
 * Which of a sole's four contact springs are closed, as in Buschmann et al.'s (11): all, the heel's two or the toe's two.
 * To stand on an edge, the load first moves there, and then the sole turns about it.
 */
final class ContactState {
    private final double halfLength;
    private final double step;
    private double wanted;

    /** From 0 while flat, through 1 with the load on the edge, to 2 when turned. */
    private double progress;

    private double side;
    private double pitch;

    ContactState(Biped biped) {
        halfLength = biped.sole().halfLength();
        step = biped.omega() * biped.period() / 4;
    }

    void reset() {
        progress = 0;
        pitch = 0;
    }

    /** A negative pitch lifts the toe. */
    void order(double angle) {
        wanted = angle;
    }

    void advance() {
        side = progress == 0 ? Math.signum(wanted) : side;
        boolean stays = wanted * side > 0;
        progress = Checks.clamp(progress + (stays ? step : -step), 0, 2);
        pitch = !stays ? pitch : progress <= 1 ? wanted : Lag.approach(pitch, wanted, 2 * step);
    }

    /** How far the centre of pressure has gone to the edge, from 0 to 1. */
    double onEdge() {
        return Easing.smooth(Math.min(1, progress));
    }

    /** Where that edge is, ahead of the sole's centre. */
    double edge() {
        return side * halfLength;
    }

    /** Whether two springs are open. The sole then has no stiffness about y. */
    boolean isTurned() {
        return progress > 1;
    }

    double pitch() {
        return isTurned() ? pitch * Easing.smooth(progress - 1) : 0;
    }
}
