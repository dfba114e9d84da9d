/** Drivers of sensors that have a serial port of their own: a streaming IMU, and foot switches on a Firmata board. */
package org.gaitsmith.runtime.internal.sensors;
