/**
 * The templates that construct a controller: one for each stage of the walking pipeline, with a case for each part that
 * a model can choose, and one for Jacobi compensation.
 */
package org.gaitsmith.internal.generator.pipeline;
