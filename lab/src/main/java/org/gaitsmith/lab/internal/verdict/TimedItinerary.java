package org.gaitsmith.lab.internal.verdict;

import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.internal.model.WholeBody;

/**
 * What orders add up to for a controller that chooses its own steps: the ordered speeds over time, reached at the
 * gait's acceleration. The clock starts with the first step, or when that is overdue.
 */
final class TimedItinerary extends Itinerary {
    /** For a user's own controller, which is given its orders as they come. It is finite, since a step may take no time. */
    private static final double AT_ONCE = 1e9;

    private final double acceleration;
    private Vector3 reached = Vector3.ZERO;
    private boolean moving;
    private double now;
    private double lastStep;

    TimedItinerary(WalkingController controller, int count) {
        super(controller, count);
        acceleration = controller.wholeBody() instanceof WholeBody.Java ? AT_ONCE : gait.acceleration();
    }

    @Override
    double fastestBackwards() {
        return controller.wholeBody() instanceof WholeBody.Java ? 1 : 0.5;
    }

    @Override
    public void stepBegins(double time, boolean leftSwings) {
        if (walking) {
            addStep();
        }
        lastStep = time;
    }

    @Override
    void addStep() {
        moving = true;
        steps++;
        stepsSince++;
        walking &= steps < count;
    }

    @Override
    public void elapse(double time) {
        double step = time - now;
        now = time;
        moving |= walking && time > since + LEAD_IN / gait.omega();
        boolean counted = count < Integer.MAX_VALUE;
        double left = !moving
                ? 0
                : !walking && steps < count
                        ? 0
                        : !counted
                                ? Double.POSITIVE_INFINITY
                                : Math.max(0, (count - steps) * gait.stepTime() - (time - lastStep));
        reached = new Vector3(
                approach(0, acceleration, left, step),
                approach(1, acceleration, left, step),
                approach(2, acceleration / gait.comHeight(), left, step));
        moving &= walking || reached.norm() > 0;
        travel(reached.times(step));
        pace = reached.times(gait.stepTime());
    }

    private double approach(int axis, double rate, double timeLeft, double step) {
        double most = timeLeft == 0 ? 0 : rate * timeLeft;
        double goal = Math.max(-most, Math.min(most, speeds.get(axis)));
        return Math.max(reached.get(axis) - rate * step, Math.min(reached.get(axis) + rate * step, goal));
    }

    @Override
    public boolean isUpToSpeed() {
        return reached.minus(speeds).norm() < 1e-9;
    }

    @Override
    public boolean isUnderWay() {
        return walking || moving;
    }

    @Override
    boolean allows(int taken, int spoilt, boolean catches) {
        return 2 * (taken + spoilt) >= steps - 1 && (steps > 0 || taken == 0 || catches);
    }
}
