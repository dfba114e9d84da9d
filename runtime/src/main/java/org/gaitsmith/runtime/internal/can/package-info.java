/** Actuators in MIT mode on a CAN bus, from RobStride and Damiao, and the adapters that reach such a bus. */
package org.gaitsmith.runtime.internal.can;
