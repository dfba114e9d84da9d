package org.gaitsmith.lab.internal.verdict;

import java.util.Optional;
import java.util.OptionalDouble;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Sole;

/** Watches for the beginning of a fall: the ZMP comes to the edge of the support and the soles tip, or the body sinks. */
public final class Footing {
    /** The ZMP is at the edge within this share of a sole's shorter side. */
    private static final double EDGE = 0.05;

    /** A sole that rings on its springs tilts by less. */
    private static final double TIPPED = Math.toRadians(2);

    /** A sole that lies across the edge of a board tilts by less. */
    private static final double UPENDED = Math.toRadians(8);

    /** How far the CoM strays from its plan before the body counts as going down, as a share of its height. */
    private static final double STRAYED = 0.15;

    /** A robot that has not tipped for so many time constants of the pendulum has recovered. */
    private static final double RECOVERY = 3;

    private final Gait gait;
    private final double edge;
    private double lastInside;
    private double lastOnPlan;
    private double lastTipped = Double.NEGATIVE_INFINITY;
    private double left = Double.NaN;
    private Snapshot latest;

    public Footing(Gait gait) {
        this.gait = gait;
        Sole sole = gait.stance().left().sole().orElseThrow();
        edge = EDGE * Math.min(sole.length(), sole.width());
    }

    public void observe(Snapshot now) {
        latest = now;
        if (now.comError() < STRAYED * gait.comHeight()) {
            lastOnPlan = now.time();
        }
        double tilt = now.leastTilt();
        if (Double.isNaN(tilt)) {
            return;
        }
        if (tilt < UPENDED && now.support().margin(now.zmp()[0], now.zmp()[1]) > edge) {
            lastInside = now.time();
            if (now.time() - lastTipped > RECOVERY / gait.omega() && lastOnPlan == now.time()) {
                left = Double.NaN;
            }
        } else if (tilt > TIPPED) {
            left = Double.isNaN(left) ? lastInside : left;
            lastTipped = now.time();
        }
    }

    /** When the ZMP came to the edge of the support, if the robot has not stood firm for long since. */
    public OptionalDouble zmpLeft() {
        return Double.isNaN(left) ? OptionalDouble.empty() : OptionalDouble.of(left);
    }

    /** When the trouble that the robot is in began. */
    public double onset() {
        return Math.min(lastOnPlan, zmpLeft().orElse(lastOnPlan));
    }

    /** Why the robot could not stay as it is without another step; empty if it could. */
    public Optional<String> tipping() {
        double tilt = latest.leastTilt();
        if (Double.isNaN(tilt)) {
            return Optional.of("no sole touches the ground");
        }
        double margin = latest.support()
                .margin(latest.capturePoint().x(), latest.capturePoint().y());
        if (margin < 0) {
            return Optional.of("the capture point is " + Figures.length(-margin) + " outside the support");
        }
        return tilt > UPENDED ? Optional.of("the soles are tilted by " + Figures.angle(tilt)) : Optional.empty();
    }
}
