/** Reads MuJoCo's MJCF as its compiler does, naming what a model cannot hold, and writes a resolved robot as MJCF. */
package org.gaitsmith.internal.dsl.mjcf;
