/**
 * Reads a walking controller's balance law. Each law has a reader, which knows its settings, its defaults and what it
 * needs of the robot.
 */
package org.gaitsmith.internal.dsl.resolve.balance;
