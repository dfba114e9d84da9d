package org.gaitsmith.runtime.internal.walking.route;

import org.gaitsmith.runtime.internal.math.Rotations;
import org.gaitsmith.runtime.internal.walking.state.Foothold;

/**
 * Where the feet are among the user's places. A stepper's own frame turns when a foot slips, so the two are pinned together
 * at the supporting foot, and turned by what the IMU has seen. Heights are those that the feet were sent to.
 */
final class Odometry {
    /** By side. A foot in the air is where it is to land. */
    final Mark[] feet = {new Mark(), new Mark()};

    private double x;
    private double y;
    private double turn;
    private double cos = 1;
    private double sin;

    void reset(double apart) {
        x = 0;
        y = 0;
        turn = 0;
        cos = 1;
        sin = 0;
        for (int side = 0; side < 2; side++) {
            feet[side].begin(side);
            feet[side].place.set(0, feet[side].outwards() * apart / 2, 0, 0);
            feet[side].place.tilt(0, 0);
        }
    }

    void pin(Foothold support, double slip) {
        double pinnedX = x + cos * support.x - sin * support.y;
        double pinnedY = y + sin * support.x + cos * support.y;
        turn += Rotations.wrap(slip - turn);
        cos = Math.cos(turn);
        sin = Math.sin(turn);
        x = pinnedX - cos * support.x + sin * support.y;
        y = pinnedY - sin * support.x - cos * support.y;
    }

    void see(int side, Foothold own) {
        Foothold foot = feet[side].place;
        foot.set(x + cos * own.x - sin * own.y, y + sin * own.x + cos * own.y, foot.z, own.yaw + turn);
    }

    /** Takes a foothold into the stepper's frame, in which the ground is higher by a lift. */
    void toStepper(Foothold foot, double lift) {
        double slopeX = foot.slopeX;
        foot.set(
                cos * (foot.x - x) + sin * (foot.y - y),
                cos * (foot.y - y) - sin * (foot.x - x),
                foot.z + lift,
                foot.yaw - turn);
        foot.slopeX = cos * slopeX + sin * foot.slopeY;
        foot.slopeY = cos * foot.slopeY - sin * slopeX;
    }
}
