package org.gaitsmith.runtime.internal.hardware;

import java.io.IOException;
import java.util.Arrays;
import org.gaitsmith.runtime.hardware.StopCause;

/** The reasons to stop that one cycle has found, each with the first joint or device that gave it. Nothing here allocates. */
final class Findings {
    private static final int CAUSES = StopCause.values().length;

    private final boolean[] found = new boolean[CAUSES];
    private final int[] subjects = new int[CAUSES];
    private final double[] amounts = new double[CAUSES];
    private final Lane[] lanes = new Lane[CAUSES];
    private final Throwable[] thrown = new Throwable[CAUSES];
    private boolean any;

    void clear() {
        Arrays.fill(found, false);
        any = false;
    }

    void add(StopCause cause) {
        add(cause, 0, 0);
    }

    void add(StopCause cause, int joint, double amount) {
        add(cause, null, joint, amount, null);
    }

    void add(StopCause cause, Lane lane, int subject, double amount, Throwable failure) {
        int index = cause.ordinal();
        if (!found[index]) {
            found[index] = true;
            lanes[index] = lane;
            subjects[index] = subject;
            amounts[index] = amount;
            thrown[index] = failure;
            any = true;
        }
    }

    void add(Throwable failure) {
        add(causeOf(failure), null, 0, 0, failure);
    }

    static StopCause causeOf(Throwable failure) {
        return failure instanceof IOException ? StopCause.LOST_REPLIES : StopCause.EXCEPTION;
    }

    boolean isEmpty() {
        return !any;
    }

    boolean has(StopCause cause) {
        return found[cause.ordinal()];
    }

    /** A joint, or on a lane an id. */
    int subject(StopCause cause) {
        return subjects[cause.ordinal()];
    }

    double amount(StopCause cause) {
        return amounts[cause.ordinal()];
    }

    Lane lane(StopCause cause) {
        return lanes[cause.ordinal()];
    }

    /** Null unless the cause is something that was thrown. */
    Throwable thrown(StopCause cause) {
        return thrown[cause.ordinal()];
    }
}
