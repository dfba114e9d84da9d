package org.gaitsmith.lab.internal.emulator;

import org.gaitsmith.runtime.internal.math.Checks;

/** The point that a servo really pulls towards: it follows the goal within a speed and an acceleration, of which zero means no limit. */
final class Profile {
    private double position;
    private double speed;

    void restAt(double count) {
        position = count;
        speed = 0;
    }

    double advance(double goal, double fastest, double acceleration, double period) {
        double left = Math.abs(goal - position);
        double allowed = Math.min(left / period, fastest > 0 ? fastest : Double.POSITIVE_INFINITY);
        double wanted = Math.copySign(
                acceleration > 0 ? Math.min(allowed, Math.sqrt(2 * acceleration * left)) : allowed, goal - position);
        speed = acceleration > 0
                ? Checks.clamp(wanted, speed - acceleration * period, speed + acceleration * period)
                : wanted;
        position += speed * period;
        return position;
    }
}
