/**
 * The resolved model: immutable records in SI units, with every name looked up and every default filled in. It is all
 * that the generator and the simulator know of a file, and it depends on nothing.
 */
package org.gaitsmith.internal.model;
