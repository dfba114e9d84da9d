package org.gaitsmith.internal.generator.source;

import java.util.ArrayList;
import java.util.List;

/** A static method that is small enough for the JIT compiler. Its parameters are given as "type name". */
public record Routine(String name, List<String> parameters, List<String> lines) {
    /** Even a line with a pose's twelve numbers takes under 140 bytes. */
    private static final int LINES_PER_TABLE_METHOD = 50;

    /** Cuts simple statements into as many methods as they need. */
    public static List<Routine> split(String name, String parameter, List<String> lines) {
        return split(name, List.of(parameter), lines);
    }

    public static List<Routine> split(String name, List<String> parameters, List<String> lines) {
        List<Routine> routines = new ArrayList<>();
        for (int first = 0; first < lines.size(); first += LINES_PER_TABLE_METHOD) {
            routines.add(new Routine(
                    name + (first == 0 ? "" : String.valueOf(routines.size() + 1)),
                    parameters,
                    lines.subList(first, Math.min(lines.size(), first + LINES_PER_TABLE_METHOD))));
        }
        return routines;
    }

    public String signature() {
        return StatementTemplate.signature(name, parameters);
    }

    public String call() {
        return StatementTemplate.call(
                name,
                parameters.stream()
                        .map(parameter -> parameter.substring(parameter.indexOf(' ') + 1))
                        .toList());
    }
}
