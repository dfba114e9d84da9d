package org.gaitsmith.internal.dsl.csv;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.values.Expressions;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.dsl.units.Units;

/** A column's heading, split into its name and the unit that follows it. */
public record Title(String name, Optional<Quantity> unit) {
    /** As in "a (m)", "a [m]", "a/m", "a in m", "a m" and "a_m". */
    private static final List<Pattern> FORMS = Stream.of(
                    "(.+?)\\s*\\((.+)\\)",
                    "(.+?)\\s*\\[(.+)]",
                    "(.+?)\\s+in\\s+(.+)",
                    "(.+?)\\s*/\\s*(.+)",
                    "(.+?)\\s+(.+)",
                    "(.+)\\s+(.+)",
                    "(.+)_(.+)")
            .map(Pattern::compile)
            .toList();

    private static final Pattern WORD = Pattern.compile("[A-Za-z]+");

    private static final Map<String, String> SPELT_OUT = Map.of(
            "degree",
            "deg",
            "radian",
            "rad",
            "second",
            "s",
            "sec",
            "s",
            "meter",
            "m",
            "metre",
            "m",
            "millimeter",
            "mm",
            "millimetre",
            "mm",
            "inche",
            "in");

    /** A heading that is a known name as it stands has no unit. A split that leaves a known name goes first. */
    public static Title of(String text, Predicate<String> isKnown) {
        Title whole = new Title(text, Optional.empty());
        if (text.length() > 2 * InputLimits.NAME_LENGTH || isKnown.test(text)) {
            return whole;
        }
        return FORMS.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .sorted(Comparator.comparing(parts -> !isKnown.test(parts.group(1))))
                .map(parts -> new Title(parts.group(1), unit(parts.group(2))))
                .filter(title -> title.unit.isPresent())
                .findFirst()
                .orElse(whole);
    }

    static Optional<Quantity> unit(String text) {
        String folded = text.strip().toLowerCase(Locale.ROOT);
        String spelling = SPELT_OUT.getOrDefault(folded.replaceFirst("s$", ""), folded);
        return Expressions.evaluate(text)
                .or(() -> Expressions.evaluate(spelling))
                // Data sheets write oz-in and kgf.cm.
                .or(() -> Expressions.evaluate(text.replaceAll("(?<=[A-Za-z])[-.](?=[A-Za-z])", "*")))
                .or(() -> Expressions.evaluate(WORD.matcher(text)
                        .replaceAll(word -> Units.names().stream()
                                .filter(word.group()::equalsIgnoreCase)
                                .findFirst()
                                .orElse(word.group()))))
                .filter(unit -> !unit.isPlain());
    }
}
