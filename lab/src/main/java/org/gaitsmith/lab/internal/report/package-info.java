/** Writes a run as an HTML page, as CSV and as JSON. */
package org.gaitsmith.lab.internal.report;
