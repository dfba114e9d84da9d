package org.gaitsmith.runtime.internal.walking.plan;

import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Foothold;

/**
 * One horizontal axis of Choi et al.'s pattern (III): in double support the CoM moves evenly, over its own ZMP; in single
 * support it is a linear inverted pendulum on the foot.
 *
 * <p>The paper solves the periodic case. Here each stretch starts from the state that the last one left, and shifts its
 * ZMP by just enough to keep the pendulum bounded over the planned footholds. In steady walking that shift vanishes, and
 * (10), (11), (17) and (18) result. With a ramp, the pendulum goes on through double support, and the ZMP is continuous.
 */
final class ComPattern {
    private final int axis;
    private final double omega;
    private final Biped.Timing timing;
    private final double startTime;
    private double origin;
    private double originSpeed;
    private double originZmp;
    private double pivot;
    private double handover;
    private double landingCapture;

    /** The time of the step that is under way, over the gait's. */
    private double stretch = 1;

    private double com;
    private double speed;
    private double zmp;

    ComPattern(int axis, double omega, Biped.Timing timing, double startTime) {
        this.axis = axis;
        this.omega = omega;
        this.timing = timing;
        this.startTime = startTime;
    }

    /** The CoM glides to its capture point, where the ZMP stays. */
    void beginRest() {
        keepState();
        pivot = capturePoint();
    }

    void rest(double time) {
        double left = omega * time < 40 ? (origin - pivot) * Math.exp(-omega * time) : 0;
        com = pivot + left;
        speed = -omega * left;
        zmp = pivot;
    }

    /** On both feet, the ZMP steps a little aside, and the CoM falls towards the first support. */
    void beginStart(Foothold support, FootstepPlan plan) {
        solve(true, pivot, support, plan);
    }

    void start(double time) {
        restoreState();
        fall(pivot, 0, time);
    }

    void beginStep(Foothold support, FootstepPlan plan) {
        solve(false, support.along(axis), support, plan);
        handover = handover(support.along(axis), plan, 0);
        stretch = plan.stretch(0);
        step(timing.lead() + timing.swing());
        landingCapture = capturePoint();
        restoreState();
    }

    /** Moves the step that is under way. */
    void shift(double distance) {
        origin += distance;
        originZmp += distance;
        pivot += distance;
        handover += distance;
    }

    void restAt(double place) {
        com = place;
        speed = 0;
        zmp = place;
        beginRest();
    }

    double capturePoint() {
        return com + speed / omega;
    }

    double captureAtLanding() {
        return landingCapture;
    }

    void step(double time) {
        restoreState();
        takeStep(pivot, handover, time, stretch);
    }

    /** The time is on the gait's clock, and each of its seconds lasts as long as the scale says. */
    private void takeStep(double about, double endZmp, double time, double scale) {
        transfer(about, scale * timing.lead(), scale * Math.min(time, timing.lead()));
        if (time > timing.lead()) {
            fall(about, 0, scale * Math.min(time - timing.lead(), timing.swing()));
        }
        if (time > timing.lead() + timing.swing()) {
            transfer(endZmp, scale * timing.trail(), scale * (time - timing.lead() - timing.swing()));
        }
    }

    /** Where a ramping ZMP is at the end of a planned step on a foot. */
    private double handover(double foot, FootstepPlan plan, int step) {
        boolean last = plan.ends() && step == plan.count() - 1;
        double share = last || timing.trail() == 0 ? 0.5 : timing.trail() / (timing.trail() + timing.lead());
        return foot + share * (plan.landing(step).along(axis) - foot);
    }

    /** The miss is linear in the first pivot, so two trials find where it is zero. */
    private void solve(boolean starting, double nominal, Foothold support, FootstepPlan plan) {
        keepState();
        double here = miss(starting, nominal, support, plan);
        double further = miss(starting, nominal + 1, support, plan);
        pivot = nominal - here / (further - here);
    }

    /** How far the capture point ends from where the plan could go on from. */
    private double miss(boolean starting, double firstPivot, Foothold support, FootstepPlan plan) {
        restoreState();
        if (starting) {
            fall(firstPivot, 0, startTime);
        }
        double foot = support.along(axis);
        double endZmp = foot;
        for (int step = 0; step < plan.count(); step++) {
            endZmp = handover(foot, plan, step);
            takeStep(step == 0 && !starting ? firstPivot : foot, endZmp, timing.step(), plan.stretch(step));
            foot = plan.landing(step).along(axis);
        }
        if (!plan.ends()) {
            transfer(foot, timing.lead(), timing.lead());
        }
        return capturePoint() - (plan.ends() ? endZmp : foot);
    }

    /** Some time of a double support, in which a ramping ZMP heads for a goal. */
    private void transfer(double goal, double duration, double time) {
        if (timing.ramp() && duration > 0) {
            fall(zmp, (goal - zmp) / duration, time);
        } else {
            com += speed * time;
            zmp = com;
        }
    }

    /** The paper's (7) and (14), as a growing and a decaying exponential about a ZMP that may move evenly. */
    private void fall(double about, double zmpSpeed, double time) {
        double growth = Math.exp(omega * time);
        double growing = (com - about + (speed - zmpSpeed) / omega) / 2 * growth;
        double decaying = (com - about - (speed - zmpSpeed) / omega) / 2 / growth;
        zmp = about + zmpSpeed * time;
        com = zmp + growing + decaying;
        speed = zmpSpeed + omega * (growing - decaying);
    }

    private void keepState() {
        origin = com;
        originSpeed = speed;
        originZmp = zmp;
    }

    private void restoreState() {
        com = origin;
        speed = originSpeed;
        zmp = originZmp;
    }

    double com() {
        return com;
    }

    double zmp() {
        return zmp;
    }
}
