package org.gaitsmith.runtime.internal.qp;

/** How a solve ended. */
public enum QpResult {
    SOLVED,

    /** The iterations ran out. The next solve goes on from there. */
    UNFINISHED,

    /** No solution keeps all the limits. */
    INFEASIBLE
}
