/** Feetech's protocol for the STS series of servos, and its bus driver. */
package org.gaitsmith.runtime.internal.feetech;
