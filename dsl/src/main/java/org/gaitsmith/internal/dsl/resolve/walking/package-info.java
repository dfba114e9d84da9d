/** Resolves a walking controller: the choice for each stage of the pipeline, and what changes by phase. */
package org.gaitsmith.internal.dsl.resolve.walking;
