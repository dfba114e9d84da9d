/**
 * Foresees from the resolved model alone what will keep a biped from standing or walking: soft servos, and a stride
 * beyond a joint's range, speed or effort.
 */
package org.gaitsmith.internal.dsl.feasibility;
