package org.gaitsmith.lab.internal.verdict;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Why a run went wrong.
 *
 * @param limit the first that was met on the way there
 * @param zmpLeft when the ZMP came to the edge of the support and the soles began to tip
 * @param onset when the fall began; empty if the robot stayed up
 * @param advice what is to blame, and the setting to change
 */
public record Cause(
        Optional<LimitMet> limit, OptionalDouble zmpLeft, OptionalDouble onset, Blame blame, String advice) {
    /** The part of the model or the scenario that the advice is about. */
    public enum Blame {
        STANCE,
        PUSH,
        STEP_LENGTH,
        PERIOD,
        JOINT_LIMIT,
        SLIP,
        SOFT_SERVOS,
        SOLE_SIZE,
        GROUND,
        LOAD,
        LIBRARY,
        GAIT,
        /** On hardware: the run had stopped already. */
        STOP,
        /** On hardware: something that the log does not show. */
        UNSEEN;

        public String spelling() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** The first sign of trouble. */
    public OptionalDouble moment() {
        return DoubleStream.concat(limit.stream().mapToDouble(LimitMet::time), onset.stream())
                .min();
    }

    /** All of it in one sentence, without a capital or a full stop. */
    public String sentence() {
        return Stream.of(
                        limit.map(LimitMet::describe),
                        zmpLeft.stream()
                                .mapToObj(time -> "the ZMP left the support at " + Figures.time(time))
                                .findAny(),
                        Optional.of(advice))
                .flatMap(Optional::stream)
                .collect(Collectors.joining("; "));
    }
}
