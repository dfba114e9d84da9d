package org.gaitsmith.runtime.internal.walking.balance;

/**
 * How far a standing leg and its sole yield.
 *
 * @param vertical in m/N
 * @param roll in rad/(N m), as is the pitch
 * @param lag the longest time by which one of its servos trails a command
 */
public record Compliance(double vertical, double roll, double pitch, double lag) {
    double on(int axis) {
        return axis == 0 ? vertical : axis == 1 ? roll : pitch;
    }
}
