/** Writes and reads the log of a run on hardware. */
package org.gaitsmith.runtime.internal.log;
