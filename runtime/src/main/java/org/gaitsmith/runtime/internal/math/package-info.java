/** Scalar functions, rotations and argument checks. Nothing here allocates unless it fails. */
package org.gaitsmith.runtime.internal.math;
