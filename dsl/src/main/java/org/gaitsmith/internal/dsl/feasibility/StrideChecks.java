package org.gaitsmith.internal.dsl.feasibility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.gaitsmith.internal.dsl.feasibility.Stride.Demand;
import org.gaitsmith.internal.dsl.feasibility.Stride.Limit;
import org.gaitsmith.internal.dsl.feasibility.Stride.Pace;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Sole;

/**
 * Words what a rehearsed stride is too much for. If a smaller step would do, the warning is the step's and says how small;
 * if not, it is the joint's or the sole's.
 */
public final class StrideChecks {
    /** The leg is then within 0.4 % of its full length, which any sag or error uses up. */
    private static final double STRAIGHT = Math.toRadians(10);

    /** A joint that rests on a limit is not beyond it. */
    private static final double ROUNDING = 1e-4;

    /** A sole that only just holds the ZMP leaves nothing to balance with. */
    private static final double ROOM = 3;

    private static final double SHUFFLE = 0.25;
    private static final int BISECTIONS = 7;

    /** A way to step, and the gait's setting for it. */
    private enum Direction {
        FORWARD("length", "a step forward"),
        SIDEWAYS("sideways", "a step sideways"),
        TURN("turn", "a turning step");

        private final String setting;
        private final String noun;

        Direction(String setting, String noun) {
            this.setting = setting;
            this.noun = noun;
        }
    }

    private final Gait gait;
    private final StrideRehearsal rehearsal;
    private final Map<Pace, Stride> strides = new HashMap<>();
    private final List<Concern> concerns = new ArrayList<>();

    /** Each fault is told once, for the first direction that has it. */
    private final Set<Object> told = new HashSet<>();

    private StrideChecks(Gait gait) {
        this.gait = gait;
        rehearsal = new StrideRehearsal(gait);
    }

    /** Rehearses each part of a pace by itself. Jumps and ballistic gaits have other patterns, and get no warnings. */
    public static List<Concern> of(Gait gait, Pace most) {
        if (gait.jump().isPresent() || gait.ballistic()) {
            return List.of();
        }
        StrideChecks checks = new StrideChecks(gait);
        checks.check(Direction.FORWARD, new Pace(most.forward(), 0, 0));
        for (int side = 1; side >= -1; side -= 2) {
            if (most.sideways() > 0) {
                checks.check(Direction.SIDEWAYS, new Pace(0, side * most.sideways(), 0));
            }
            if (most.turn() > 0) {
                checks.check(Direction.TURN, new Pace(0, 0, side * most.turn()));
            }
        }
        return checks.concerns;
    }

    private Stride stride(Pace pace) {
        return strides.computeIfAbsent(pace, rehearsal::play);
    }

    private void check(Direction direction, Pace pace) {
        // Near a straight knee all other figures run away, and would only hide the cause.
        if (stride(pace).kneeBend() < STRAIGHT) {
            if (told.add("knee")) {
                straightKnee(direction, pace);
            }
            return;
        }
        for (Limit limit : Limit.values()) {
            for (List<Integer> twins : twins()) {
                Predicate<Stride> within = stride -> worst(stride, twins, limit).share(limit) <= 1 + ROUNDING;
                // Slower steps spare every joint, so only the fastest is named.
                boolean named = limit != Limit.SPEED
                        || twins.contains(
                                stride(pace).joints().indexOf(stride(pace).worst(limit)));
                if (named && !within.test(stride(pace)) && told.add(List.of(limit, twins))) {
                    beyondLimit(direction, pace, limit, twins, usefulStep(direction, pace, within));
                }
            }
        }
        if (direction == Direction.FORWARD) {
            checkSoles(pace);
        }
    }

    /** A step sideways takes the ZMP across the sole only briefly, which a walker may ride out. */
    private void checkSoles(Pace pace) {
        for (Limb leg : gait.robot().legs()) {
            Sole sole = leg.sole().orElseThrow();
            Predicate<Stride> fits =
                    stride -> 2 * stride.zmpAlong() <= sole.length() && 2 * stride.zmpAcross() <= sole.width();
            if (!fits.test(stride(pace))) {
                smallSole(stride(pace), sole, usefulStep(Direction.FORWARD, pace, fits));
                return;
            }
        }
    }

    /** The places in a stride's joints, with those of like legs in pairs. */
    private List<List<Integer>> twins() {
        int left = gait.stance().left().coordinates().size();
        int right = gait.stance().right().coordinates().size();
        List<List<Integer>> twins = new ArrayList<>();
        for (int joint = 0; joint < (left == right ? left : left + right); joint++) {
            twins.add(left == right ? List.of(joint, left + joint) : List.of(joint));
        }
        return twins;
    }

    /** The left one, unless the right one is worse by more than rounding. */
    private static Demand worst(Stride stride, List<Integer> twins, Limit limit) {
        Demand first = stride.joints().get(twins.get(0));
        Demand last = stride.joints().get(twins.get(twins.size() - 1));
        return last.share(limit) > first.share(limit) * (1 + ROUNDING) ? last : first;
    }

    /** A step forward that must shrink to a shuffle is not the cause. */
    private Optional<String> usefulStep(Direction direction, Pace pace, Predicate<Stride> test) {
        return smallerStep(direction, pace, direction == Direction.FORWARD ? SHUFFLE : 0, test);
    }

