package org.gaitsmith.runtime.internal.own;

import java.util.stream.Stream;

/** A class of the user's own has thrown, or does not fit its model. */
public final class UserCodeFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UserCodeFailure(Object culprit, String fault) {
        super(culprit.getClass().getName() + " " + fault);
    }

    public UserCodeFailure(Object culprit, RuntimeException cause) {
        super(
                culprit.getClass().getName() + " threw " + cause
                        + Stream.of(cause.getStackTrace())
                                .filter(frame -> frame.getClassName()
                                        .startsWith(culprit.getClass().getName()))
                                .findFirst()
                                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                                .orElse(""),
                cause);
    }
}
