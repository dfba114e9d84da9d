package org.gaitsmith.internal.model;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How task velocities become joint velocities.
 *
 * @param damping the SR-inverse's k; zero for the pseudoinverse
 * @param adaptiveBelow the manipulability below which damping sets in; zero for fixed damping
 * @param jointWeights by coordinate, for the joints that may move
 */
public record Resolution(
        double damping, double adaptiveBelow, SortedMap<Integer, Double> jointWeights, Objectives objectives) {
    public Resolution {
        jointWeights = Collections.unmodifiableSortedMap(new TreeMap<>(jointWeights));
    }
}
