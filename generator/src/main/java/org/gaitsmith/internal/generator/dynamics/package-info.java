/**
 * Rigid-body dynamics written into an expression graph: the recursive Newton-Euler algorithm (RNEA), the composite-
 * rigid-body algorithm (CRBA), and what follows from them.
 */
package org.gaitsmith.internal.generator.dynamics;
