package org.gaitsmith.lab.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Gives a curve the same colour in all charts of a report, as far as the colours of look.css go round. */
final class Palette {
    static final String LIMIT = "var(--limit)";
    private static final int COLOURS = 8;

    private final Map<String, Integer> given = new HashMap<>();

    /** The colours of one chart's curves. A remark in brackets after a name does not make it another. */
    List<String> colours(List<String> names) {
        List<Integer> taken = new ArrayList<>();
        for (String name : names) {
            int usual = given.computeIfAbsent(name.replaceFirst(" \\(.*\\)$", ""), key -> given.size() % COLOURS);
            taken.add(IntStream.range(usual, usual + COLOURS)
                    .map(index -> index % COLOURS)
                    .filter(index -> !taken.contains(index))
                    .findFirst()
                    .orElse(usual));
        }
        return taken.stream().map(index -> "var(--series-" + index + ")").toList();
    }
}
