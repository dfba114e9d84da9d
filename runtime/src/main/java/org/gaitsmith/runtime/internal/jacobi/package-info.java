/**
 * Jacobi compensation: task-space PD laws, stacked and solved by the singularity-robust inverse, then integrated within
 * the joints' limits.
 */
package org.gaitsmith.runtime.internal.jacobi;
