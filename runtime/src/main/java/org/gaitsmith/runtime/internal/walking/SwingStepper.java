package org.gaitsmith.runtime.internal.walking;

import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.internal.math.Easing;

/**
 * A plan whose steps follow the gait's phases. A touchdown ends the swing wherever the foot then is, early or late, and
 * the phase after it takes up the difference, so the CoM keeps to its own clock.
 */
abstract class SwingStepper extends Stepper {
    final BodyEstimator estimator;
    final SwingFoot swing;
    final double stepTime;
    final double swingEnd;

    private final boolean sensed;
    private final boolean trustsPlan;
    private final double doubt;
    private double groundBefore;

    SwingStepper(WalkingTables config, Tuning tuning, BodyEstimator estimator) {
        super(config, tuning);
        this.estimator = estimator;
        swing = new SwingFoot(config.timing(), config.pace().height(), period);
        sensed = config.sensesSoles();
        // A leg whose sag is made up for lands where it was told to, and the reading would only add its noise.
        trustsPlan = config.compensation().sag() > 0 || !sensed;
        doubt = ContactEstimator.DOUBT * config.pace().height();
        stepTime = config.timing().step();
        swingEnd = config.timing().lead() + config.timing().swing();
    }

    abstract void landed();

    /** The clock already counts from the step's end. */
    abstract void endStep();

    final void advancePhase(Contact contact) {
        boolean touchdown =
                contact == Contact.LOADED && swing.isDescending(time) || contact == Contact.UNKNOWN && isSwingDue();
        int next = phaseDue(touchdown);
        if (isSwinging() && (next == PhaseMachine.END || !machine.swings(next))) {
            if (touchdown) {
                land();
            } else {
                // A swing that ends on time ends exactly at its foothold, whatever the rounding to ticks.
                swing.place(time < swingEnd + period ? swingEnd : stepTime, otherFoot());
            }
            landed();
        }
        if (next == PhaseMachine.END) {
            time -= stepTime;
            groundBefore = supportFoot().z;
            endStep();
        } else if (next != phase()) {
            enter(next);
        }
    }

    private boolean isSwingDue() {
        return time + period / 2 >= swingEnd;
    }

    private void land() {
        if (!trustsPlan) {
            swing.land(time, otherFoot(), estimator.otherFoot());
            return;
        }
        double height = estimator.otherHeight();
        boolean offFloor = Math.abs(height) > doubt && (sensed || !isSwingDue());
        swing.meet(time, otherFoot().z, supportFoot().z + (offFloor ? height : 0));
    }

    /** From the middle of the swing to its planned end, whether or not the foot is down. */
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
    }

    /** The height of the ground passes from one support's to the next over a step. */
    final double ground() {
        double share = phase() == Walker.STANDING ? 0 : Math.max(0, time / stepTime);
        return groundBefore + Easing.smooth(share) * (supportFoot().z - groundBefore);
    }

    @Override
    final boolean isDescending() {
        return isSwinging() && swing.isDescending(time);
    }
}
