package org.gaitsmith.lab.internal.physics;

import org.gaitsmith.runtime.internal.math.Checks;

/**
 * An effort on a joint as a function of the joint's speed at the end of a step: bias - slope * speed, cut to two bounds.
 * One of the engine's motors solves one ramp implicitly. The bounds are both finite or both infinite.
 */
record Ramp(double bias, double slope, double least, double most) {
    static final Ramp ZERO = line(0, 0);

    static Ramp line(double bias, double slope) {
        return within(bias, slope, Double.POSITIVE_INFINITY);
    }

    static Ramp within(double bias, double slope, double bound) {
        return new Ramp(bias, slope, -bound, bound);
    }

    double at(double speed) {
        return Checks.clamp(bias - slope * speed, least, most);
    }

    /** -1 where it is cut to its least, 1 where it is cut to its most, and 0 between. */
    int pieceAt(double speed) {
        double uncut = bias - slope * speed;
        return uncut < least ? -1 : uncut > most ? 1 : 0;
    }

    /** The line that the ramp follows about a speed. */
    Ramp tangentAt(double speed) {
        return pieceAt(speed) == 0 ? line(bias, slope) : line(at(speed), 0);
    }

    /** The sum of two lines. */
    Ramp plus(Ramp other) {
        return line(bias + other.bias, slope + other.slope);
    }
}
