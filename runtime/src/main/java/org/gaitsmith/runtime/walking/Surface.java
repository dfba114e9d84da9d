package org.gaitsmith.runtime.walking;

import org.gaitsmith.runtime.internal.math.Checks;

/**
 * A flat piece of ground, such as a tread, a ramp or a stone, in the walk's frame and in SI units. Seen from above it is
 * a rectangle, whose length lies along its yaw.
 *
 * @param x the place of its centre, with y and z
 * @param roll its tilt, with the pitch, as for a {@link Footstep} that lies on it along its length
 */
public record Surface(
        double x, double y, double z, double length, double width, double yaw, double roll, double pitch) {
    /** @throws IllegalArgumentException unless all is finite, the sides are above zero, and the tilts under a right angle */
    public Surface {
        Checks.finite(x, y, z);
        Checks.finite(roll, pitch, yaw);
        Checks.positive(length, "a surface's length");
        Checks.positive(width, "a surface's width");
        if (Math.max(Math.abs(roll), Math.abs(pitch)) >= Math.PI / 2) {
            throw new IllegalArgumentException("a surface must face up; its roll and pitch are in rad");
        }
    }
}
