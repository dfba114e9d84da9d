package org.gaitsmith.internal.generator.source;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes Java identifiers from a model's names. An instance hands out each identifier once. */
public final class JavaNames {
    private static final int LONGEST = 60;
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern WORD_BREAK = Pattern.compile("[^A-Za-z0-9]+|(?<=[a-z])(?=[A-Z])");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** The name itself, or with the next free number after a separator. Case does not tell names apart. */
    public String unique(String name, String separator) {
        String candidate = name;
        while (!taken.add(candidate.toLowerCase(Locale.ROOT))) {
            candidate = name + separator + (counts.merge(name, 1, Integer::sum) + 1);
        }
        return candidate;
    }

    /** Such as LeftLeg. It never contains an underscore, which is kept for helper classes. */
    public static String type(String name) {
        return words(name).stream()
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }

    /** Such as leftLeg. */
    public static String member(String name) {
        String type = type(name);
        return Character.toLowerCase(type.charAt(0)) + type.substring(1);
    }

    /** As a member, but "RLEG_KNEE" gives rlegKnee. For the insides of kernels. */
    public static String variable(String name) {
        return member(name.equals(name.toUpperCase(Locale.ROOT)) ? name.toLowerCase(Locale.ROOT) : name);
    }

    /** Such as LEFT_LEG. */
    public static String constant(String name) {
        return String.join("_", words(name)).toUpperCase(Locale.ROOT);
    }

    private static List<String> words(String name) {
        String plain = MARKS.matcher(Normalizer.normalize(name.replace("\u00DF", "ss"), Normalizer.Form.NFKD))
                .replaceAll("");
        List<String> words = WORD_BREAK
                .splitAsStream(plain.substring(0, Math.min(plain.length(), LONGEST)))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        if (words.isEmpty() || Character.isDigit(words.get(0).charAt(0))) {
            words.add(0, "n");
        }
        return words;
    }
}
