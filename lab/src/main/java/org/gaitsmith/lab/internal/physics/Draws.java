package org.gaitsmith.lab.internal.physics;

import java.util.Random;
import java.util.SplittableRandom;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Vector3;

/** A scenario's random sequences, kept apart so that one imperfection does not change the draws of another. */
enum Draws {
    RATES,
    IMU,
    MASSES,
    FRICTIONS,
    MAP;

    /** The seed is scrambled, since neighbouring seeds of {@link Random} begin with nearly the same number. */
    Random of(Scenario scenario) {
        return new Random(new SplittableRandom(scenario.seed() + ((long) ordinal() << Integer.SIZE)).nextLong());
    }

    /** Uniform between a bound and its negative. */
    static double within(Random random, double bound) {
        return bound * (2 * random.nextDouble() - 1);
    }

    static Vector3 gaussian(Random random) {
        return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }
}
