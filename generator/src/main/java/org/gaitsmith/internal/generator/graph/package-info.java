/** The expression graph. It shares equal expressions and folds constants, and can be differentiated and evaluated. */
package org.gaitsmith.internal.generator.graph;
