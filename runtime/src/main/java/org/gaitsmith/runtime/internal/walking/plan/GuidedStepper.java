package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.route.Mark;
import org.gaitsmith.runtime.internal.walking.route.Route;
import org.gaitsmith.runtime.internal.walking.route.StepReach;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.internal.walking.state.Guidance;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/**
 * A reactive stepper that can follow a route. A step that has a mark keeps to it, and clears what lies before it. If a push
 * on open ground is too much for that, the rest of the step only catches the robot, and the route goes on from there.
 */
public final class GuidedStepper extends ReactiveStepper {
    /** A step gives up its mark if it would have to land this many legs from it. */
    private static final double STUMBLE = 0.12;

    /** So many time constants of the pendulum before the touchdown, it is too late for that. */
    private static final double TOO_LATE = 0.5;

    /** In time constants of the pendulum: the lean before a walk. */
    private static final double LEANING = 1.3;

    /** The share of the gait's height by which a foot is lifted on even ground. */
    private static final double LEVEL_LIFT = 0.8;

    /** After a touchdown: the time constants for which the body is waited for, and the share of double support that may be skipped. */
    private static final double PATIENCE = 0.5;

    private static final double HURRY = 0.6;

    private final Biped biped;
    private final Route route;
    private final Forecast forecast;
    private final MarkedStep marked;
    private final Clearance clearance;
    private final SupportRegion axes;
    private final Foothold liftOff = new Foothold();
    private final double[] planned = new double[3];
    private final double usualDoubleSupport;
    private boolean guided;
    private boolean level;
    private double firstHeading;
    private double patience;

    public GuidedStepper(Biped biped, LegReach leg, Limits limits, StepReach reach) {
        super(biped, leg, limits);
        this.biped = biped;
        route = new Route(biped, reach);
        forecast = new Forecast(biped, leg, route);
        marked = new MarkedStep(biped, route, forecast);
        clearance = new Clearance(biped, reach, /* stiff= */ false);
        axes = new SupportRegion(biped.sole());
        usualDoubleSupport = doubleSupport;
    }

    @Override
    Guidance guidance() {
        return route;
    }

    @Override
    void restart() {
        super.restart();
        guided = false;
    }

    @Override
    void advance(boolean mayStart, Estimate estimate, Demand demand) {
        stepsLeft = route.leads() ? 0 : stepsLeft;
        super.advance(mayStart, estimate, demand);
        if (mode == Mode.STEPPING) {
            route.step(1 - side(), guided ? route.mark(0).place : next.landing);
        } else {
            guided = false;
            route.stand(feet, mode == Mode.LEANING);
        }
    }

    @Override
    boolean wantsSteps() {
        return super.wantsSteps() || route.wantsSteps();
    }

    @Override
    int firstSupport() {
        if (!route.leads()) {
            return super.firstSupport();
        }
        int support = route.firstSupport();
        route.plan(support, feet, 0);
        forecast.begin(feet[support], feet[1 - support], ground);
        guided = true;
        return support;
    }

    @Override
    void lean() {
        if (!route.leads() || route.count() == 0 || route.mark(0).side == side()) {
            super.lean();
            return;
        }
        double growth = Math.exp(Math.max(LEANING - omega * time, 0.2));
        for (int axis = 0; axis < 2; axis++) {
            pressure[axis] = (dcm[axis] * growth - forecast.dcm(axis, 0)) / (growth - 1);
        }
        axes.set(supportFoot(), otherFoot());
        axes.clamp(pressure);
    }

    /** A route may end with one foot ahead of the other. */
    @Override
    boolean mayRest(boolean caught, boolean closed) {
        return route.leads() ? caught && !route.wantsSteps() && (guided || closed) : super.mayRest(caught, closed);
    }

