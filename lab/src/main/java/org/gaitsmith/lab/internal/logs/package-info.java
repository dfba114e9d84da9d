/** Turns the log of a run on hardware into a report. */
package org.gaitsmith.lab.internal.logs;
