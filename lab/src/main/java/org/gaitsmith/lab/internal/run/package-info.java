/** Runs one controller in one scenario: gives the orders, steps the physics, and judges the result. */
package org.gaitsmith.lab.internal.run;
