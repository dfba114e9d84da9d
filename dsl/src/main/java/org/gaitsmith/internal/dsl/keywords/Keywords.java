package org.gaitsmith.internal.dsl.keywords;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.units.Units;

/**
 * The catalogue of the language, read from the text files beside this class. Blank lines part their blocks. A block
 * {@code ## In a body: FRAME} starts an {@link Entry.Place}, and any other is an {@link Entry}:
 *
 * <pre>
 * mass MASS &#64; BodyProperty, dh
 *     The link's mass.
 *     unit: kg
 *     default: No mass
 *     example: mass 4.6 kg
 * </pre>
 *
 * The unit is 1 for a plain number, and "rad or m" where it depends on the joint.
 */
public final class Keywords {
    private static final List<String> FILES =
            List.of("files", "robots", "gaits", "controllers", "scenarios", "hardware", "design");

    /** Stands for any column that a robot's own names make. */
    private static final String ANY_JOINT = "JOINT";

    private static final Map<String, String> GREEK = Map.of("\u03B1", "alpha", "\u03B8", "theta");

    private Keywords() {}

    /** A model without errors is read without the catalogue. */
    private static final class Loaded {
        static final List<Entry> ALL =
                FILES.stream().flatMap(name -> read(name).stream()).toList();
    }

    /** In the manual's order. */
    public static List<Entry> all() {
        return Loaded.ALL;
    }

    /**
     * The entry for a keyword in a rule of the grammar. Several may share it, as "zmp gain" and "com gain" do, so the
     * words around it decide.
     */
    public static Optional<Entry> find(String rule, String before, String word, String after) {
        return all().stream()
                .filter(entry -> entry.owners().contains(rule) && entry.words().contains(word))
                .min(Comparator.comparingInt(entry -> -likeness(entry.words(), before, word, after)));
    }

    private static int likeness(List<String> words, String before, String word, String after) {
        int index = words.indexOf(word);
        return (index == 0 ? 1 : words.get(index - 1).equals(before) ? 2 : 0)
                + (index + 1 < words.size() && words.get(index + 1).equals(after) ? 2 : 0);
    }

    /** A column's title as the catalogue and the resolver spell it. */
    public static String columnKey(String title) {
        return GREEK.getOrDefault(title, title);
    }

    /** By the keyword that its table starts with. */
    public static Optional<Entry> column(String table, String title) {
        return named(table, columnKey(title)).or(() -> named(table, ANY_JOINT));
    }

    private static Optional<Entry> named(String table, String key) {
        return all().stream()
                .filter(entry ->
                        entry.owners().contains(table) && entry.words().get(0).equals(key))
                .findFirst();
    }

    /** Where a statement can start with a word. */
    public static List<Entry.Place> placesOf(String word) {
        return all().stream()
                .filter(entry -> entry.example().startsWith(word + " "))
                .map(Entry::place)
                .distinct()
                .toList();
    }

    private static List<Entry> read(String name) {
        List<Entry> entries = new ArrayList<>();
        Entry.Place place = null;
        try (InputStream stream = Keywords.class.getResourceAsStream(name + ".txt")) {
            for (String block : new String(stream.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\s*\\n")) {
                if (block.startsWith("## ")) {
                    String[] parts = block.substring(3).split(": ", 2);
                    place = new Entry.Place(parts[0], parts[1].strip());
                } else {
                    entries.add(entry(place, block.lines().map(String::strip).toList()));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return entries;
    }

    private static Entry entry(Entry.Place place, List<String> lines) {
        String[] head = lines.get(0).split(" @ ");
        Map<String, String> fields = new HashMap<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] field =
                    line.matches("(unit|default|example): .*") ? line.split(": ", 2) : new String[] {"meaning", line};
            fields.merge(field[0], field[1], (first, second) -> first + " " + second);
        }
        return new Entry(
                place,
                head[0],
                List.of(head[1].split(", ")),
                fields.getOrDefault("meaning", ""),
                Stream.ofNullable(fields.get("unit"))
                        .flatMap(units -> Stream.of(units.split(" or ")))
                        .map(Units::dimension)
                        .toList(),
                fields.getOrDefault("default", ""),
                fields.getOrDefault("example", ""));
    }
}
