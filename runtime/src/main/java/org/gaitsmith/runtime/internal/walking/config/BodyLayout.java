package org.gaitsmith.runtime.internal.walking.config;

import java.util.List;

/**
 * Where the whole-body kernel puts each subject. The soles come first, with six rows each in their own axes.
 *
 * @param centroid the index of the CoM's pose and of the momentum
 * @param served the axes of a sole that its leg can move, as a bit mask
 */
public record BodyLayout(List<TaskLayout.Task> carried, int imu, int centroid, int served) {}
