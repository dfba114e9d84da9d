/**
 * Inverse dynamics on tasks as a quadratic program (QP), for any robot: the equation of motion, wrench cones and joint
 * limits are hard constraints. Generated kernels factor the Hessian, and a dual active-set method does the rest.
 */
package org.gaitsmith.runtime.internal.qp;
