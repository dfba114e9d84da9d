/** Poses, Jacobians and velocity-level inverse kinematics written into an expression graph. */
package org.gaitsmith.internal.generator.kinematics;
