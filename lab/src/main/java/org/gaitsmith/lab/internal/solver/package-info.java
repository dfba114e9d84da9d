/** Nonlinear programs over an expression graph, solved by Ipopt. */
package org.gaitsmith.lab.internal.solver;
