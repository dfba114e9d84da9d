package org.gaitsmith.runtime.internal.walking.state;

import java.util.List;
import org.gaitsmith.runtime.walking.Footstep;
import org.gaitsmith.runtime.walking.Refusal;
import org.gaitsmith.runtime.walking.Surface;

/** Where a walker can be told to go, in the walk's frame. The defaults are those of one that places its own feet. */
public interface Guidance {
    Guidance NONE = new Guidance() {};

    default Refusal walkTo(double x, double y, double yaw) {
        return Refusal.OWN_STEPS;
    }

    default Refusal add(Footstep step) {
        return Refusal.OWN_STEPS;
    }

    /** Writes the footstep that one added now would follow. */
    default void last(Footstep step) {
        throw new IllegalStateException(Refusal.OWN_STEPS.reason());
    }

    default int waiting() {
        return 0;
    }

    default void setGround(List<Surface> surfaces) {
        throw new IllegalStateException(Refusal.OWN_STEPS.reason());
    }

    default boolean isUnderWay() {
        return false;
    }

    default Refusal refusal() {
        return Refusal.NONE;
    }

    /** Drops a goal or footsteps for some speeds. Returns whether it leads that walk too, as it does over mapped ground. */
    default boolean walk(double forward, double sideways, double turn) {
        return false;
    }

    default void stopAfter(int steps) {}

    /** Forgets all places, since the walk's frame begins anew. */
    default void clear() {}
}
