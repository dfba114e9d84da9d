package org.gaitsmith.internal.model;

import java.util.List;

/**
 * The hard limits of a whole-body QP.
 *
 * @param effort the share of each effort limit that may be used, as the next is of each speed limit
 * @param rate at which a joint may close in on a limit, in 1/s
 * @param iterations the most changes of the active set in one tick
 * @param apart the links to keep apart, which close in at the same rate
 */
public record QpLimits(double effort, double speed, double rate, int iterations, List<Separation> apart) {}
