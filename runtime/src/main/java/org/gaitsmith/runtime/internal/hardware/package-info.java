/** The real-time loop on a robot: pacing, ramps, guards, safe states and the buses' conversions. */
package org.gaitsmith.runtime.internal.hardware;
