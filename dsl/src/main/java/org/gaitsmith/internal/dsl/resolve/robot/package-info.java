/** Resolves a robot: bodies, limbs, DH tables and mirrors become one tree, with its joints, servos and postures. */
package org.gaitsmith.internal.dsl.resolve.robot;
