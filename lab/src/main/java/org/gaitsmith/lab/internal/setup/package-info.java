/** From an imported robot to a walking one: legs, soles, stance, and the search for a gait that it walks. */
package org.gaitsmith.lab.internal.setup;
