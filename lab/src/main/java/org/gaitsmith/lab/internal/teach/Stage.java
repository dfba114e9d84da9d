package org.gaitsmith.lab.internal.teach;

import java.util.Optional;
import org.gaitsmith.runtime.Walker;

/** A robot that is being taught. */
public interface Stage extends AutoCloseable {
    Walker walker();

    /** Lets some of the controller's time pass. False once the run has ended. */
    boolean pass(double seconds);

    /** What an operator cannot see for themselves. */
    String describe();

    /** Empty if the run ended well, or is still going. */
    Optional<String> failure();

    @Override
    void close();
}
