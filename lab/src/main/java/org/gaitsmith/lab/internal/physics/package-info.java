/**
 * The simulator: bodies, drives, ground and sensors in ode4j. It is built from the resolved model, never from generated
 * code.
 */
package org.gaitsmith.lab.internal.physics;
