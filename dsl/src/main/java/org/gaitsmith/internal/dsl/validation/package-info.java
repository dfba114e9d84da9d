/**
 * Gives the resolver's diagnostics to Xtext's and EMF's own validation, for programs that load a model into a resource
 * set.
 */
package org.gaitsmith.internal.dsl.validation;
