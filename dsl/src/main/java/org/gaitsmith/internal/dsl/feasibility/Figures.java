package org.gaitsmith.internal.dsl.feasibility;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.gaitsmith.internal.dsl.text.Wording;

/** Estimates in messages. A bound is rounded to the safe side, so that writing it into the model cures the fault. */
final class Figures {
    private Figures() {}

    static String about(double value) {
        return spell(value, 3, RoundingMode.HALF_EVEN);
    }

    static String atLeast(double value) {
        return spell(value, 3, RoundingMode.UP);
    }

    static String atMost(double value) {
        return spell(value, 2, RoundingMode.DOWN);
    }

    static String degrees(double angle) {
        return Math.round(Math.toDegrees(angle)) + " deg";
    }

    private static String spell(double value, int digits, RoundingMode mode) {
        return Wording.number(
                Double.isFinite(value)
                        ? new BigDecimal(value, new MathContext(12))
                                .round(new MathContext(digits, mode))
                                .doubleValue()
                        : value);
    }
}
