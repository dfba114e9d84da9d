/** Evaluates expressions with their dimensions, and reads the settings of a block or of a table's row. */
package org.gaitsmith.internal.dsl.resolve.values;
