package org.gaitsmith.runtime.internal.walking.state;

/** What is known of the foot that may be landing. */
public enum Contact {
    FREE,
    LOADED,
    /** It has no sensor, and nothing has stopped it. The clock says when it has landed. */
    UNKNOWN
}
