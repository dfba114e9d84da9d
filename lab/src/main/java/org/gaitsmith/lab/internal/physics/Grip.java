package org.gaitsmith.lab.internal.physics;

import org.gaitsmith.internal.model.Vector3;

/**
 * Coulomb friction at one point, as the engine can solve it: two forces along the ground, each within a bound. The
 * engine's own friction is a square whose size comes from a solution without friction. Here the square is turned to the
 * friction force and sized by the load, both as last solved, which is a Newton step towards force = the point of the
 * friction disc that is nearest to (force - impedance * slip).
 *
 * @param load the normal force
 * @param force the friction force
 * @param slip the point's velocity along the ground
 */
record Grip(double mu, double load, Vector3 force, Vector3 slip) {
    /** The speed of slip, in m/s, that counts for as much as the whole friction force. */
    private static final double TELLING_SLIP = 1e-3;

    /** A point that sticks with all its friction yields at this speed, in m/s, so that points share a force by load. */
    private static final double CREEP = 2e-7;

    /** The share of the disc's radius within which a point is unlikely to slip in the next step. */
    private static final double FIRM = 0.5;

    /** The radius of the friction disc. */
    double limit() {
        return mu * load;
    }

    private Vector3 trial() {
        return force.minus(slip.times(limit() / TELLING_SLIP));
    }

    boolean sticksFirmly() {
        return trial().norm() < FIRM * limit();
    }

    /** The way that friction acts, or the other vector if there is none. */
    Vector3 direction(Vector3 otherwise) {
        Vector3 trial = trial();
        return trial.norm() > 1e-6 * limit() ? trial.normalized() : otherwise;
    }

    /** The speed of slip per newton along the direction. */
    double complianceAlong() {
        return CREEP / limit();
    }

    /** The same across it. Friction that is used up along one way resists the other only by turning. */
    double complianceAcross() {
        return complianceAlong() + Math.max(0, trial().norm() / limit() - 1) * TELLING_SLIP / limit();
    }

    /** By how many newtons the force misses Coulomb's law. */
    double error() {
        Vector3 trial = trial();
        double size = trial.norm();
        return force.minus(size > limit() ? trial.times(limit() / size) : trial).norm();
    }
}
