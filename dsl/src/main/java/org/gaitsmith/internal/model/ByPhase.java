package org.gaitsmith.internal.model;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A value that some of a gait's phases, by their index, replace. */
public record ByPhase<T>(T usual, SortedMap<Integer, T> changed) {
    public ByPhase {
        changed = Collections.unmodifiableSortedMap(new TreeMap<>(changed));
    }

    public static <T> ByPhase<T> always(T value) {
        return new ByPhase<>(value, new TreeMap<>());
    }

    public Stream<T> all() {
        return Stream.concat(Stream.of(usual), changed.values().stream());
    }
}
