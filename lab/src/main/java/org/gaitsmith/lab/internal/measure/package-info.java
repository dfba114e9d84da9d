/** Measures a run from the simulator's ground truth: steps, balance, tracking and the joints' traces. */
package org.gaitsmith.lab.internal.measure;
