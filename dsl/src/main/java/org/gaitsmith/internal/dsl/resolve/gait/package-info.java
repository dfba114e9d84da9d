/** Resolves what a robot is to do: gaits, motions, replayed steps and the search for an optimal gait. */
package org.gaitsmith.internal.dsl.resolve.gait;
