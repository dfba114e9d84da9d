package org.gaitsmith.lab.internal.verdict;

import java.util.Locale;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Wording;

/** Spells quantities for a sentence: to three digits, in the unit that suits them. */
public final class Figures {
    private Figures() {}

    public static String time(double seconds) {
        return String.format(Locale.ROOT, "%.2f s", seconds);
    }

    public static String length(double metres) {
        double size = Math.abs(metres);
        return size < 0.1 ? of(1000 * metres, "mm") : size < 1 ? of(100 * metres, "cm") : of(metres, "m");
    }

    public static String angle(double radians) {
        return of(Math.toDegrees(radians), "deg");
    }

    public static String of(double value, String unit) {
        return Wording.number(Numbers.round(Math.abs(value) < 1 ? Math.rint(1000 * value) / 1000 : value, 3)) + " "
                + unit;
    }
}
