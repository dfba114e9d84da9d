package org.gaitsmith.lab.internal.physics;

import java.util.List;

/** The moving part of a joint, which a {@link ServoJoint} drives. */
interface Axle {
    /** Call this before each step. */
    void aim();

    /** Sets up one try at a step, to exert the sum of the ramps. */
    void exert(List<Ramp> ramps);

    /** At the end of the last try. */
    double speed();

    /** How far it has moved since the last call. Call this once after each step. */
    double travel();
}
