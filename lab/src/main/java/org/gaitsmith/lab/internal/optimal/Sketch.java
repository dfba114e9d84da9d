package org.gaitsmith.lab.internal.optimal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.run.Rehearsal;

/**
 * A motion that roughly makes a step.
 *
 * @param durations as in a {@link Step}
 * @param grain the time over which its positions may be differenced
 */
record Sketch(double length, double[] durations, double grain, DoubleFunction<double[]> positions) {
    private static final int REHEARSED_STEPS = 6;

    double[] speeds(double time) {
        return difference(time, -0.5 / grain, 0, 0.5 / grain);
    }

    double[] accelerations(double time) {
        return difference(time, 1 / (grain * grain), -2 / (grain * grain), 1 / (grain * grain));
    }

    private double[] difference(double time, double earlier, double now, double later) {
        double[][] q = {positions.apply(time - grain), positions.apply(time), positions.apply(time + grain)};
        return IntStream.range(0, q[0].length)
                .mapToDouble(each -> earlier * q[0][each] + now * q[1][each] + later * q[2][each])
                .toArray();
    }

    /** A steady step of the analytic gait, at the problem's speed, and as near to its own step time as the problem allows. */
    static Sketch analytic(Optimization problem) throws BadInput {
        WalkingController own = problem.analytic().orElseThrow();
        double length = problem.pace()
                .length()
                .clamp(problem.pace().speed() * own.gait().stepTime());
        Gait gait = own.gait().paced(length, length / problem.pace().speed());
        List<Rehearsal.Moment> moments = Rehearsal.walk(own.following(gait, Optional.empty()), REHEARSED_STEPS);
        double half = (gait.stepTime() - gait.swingTime()) / 2;
        double start = moments.stream()
                        .filter(moment -> moment.step() >= REHEARSED_STEPS / 2 && moment.swinging() && moment.onLeft())
                        .findFirst()
                        .orElseThrow(
                                () -> new BadInput(
                                        problem.heading().location(),
                                        "the analytic gait cannot walk at this speed; lower it, or give the gait a quicker step"))
                        .time()
                - half
                - own.period();
        return new Sketch(
                length,
                new double[] {half, gait.swingTime(), half},
                own.period() * Math.ceil(0.01 * gait.stepTime() / own.period()),
                time -> {
                    double tick = (start + time) / own.period() - 1;
                    int index = Math.min(moments.size() - 2, (int) tick);
                    return problem.moving(Step.between(
                            moments.get(index).q(), moments.get(index + 1).q(), tick - index));
                });
    }

    /** A step that leaves a posture and ends like a steady one, or the reverse. The part at rest takes a whole step's time. */
    static Sketch fading(Step steady, double[] posture, boolean leaving) {
        double[] durations = steady.durations().clone();
        durations[leaving ? 0 : 2] = steady.duration();
        return new Sketch(steady.length(), durations, steady.duration() / 100, time -> {
            double since = Math.max(0, Math.min(steady.duration(), time - durations[0] + steady.durations()[0]));
            double share = since / steady.duration();
            return Step.between(
                    posture, steady.at(since).q(), (1 + (leaving ? -1 : 1) * Math.cos(Math.PI * share)) / 2);
        });
    }
}
