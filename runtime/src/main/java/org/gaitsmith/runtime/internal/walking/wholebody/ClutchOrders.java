package org.gaitsmith.runtime.internal.walking.wholebody;

import org.gaitsmith.runtime.internal.joints.ClutchDrive;

/** What the clutches of the supporting leg and of the other are told in a phase, and the seconds that a change takes. */
public record ClutchOrders(int supportMode, double supportBlend, int otherMode, double otherBlend) {
    /** Extension and flexion are signs, for a joint that extends towards greater angles. */
    public static final int EXTENSION = ClutchDrive.POSITIVE;

    public static final int FLEXION = ClutchDrive.NEGATIVE;
    public static final int FREE = ClutchDrive.FREE;
    public static final int EITHER = ClutchDrive.EITHER;

    /** For a robot without clutches. */
    public static final ClutchOrders NONE = new ClutchOrders(EITHER, 0, EITHER, 0);

    void give(Servos.Clutch clutch, int supportSide) {
        boolean supports = clutch.side() == supportSide;
        int mode = supports ? supportMode : otherMode;
        clutch.drive()
                .order(
                        clutch.extension() == 0 || mode == EITHER ? EITHER : mode * clutch.extension(),
                        supports ? supportBlend : otherBlend);
    }
}
