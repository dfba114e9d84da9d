package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Optional;

/** The balance law of a walking controller. A vector of gains is along the feet, across them and upwards. */
public sealed interface Balancing {
    Traits traits();

    /**
     * What the other stages need to know of a law.
     *
     * @param steersCom whether it moves the posture by the measured CoM, which takes both soles' wrenches
     * @param slopeRate how fast the IMU's tilt is to be taken for the ground's slope, as a multiple of omega
     * @param resolution the method that its paper resolves the tasks with, as the language spells it
     */
    record Traits(String keyword, boolean steersCom, double slopeRate, Sag sag, String resolution) {}

    /** What a law needs done about the yielding of position servos. */
    enum Sag {
        /** It moves the ZMP through the torques that make up for it. */
        ACTS_THROUGH,
        MADE_UP_IF_SOFT,
        /** It has a model of its own. */
        MODELLED
    }

    /** The ZMP's shift for an error of the CoM and for its rate; upwards, the acceleration for the same. */
    record Pd(ByPhase<Vector3> stiffness, ByPhase<Vector3> damping) {}

    /** No feedback at all. */
    record None() implements Balancing {
        @Override
        public Traits traits() {
            return new Traits("none", false, 0.5, Sag.MADE_UP_IF_SOFT, "embedded_motion");
        }
    }

    /** Choi et al.'s (44). The filter is the time constant of the ZMP's error. */
    record ZmpCom(ByPhase<Vector3> zmpGain, ByPhase<Vector3> comGain, double filter) implements Balancing {
        @Override
        public Traits traits() {
            return new Traits("zmp_com", true, 0.5, Sag.MADE_UP_IF_SOFT, "embedded_motion");
        }
    }

    /** Sugihara and Nakamura's section 3. The absorption is the rate at which the CoM yields to an error of the ZMP. */
    record Dtad(Pd gains, LegCompliance leg, double absorption) implements Balancing {
        @Override
        public Traits traits() {
            return new Traits("dtad", true, 0.5, Sag.MODELLED, "nearest_motion");
        }
    }

    /** Their section 4. Upwards, the two gains are the impedance's stiffness and damping for each kilogram. */
    record Viip(ByPhase<Vector3> comGain, ByPhase<Vector3> speedGain, LegCompliance leg, double absorption)
            implements Balancing {
        @Override
        public Traits traits() {
            return new Traits("viip", true, 0.5, Sag.MODELLED, "least_motion");
        }
    }

    /** Buschmann et al.'s (10), and the selection and gains of their (20). Feet under force control take the slope themselves. */
    record Hybrid(
            Pd gains,
            double trunkStiffness,
            double trunkDamping,
            LegCompliance leg,
            double soleStiffness,
            List<TaskAxis> axes,
            double rate,
            double integral,
            double feedForward,
            double back,
            double filter)
            implements Balancing {
        /** Those whose force can be controlled. */
        public static final List<TaskAxis> AXES = List.of(TaskAxis.values()).subList(2, 5);

        @Override
        public Traits traits() {
            return new Traits("hybrid", true, 0, Sag.MODELLED, "least_motion");
        }
    }

    /** How a stiff robot brings a ZMP about: as in {@link Dtad}. */
    record Manipulation(LegCompliance leg, double absorption) {}

    /** A law of the user's own for the ZMP. Without a manipulation it acts through the joints' torques. The gains hold the height. */
    record Java(JavaClass implementation, Pd gains, Optional<Manipulation> manipulation) implements Balancing {
        @Override
        public Traits traits() {
            return manipulation.isPresent()
                    ? new Traits("java", true, 0.5, Sag.MODELLED, "nearest_motion")
                    : new Traits("java", false, 0.1, Sag.ACTS_THROUGH, "embedded_motion");
        }
    }

    /** For torque drives. Along and across the feet, the stiffness is the ZMP's shift for an error of the DCM. */
    record CapturePoint(Pd gains) implements Balancing {
        @Override
        public Traits traits() {
            return new Traits("dcm", false, 0, Sag.MODELLED, "whole_body");
        }
    }

    /**
     * Feedback of the DCM's error. It answers a tipping foot itself, which must not be taken for a slope.
     *
     * @param along the ZMP's shift over that error along the feet, as the next is across them
     * @param timing how much faster the clock runs for an error of one step width towards the landing foot
     */
    record Dcm(double along, double across, double timing) implements Balancing {
        @Override
        public Traits traits() {
            return new Traits("dcm", false, 0.1, Sag.ACTS_THROUGH, "embedded_motion");
        }
    }
}
