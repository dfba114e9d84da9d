package org.gaitsmith.internal.model;

import java.util.List;

/** A balance law that feeds the CoM's deviation back into the ZMP and the vertical force. */
public sealed interface Stabiliser {
    /** The stiffness of a whole sole along its normal, as the controller believes it. */
    double soleStiffness();

    /** Sugihara and Nakamura's DTAD or VIIP. The absorption is the rate at which the CoM yields to a ZMP error. */
    record ZmpManipulation(double soleStiffness, double absorption) implements Stabiliser {}

    /**
     * Feedback of the DCM's error, which needs no sole sensors.
     *
     * @param along the ZMP's shift over that error along the feet, as the next is across them
     * @param timing how much faster the clock runs for an error of one step width towards the landing foot
     */
    record Dcm(double soleStiffness, double along, double across, double timing) implements Stabiliser {}

    /** The selection and the gains of Buschmann et al.'s (20). */
    record Hybrid(
            double soleStiffness, List<TaskAxis> axes, double rate, double integral, double feedForward, double back)
            implements Stabiliser {
        /** Those whose force can be controlled. */
        public static final List<TaskAxis> AXES = List.of(TaskAxis.values()).subList(2, 5);
    }

    /** ZMP shift per CoM error and per its rate, along and across the feet; and vertical acceleration per the same. */
    record Gains(double px, double py, double dx, double dy, double pz, double dz) {
        public double[] toArray() {
            return new double[] {px, py, dx, dy, pz, dz};
        }
    }
}
