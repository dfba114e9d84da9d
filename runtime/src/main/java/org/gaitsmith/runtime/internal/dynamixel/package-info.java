/** The DYNAMIXEL 2.0 protocol and its bus driver. */
package org.gaitsmith.runtime.internal.dynamixel;
