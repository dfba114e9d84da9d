package org.gaitsmith.internal.model;

import java.util.Comparator;

/** The state estimator of a walking controller. It follows from the robot's sensors and drives, and from the balance law. */
public sealed interface Estimation {
    /** The body is found from the IMU and the loaded legs, and the soles' wrenches from the joints' torques unless both soles sense them. */
    record Inertial(Sole.Sensing soles) implements Estimation {
        public static Inertial of(Gait gait) {
            return new Inertial(gait.stance().legs().stream()
                    .map(leg -> leg.sole().orElseThrow().sensing())
                    .max(Comparator.naturalOrder())
                    .orElseThrow());
        }
    }

    /**
     * The body is found from the encoders and the supporting sole.
     *
     * @param slopeRate how fast the IMU's tilt is taken for the ground's slope, in 1/s
     * @param delayed whether a command is taken to be a period late, and then held for one
     */
    record Kinematic(boolean sensesSoles, boolean hasImu, boolean followsImu, double slopeRate, boolean delayed)
            implements Estimation {
        public static Kinematic of(Gait gait, Balancing law) {
            return new Kinematic(
                    gait.stance().legs().stream()
                            .noneMatch(leg -> leg.sole().orElseThrow().sensing() == Sole.Sensing.NONE),
                    gait.robot().imu().isPresent() && !gait.ballistic(),
                    !(law instanceof Balancing.None),
                    law.traits().slopeRate() * gait.omega(),
                    law.traits().sag() == Balancing.Sag.ACTS_THROUGH);
        }
    }
}
