/** Sets controllers side by side, in the same scenarios and against the largest push that each survives. */
package org.gaitsmith.lab.internal.compare;
