/**
 * The resolver, which is the compiler pass from syntax trees to the resolved model. This package is its entry point,
 * and hands each declaration to the package of its subject.
 */
package org.gaitsmith.internal.dsl.resolve;
