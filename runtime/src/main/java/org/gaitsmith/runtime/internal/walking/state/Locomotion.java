package org.gaitsmith.runtime.internal.walking.state;

import java.util.List;

/** What a walker's public class sees of its tick. */
public interface Locomotion {
    /** What the model says. The stance is the index of a posture, and the speed is in m/s. */
    record Facts(int stance, int leftLimb, int rightLimb, double fullSpeed, List<String> phaseNames) {}

    Facts facts();

    Orders orders();

    LiveSettings settings();

    Estimate estimate();

    Plan plan();
}