    /** As a remedy: the largest step that passes a test, if the least share of the pace does. */
    private Optional<String> smallerStep(Direction direction, Pace pace, double least, Predicate<Stride> test) {
        double passes = least;
        double fails = 1;
        Predicate<Stride> sound = test.and(stride -> stride.kneeBend() >= STRAIGHT);
        if (!sound.test(stride(pace.times(least)))) {
            return Optional.empty();
        }
        for (int round = 0; round < BISECTIONS; round++) {
            double share = (passes + fails) / 2;
            if (sound.test(stride(pace.times(share)))) {
                passes = share;
            } else {
                fails = share;
            }
        }
        double size = passes * Math.abs(pace.forward() + pace.sideways() + Math.toDegrees(pace.turn()));
        return size == 0
                ? Optional.empty()
                : Optional.of("keep 'step " + direction.setting + "' under " + Figures.atMost(size)
                        + (direction == Direction.TURN ? " deg" : " m"));
    }

    private void straightKnee(Direction direction, Pace pace) {
        Optional<String> smaller = smallerStep(direction, pace, 0, stride -> true);
        Stride stride = stride(pace);
        String legs = "legs of " + Figures.about(gait.legLength()) + " m from hip to sole, with the hips "
                + Figures.about(gait.hipHeight()) + " m high";
        concerns.add(new Concern(
                gait,
                smaller.isPresent() ? direction.setting : "com",
                (smaller.isPresent() ? direction.noun + " is too long for " : "no step is in reach of ") + legs
                        + ": it straightens a knee"
                        + (stride.reached() ? " to within " + Figures.degrees(stride.kneeBend()) : "") + "; "
                        + smaller.map(step -> step + ", or ").orElse("narrow the 'step width', or ")
                        + "lower the centre of mass"));
    }

    private void beyondLimit(
            Direction direction, Pace pace, Limit limit, List<Integer> twins, Optional<String> smaller) {
        Demand demand = worst(stride(pace), twins, limit);
        Coordinate joint = demand.joint();
        Limits limits = joint.limits();
        boolean turns = joint.type().turns();
        String name = Wording.quote(joint.name());
        String fault;
        String remedy;
        if (limit == Limit.RANGE) {
            boolean above = demand.highest() - limits.upper() > limits.lower() - demand.lowest();
            double scale = turns ? Math.toDegrees(1) : 1;
            double needed = scale * (above ? demand.highest() : demand.lowest());
            String unit = turns ? " deg" : " m";
            fault = " takes " + name + " to " + Figures.atLeast(needed) + unit + ", beyond its position limit of "
                    + Figures.about(scale * (above ? limits.upper() : limits.lower())) + unit;
            remedy = "widen its 'limits', or change the stance, 'step width' or 'step height'";
        } else if (limit == Limit.SPEED) {
            String unit = turns ? " rad/s" : " m/s";
            fault = " moves " + name + " at " + Figures.atLeast(demand.speed()) + unit + ", beyond its speed limit of "
                    + Figures.about(limits.speed()) + unit;
            remedy = "raise its 'speed', or make the phases about " + Figures.atLeast(demand.share(limit))
                    + " times as long";
        } else {
            String unit = turns ? " N*m" : " N";
            fault = " needs " + Figures.atLeast(demand.effort()) + unit + " of " + name
                    + ", beyond its effort limit of " + Figures.about(limits.effort()) + unit;
            remedy = "raise its 'effort', lighten the robot, or choose a stance that loads the joint less";
        }
        for (int twin : twins) {
            Demand other = stride(pace).joints().get(twin);
            if (other != demand && other.share(limit) > 1 + ROUNDING) {
                fault += ", and " + Wording.quote(other.joint().name()) + " is beyond its own";
            }
        }
        concerns.add(placed(
                direction,
                gait.robot().tree().get(joint.link()).joint(),
                limit == Limit.RANGE ? "limits" : limit == Limit.SPEED ? "speed" : "effort",
                fault,
                smaller,
                remedy));
    }

    private void smallSole(Stride stride, Sole sole, Optional<String> smaller) {
        Direction direction = Direction.FORWARD;
        boolean along = stride.zmpAlong() / sole.length() > stride.zmpAcross() / sole.width();
        double reach = along ? stride.zmpAlong() : stride.zmpAcross();
        if (!Double.isFinite(reach)) {
            concerns.add(new Concern(
                    gait,
                    "height",
                    direction.noun + " swings a leg so fast that the other foot leaves the ground;"
                            + " make the swing longer, or the 'step height' lower"));
            return;
        }
        concerns.add(placed(
                direction,
                sole.frame(),
                "",
                " takes the ZMP off the sole: the swinging leg moves it " + Figures.about(reach) + " m "
                        + (along ? "along" : "across") + " a sole whose edge is "
                        + Figures.about((along ? sole.length() : sole.width()) / 2) + " m from its centre",
                smaller,
                "make the swing longer, or the sole at least "
                        + Figures.atLeast(Math.max(sole.length(), ROOM * 2 * stride.zmpAlong())) + " m by "
                        + Figures.atLeast(Math.max(sole.width(), ROOM * 2 * stride.zmpAcross())) + " m"));
    }

    private Concern placed(
            Direction direction, Object part, String setting, String fault, Optional<String> smaller, String remedy) {
        return smaller.map(step ->
                        new Concern(gait, direction.setting, direction.noun + fault + "; " + step + ", or " + remedy))
                .orElseGet(() -> new Concern(part, setting, direction.noun + fault + "; " + remedy));
    }
}