    @Override
    void beginStep(int support, double elapsed) {
        super.beginStep(support, elapsed);
        guided = route.leads();
        if (!guided) {
            route.stepBlindly(support, feet, 0);
            doubleSupport = usualDoubleSupport;
            otherFoot().tilt(0, 0);
            return;
        }
        route.plan(support, feet, 0);
        route.commit();
        Mark mark = route.mark(0);
        forecast.begin(supportFoot(), otherFoot(), ground);
        marked.begin();
        doubleSupport = forecast.doubleSupport(mark.duration);
        liftOff.set(otherFoot());
        firstHeading = commanded.yaw;
        patience = elapsed > 0 ? 0 : PATIENCE / omega;
        double edge = route.reach().heights().edge();
        level = !supportFoot().isTilted() && !mark.place.isTilted() && Math.abs(mark.place.z - supportFoot().z) <= edge;
        clearance.shape(liftOff, supportFoot(), mark.place, mark.ridge);
        if (!level) {
            Arrays.fill(ground.slope, 0);
        }
        reference.reset();
    }

    @Override
    void step(Estimate estimate) {
        Foothold support = supportFoot();
        if (guided) {
            synchronise(estimate);
            double stray = marked.replan(estimate.com, dcm, support, time, clearance.needed);
            guided = stray < STUMBLE * leg.length()
                    || omega * (marked.duration - time) < TOO_LATE
                    || !level
                    || clearance.needed
                    || !route.mark(0).open;
            axes.set(support, support);
            // Whatever takes over from the route goes on at its speed.
            reference.speeds[0] = axes.along(support.x - liftOff.x, support.y - liftOff.y) / route.mark(0).duration;
        }
        if (!guided) {
            super.step(estimate);
            return;
        }
        next.duration = marked.duration;
        next.landing.set(marked.landing);
        next.landing.z += ground.rise(marked.landing.x - support.x, marked.landing.y - support.y);
        otherShare = time < doubleSupport ? 1 - time / doubleSupport : 0;
        forecast.pressure(time, planned);
        System.arraycopy(planned, 0, pressure, 0, 2);
        axes.add(pressure, marked.pressure[0], marked.pressure[1]);
        double share = Math.min(1, time / next.duration);
        commanded.setBetween(support, next.landing, 0.5);
        commanded.yaw = firstHeading + share * (commanded.yaw - firstHeading);
        enter(phaseNow());
        if (isSwinging()) {
            swingFoot(estimate);
        }
    }

    /** A foot that lands early waits unloaded for the body, and one that is late takes the load sooner. */
    private void synchronise(Estimate estimate) {
        if (patience > 0) {
            double lead = marked.lead(estimate.com, dcm, supportFoot());
            patience = lead < -period ? patience - period : 0;
            time = Checks.clamp(lead, 0, HURRY * doubleSupport);
        }
    }

    private void swingFoot(Estimate estimate) {
        double elapsed = time - doubleSupport;
        double remaining = next.duration - time;
        if (level) {
            ground.feel(estimate.soles[side()]);
        }
        if (clearance.needed) {
            swing.advance(next.landing, clearance, elapsed, remaining);
        } else {
            swing.advance(next.landing, LEVEL_LIFT * biped.pace().height(), elapsed, remaining);
        }
        otherFoot().setBetween(liftOff, next.landing, Math.min(1, 1.5 * elapsed / (elapsed + remaining)));
        otherFoot().set(swing.place[0], swing.place[1], swing.place[2], swing.place[3]);
    }

    @Override
    void followGround(Estimate estimate) {
        if (guided && mode == Mode.STEPPING && (!level || clearance.needed)) {
            forecast.lift(time, ground);
        } else {
            super.followGround(estimate);
        }
    }

    @Override
    void zmp(double[] zmp) {
        super.zmp(zmp);
        zmp[2] = guided && mode == Mode.STEPPING ? planned[2] : zmp[2];
    }

    @Override
    void react(Estimate estimate, Plan plan) {
        super.react(estimate, plan);
        plan.onMarks = route.leads();
        boolean marks = guided && mode == Mode.STEPPING;
        plan.heelOff[side()] = marks ? forecast.heelOff(time) : 0;
        plan.heelOff[1 - side()] =
                marks && supportFoot().z < liftOff.z - route.reach().heights().edge() ? 1 : 0;
    }

    @Override
    boolean isAtRest() {
        return super.isAtRest() && !route.wantsSteps();
    }
}
