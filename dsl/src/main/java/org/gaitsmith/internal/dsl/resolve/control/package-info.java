/** Resolves a task controller: its tasks, its singularity-robust inverse and its clutches. */
package org.gaitsmith.internal.dsl.resolve.control;
