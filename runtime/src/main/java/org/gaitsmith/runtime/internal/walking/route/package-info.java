/**
 * Chooses footholds for the plan stage: from a goal, from the user's footsteps, or from speeds over mapped ground. It
 * knows the gait's reach and the ground, and nothing of balance, so position and torque walkers share it.
 */
package org.gaitsmith.runtime.internal.walking.route;
