/** Reference motions in joint space: splines through key frames, and blends between references. */
package org.gaitsmith.runtime.internal.trajectory;
