package org.gaitsmith.lab.internal.view;

import java.util.List;
import java.util.Map;
import org.gaitsmith.internal.dsl.text.BadInput;

/** What the page shows and takes commands for. */
interface Exhibit extends AutoCloseable {
    /** What does not change while it is shown, as the page's script names it. */
    Map<String, Object> scene();

    /** What changes, likewise. It is not touched again. */
    Map<String, Object> state();

    /** The latest rows of the trace, each led by its time. */
    default List<double[]> rows() {
        return List.of();
    }

    /** Whether time passes. */
    default boolean isRunning() {
        return false;
    }

    /** Lets a moment pass, and returns its length in seconds. */
    default double advance() {
        return 0;
    }

    /**
     * Returns what to tell the user, if anything.
     *
     * @throws IllegalArgumentException for a command that does not fit
     */
    String obey(Command command) throws BadInput;

    @Override
    default void close() {}
}
