package org.gaitsmith.runtime.internal.walking.plan;

/**
 * How far a task moves and turns its subject from the planned pose, in m and rad, and the rate at which it does.
 *
 * @param slot 0 for the CoM and 1 for the trunk; the led limbs follow
 */
public record TaskOffset(int slot, double rate, double x, double y, double z, double roll, double pitch, double yaw) {}
