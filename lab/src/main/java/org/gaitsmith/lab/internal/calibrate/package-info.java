/** Finds each joint's servo, direction and zero while the user moves the limp robot by hand. */
package org.gaitsmith.lab.internal.calibrate;
