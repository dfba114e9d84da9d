/** Reads URDF into model text whose lines remember where they came from, and writes a resolved robot as URDF. */
package org.gaitsmith.internal.dsl.urdf;
