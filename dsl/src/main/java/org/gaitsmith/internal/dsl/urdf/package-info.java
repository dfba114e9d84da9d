/** Reads URDF, with a warning for whatever a slip in it would lose, and writes a resolved robot as URDF. */
package org.gaitsmith.internal.dsl.urdf;
