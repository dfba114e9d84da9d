package org.gaitsmith.runtime.internal.walking.route;

import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Foothold;

/** A step of a route: where a foot is to land, and how firmly. */
public final class Mark {
    public final Foothold place = new Foothold();

    /** The foot that steps. */
    public int side;

    public double duration;

    /** Whether the user gave its place, and its duration. */
    public boolean given;

    public boolean timed;

    /** Whether it is one of the two that stand at the goal. */
    public boolean atGoal;

    /** Whether the ground about it has no known edge. */
    public boolean open;

    /** The highest ground under the swing. */
    public double ridge;

    /** How far the foot may land from it and still lie flat: back, ahead, to the right and to the left. */
    public final double[] leeway = new double[4];

    /** Forgets all but the place. */
    void begin(int foot) {
        side = foot;
        duration = 0;
        given = false;
        timed = false;
        atGoal = false;
    }

    void set(Mark other) {
        place.set(other.place);
        side = other.side;
        duration = other.duration;
        given = other.given;
        timed = other.timed;
        atGoal = other.atGoal;
    }

    /** 1 for the left foot, else -1. */
    public double outwards() {
        return side == Biped.LEFT ? 1 : -1;
    }
}
