package org.gaitsmith.lab.internal.sizing;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Motor;
import org.gaitsmith.internal.model.Robot;

/** The speeds and torques that a motion asks of a robot's hinges, sampled evenly. */
public record Demand(Robot robot, double interval, SortedMap<Integer, Series> joints) {
    /** Of one joint; the signs do not matter. */
    public record Series(double[] speeds, double[] torques) {
        double load(Motor motor) {
            return IntStream.range(0, speeds.length)
                    .mapToDouble(at -> motor.load(torques[at], speeds[at]))
                    .max()
                    .orElse(0);
        }
    }

    /** From rows that hold every joint's speed and then every joint's torque. A joint with an undefined torque is left out. */
    static Demand of(Robot robot, double interval, List<double[]> rows) {
        int count = robot.coordinates().size();
        IntFunction<double[]> column =
                index -> rows.stream().mapToDouble(row -> Math.abs(row[index])).toArray();
        SortedMap<Integer, Series> joints = new TreeMap<>();
        IntStream.range(0, count)
                .filter(joint -> robot.coordinates().get(joint).type().turns()
                        && !rows.isEmpty()
                        && rows.stream().allMatch(row -> Double.isFinite(row[count + joint])))
                .forEach(joint -> joints.put(joint, new Series(column.apply(joint), column.apply(count + joint))));
        return new Demand(robot, interval, joints);
    }

    /** The spike rule: a running median, which removes every peak no longer than this and leaves slopes as they are. */
    public Demand withoutSpikes(double longest) {
        int half = (int) (longest / interval + 1e-9);
        UnaryOperator<double[]> median = values -> values.length <= 2 * half
                ? values
                : IntStream.range(half, values.length - half)
                        .mapToDouble(at -> {
                            double[] window = Arrays.copyOfRange(values, at - half, at + half + 1);
                            Arrays.sort(window);
                            return window[half];
                        })
                        .toArray();
        SortedMap<Integer, Series> smooth = new TreeMap<>(joints);
        smooth.replaceAll((joint, series) -> new Series(median.apply(series.speeds()), median.apply(series.torques())));
        return new Demand(robot, interval, smooth);
    }

    String name(int joint) {
        return robot.coordinates().get(joint).name();
    }
}
