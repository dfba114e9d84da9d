package org.gaitsmith.runtime.internal.walking.plan;

import org.gaitsmith.runtime.internal.math.Easing;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.config.PhaseMachine;
import org.gaitsmith.runtime.internal.walking.state.Contact;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/**
 * A plan whose steps follow the gait's phases. A touchdown ends the swing wherever the foot then is, early or late, and
 * the phase after it takes up the difference, so the CoM keeps to its own clock.
 */
public abstract class SwingStepper extends Stepper {

    /** The share of a step over an edge by which the body has risen. */
    private static final double RISEN = 0.75;

    final SwingFoot swing;
    final double stepTime;
    final double swingEnd;

    private final Landing landing;
    private final double doubt;
    private double groundBefore;

    /** By how much the step that is under way is planned to land above the supporting foot. */
    double rise;

    /** Whether its swing clears an edge. */
    boolean climbs;

    SwingStepper(Biped biped, Landing landing) {
        super(biped);

        swing = new SwingFoot(biped.timing(), biped.pace().height(), period);

        this.landing = landing;
        doubt = biped.pace().heightDoubt();
        stepTime = biped.timing().step();
        swingEnd = biped.timing().lead() + biped.timing().swing();
    }

    abstract void landed();

    /** The clock already counts from the step's end. */
    abstract void endStep(Estimate estimate);

    final void advancePhase(Estimate estimate) {
        Contact contact = estimate.contact;
        boolean touchdown =
                contact == Contact.LOADED && swing.isDescending(time) || contact == Contact.UNKNOWN && isSwingDue();
        int next = phaseDue(touchdown);
        if (isSwinging() && (next == PhaseMachine.END || !machine.swings(next))) {
            if (touchdown) {
                land(estimate);
            } else {
                // A swing that ends on time ends exactly at its foothold, whatever the rounding to ticks.
                swing.place(time < swingEnd + period ? swingEnd : stepTime, otherFoot());
            }
            landed();
        }
        if (next == PhaseMachine.END) {
            time -= stepTime;
            groundBefore = groundAfter();
            endStep(estimate);
        } else if (next != phase()) {
            enter(next);
        }
    }

    private boolean isSwingDue() {
        return time + period / 2 >= swingEnd;
    }

    private void land(Estimate estimate) {
        if (landing == Landing.AS_MEASURED) {
            swing.land(time, otherFoot(), estimate.otherFoot());
            return;
        }
        double height = estimate.otherHeight();
        boolean offFloor = Math.abs(height - rise) > doubt && (landing == Landing.AS_PLANNED || !isSwingDue());
        swing.meet(time, otherFoot().z, supportFoot().z + (offFloor ? height : rise));
    }

    @Override
    final boolean isLanding() {
        return phase() >= 0 && swing.isDescending(time) && time < swingEnd;
    }

    final void moveOtherFoot() {
        if (isSwinging()) {
            swing.place(time, otherFoot());
        } else {
            swing.settle(time, otherFoot());
        }
    }

    final void resetGround() {
        groundBefore = 0;
        rise = 0;
        climbs = false;
    }

    /** The height of the ground passes from one support's to the next over a step. */
    final double ground() {
        // The legs are folded most while a foot passes over an edge, so the body rises early, and sinks by the landing.
        double hurry = rise < 0 ? stepTime / swingEnd : climbs ? 1 / RISEN : 1;
        double share = phase() == Plan.STANDING ? 0 : Math.max(0, time / stepTime);
        return groundBefore + Easing.smooth(Math.min(1, share * hurry)) * (groundAfter() - groundBefore);
    }

    /** Both legs have to reach the ground, so a step down takes the body along before it lands. */
    private double groundAfter() {
        return supportFoot().z + Math.min(0, rise);
    }

    @Override
    final boolean isDescending() {
        return isSwinging() && swing.isDescending(time);
    }
}
