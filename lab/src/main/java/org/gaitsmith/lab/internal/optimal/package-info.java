/** Gait optimisation by direct collocation. */
package org.gaitsmith.lab.internal.optimal;
