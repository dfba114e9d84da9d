package org.gaitsmith.internal.dsl.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Pieces of messages: lists, numbers and "did you mean". */
public final class Wording {
    private static final int MOST_LISTED = 24;

    private Wording() {}

    /** Such as "unknown joint 'kne'; did you mean 'knee'?". */
    public static String unknown(String kind, String name, Collection<String> known) {
        return "unknown " + kind + " " + quote(name) + "; "
                + nearest(name, known).map(Wording::didYouMean).orElseGet(() -> choices(known));
    }

    public static String didYouMean(String name) {
        return "did you mean " + quote(name) + "?";
    }

    private static String choices(Collection<String> known) {
        if (known.isEmpty()) {
            return "declare it, or import the file that does";
        }
        List<String> listed =
                known.stream().limit(MOST_LISTED).map(Wording::quote).collect(Collectors.toList());
        if (known.size() > MOST_LISTED) {
            listed.add("one of " + (known.size() - MOST_LISTED) + " more");
        }
        return "use " + either(listed);
    }

    /** The known name that a misspelt one most likely stands for. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String wanted = folded(name);
        int allowed = slips(wanted, "");
        DamerauLevenshteinDistance distances = new DamerauLevenshteinDistance(allowed);
        String nearest = null;
        int least = allowed + 1;
        for (String candidate : known) {
            String folded = folded(candidate);
            int distance = folded.endsWith("." + wanted) ? allowed : distances.apply(wanted, folded);
            if (distance >= 0
                    && distance < least
                    && (distance <= slips(wanted, folded) || folded.endsWith("." + wanted))) {
                least = distance;
                nearest = candidate;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Without what does not change a word's sound. */
    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replace("ph", "f");
    }

    /** How many wrong letters still make a slip. Words that both names have, such as a limb's, do not count. */
    private static int slips(String name, String other) {
        List<String> shared = List.of(other.split("[._]"));
        int letters = Stream.of(name.split("[._]"))
                .filter(word -> !shared.contains(word))
                .mapToInt(String::length)
                .sum();
        return name.length() < 3 ? 0 : letters < 6 ? 1 : letters < 10 ? 2 : 3;
    }

    public static String quote(String name) {
        return "'" + (name.length() > InputLimits.NAME_LENGTH ? name.substring(0, 40) + "..." : name) + "'";
    }

    /** Such as "a, b or c". */
    public static String either(List<String> items) {
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " or " + items.get(last);
    }

    /** Such as "1 cell" or "3 cells". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A number to five digits, the same in every locale. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(5)).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
    }
}
