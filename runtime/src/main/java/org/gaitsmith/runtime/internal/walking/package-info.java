/**
 * The tick of a walking controller. It calls four stages, each in a package of its own: estimate, plan, balance and
 * whole body. Generated code constructs the part that the model chose for each.
 */
package org.gaitsmith.runtime.internal.walking;
