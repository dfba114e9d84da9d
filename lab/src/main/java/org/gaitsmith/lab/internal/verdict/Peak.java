package org.gaitsmith.lab.internal.verdict;

import java.util.ArrayList;
import java.util.List;

/** The greatest of a series of values, which can be asked for as it stood at an earlier time: before a fall. */
public final class Peak {
    /** Records within so many seconds of each other are merged, which bounds the memory that a slow rise takes. */
    private static final double RESOLUTION = 0.005;

    private record Mark(double time, double value) {}

    private final List<Mark> marks = new ArrayList<>();
    private double greatest = Double.NEGATIVE_INFINITY;

    /** NaN is left out. */
    public void add(double time, double value) {
        if (value > greatest) {
            greatest = value;
            boolean merges = marks.size() > 1 && time - marks.get(marks.size() - 2).time < RESOLUTION;
            if (merges) {
                marks.remove(marks.size() - 1);
            }
            marks.add(new Mark(time, value));
        }
    }

    /** NaN if there was no value by then. */
    public double until(double time) {
        for (int index = marks.size() - 1; index >= 0; index--) {
            if (marks.get(index).time <= time) {
                return marks.get(index).value;
            }
        }
        return Double.NaN;
    }
}
