package org.gaitsmith.lab.internal.verdict;

import java.util.Locale;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Coordinate;

/**
 * A joint came to one of its limits and stayed there for a moment, or the controller's command did.
 *
 * @param bound the limit's value; for a position, the end of the range that was met
 */
public record LimitMet(Coordinate joint, Kind kind, double time, double bound) {
    /** Which of a joint's limits. */
    public enum Kind {
        POSITION,
        SPEED,
        EFFORT;

        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public String describe() {
        return Wording.quote(joint.name()) + " met its " + kind.spelling() + " limit of " + spell(bound) + " at "
                + Figures.time(time);
    }

    /** A value of this joint and kind, with its unit. */
    String spell(double value) {
        boolean turns = joint.type().turns();
        return switch (kind) {
            case POSITION -> turns ? Figures.angle(value) : Figures.length(value);
            case SPEED -> Figures.of(value, turns ? "rad/s" : "m/s");
            case EFFORT -> Figures.of(value, turns ? "N m" : "N");
        };
    }
}
