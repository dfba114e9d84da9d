package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Optional;

/**
 * A branch of the robot.
 *
 * @param firstLink the limb consists of this link and all that hangs on it
 * @param coordinates the independent joints that move the end on the base, from the base outwards
 */
public record Limb(String name, Frame base, Frame end, int firstLink, List<Integer> coordinates, Optional<Sole> sole) {
    public Limb {
        coordinates = List.copyOf(coordinates);
    }

    /** The sole, or else the end. */
    public Frame foot() {
        return sole.map(Sole::frame).orElse(end);
    }
}
