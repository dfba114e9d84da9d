package org.gaitsmith.internal.model;

/**
 * A motor and its gear, as the joint sees them.
 *
 * @param stall the torque at rest
 * @param speed the speed without load
 * @param heat the Joule loss per squared torque: R / (G K)^2
 */
public record Motor(String name, double stall, double speed, double heat, double mass) {
    /** How far a torque and speed go towards the motor's line, on which it is 1. */
    public double load(double torque, double velocity) {
        return Math.abs(torque) / stall + Math.abs(velocity) / speed;
    }
}
