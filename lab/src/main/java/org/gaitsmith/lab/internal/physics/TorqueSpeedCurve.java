package org.gaitsmith.lab.internal.physics;

import org.gaitsmith.internal.model.Limits;

/** What a drive can give: its whole effort to brake, and to drive up to 80 % of its speed limit; nothing beyond that limit. */
public record TorqueSpeedCurve(Limits limits) {
    /** The share of the speed limit over which a driving torque dies away. */
    private static final double FADE = 0.2;

    /** The same for a drive without an effort limit, which all but stops at its speed limit. */
    private static final double CUT_OFF = 1e-3;

    /** Whether a torque is all that the drive can give, because it is so near its speed limit. */
    public boolean isSpent(double speed, double torque) {
        double left = (1 - Math.abs(speed) / limits.speed()) / FADE;
        return left < 1 && torque * Math.signum(speed) >= 0.99 * left * limits.effort();
    }

    /** The ramp that the drive follows about a speed: the one that is asked of it, or the curve's falling part. */
    Ramp limit(Ramp asked, double speed) {
        boolean limited = Double.isFinite(limits.effort());
        double share = limited ? FADE : CUT_OFF;
        double way = Math.signum(speed);
        if (Math.abs(speed) <= (1 - share) * limits.speed() || way * asked.at(speed) <= 0) {
            return asked;
        }
        double full = way * (limited ? limits.effort() : way * asked.at(0));
        Ramp fading =
                new Ramp(full / share, way * full / (share * limits.speed()), Math.min(0, full), Math.max(0, full));
        return way * fading.at(speed) < way * asked.at(speed) ? fading : asked;
    }
}
