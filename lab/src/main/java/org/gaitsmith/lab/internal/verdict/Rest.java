package org.gaitsmith.lab.internal.verdict;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Vector3;

/** Sees whether the body has been still for a while. What the controller plans or believes plays no part. */
public final class Rest {
    /** For how many seconds the body has to be still. */
    public static final double WINDOW = 2;

    /** How many seconds after the last step or push that stillness has to begin. */
    public static final double DEADLINE = 5;

    /** How far the CoM and the soles may move, as a share of the CoM's height. */
    public static final double SWAY = 0.01;

    private static final double TURN = Math.toRadians(1);

    /** RMS, in rad/s. */
    private static final double JOINT_SPEED = 0.2;

    private final Gait gait;
    private final Deque<Snapshot> window = new ArrayDeque<>();

    public Rest(Gait gait) {
        this.gait = gait;
    }

    public void observe(Snapshot now) {
        window.add(now);
        while (window.peek().time() < now.time() - WINDOW) {
            window.remove();
        }
    }

    /** What has moved too much within the window; empty at rest. */
    public Optional<String> motion() {
        double sway = spread(Snapshot::com);
        double creep = Math.max(
                spread(each -> each.feet().get(0).pose().translation()),
                spread(each -> each.feet().get(1).pose().translation()));
        double turn = Math.max(
                spread(each -> each.trunk().column(0)),
                spread(each -> each.trunk().column(2)));
        if (creep > SWAY * gait.comHeight()) {
            return Optional.of("a sole moved by " + Figures.length(creep));
        }
        if (sway > SWAY * gait.comHeight()) {
            return Optional.of("the CoM swayed by " + Figures.length(sway));
        }
        if (turn > TURN) {
            return Optional.of("the trunk turned by " + Figures.angle(turn));
        }
        return IntStream.range(0, gait.robot().coordinates().size())
                .filter(joint -> rmsSpeed(joint) > JOINT_SPEED)
                .mapToObj(joint ->
                        Wording.quote(gait.robot().coordinates().get(joint).name()) + " kept moving")
                .findFirst();
    }

    private double spread(Function<Snapshot, Vector3> point) {
        List<Vector3> points = window.stream().map(point).toList();
        return IntStream.range(0, 3)
                .mapToObj(axis ->
                        points.stream().mapToDouble(each -> each.get(axis)).summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElseThrow();
    }

    private double rmsSpeed(int joint) {
        return Math.sqrt(window.stream()
                .mapToDouble(each -> each.jointSpeeds()[joint] * each.jointSpeeds()[joint])
                .average()
                .orElse(0));
    }
}
