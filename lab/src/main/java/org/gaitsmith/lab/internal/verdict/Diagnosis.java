package org.gaitsmith.lab.internal.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.gaitsmith.internal.dsl.feasibility.Stride;
import org.gaitsmith.internal.dsl.feasibility.Tipping;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Balancing;
import org.gaitsmith.internal.model.Destination;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.internal.model.WholeBody;
import org.gaitsmith.lab.internal.verdict.Cause.Blame;

/**
 * Finds what to blame for a failed run. The suspects are tried from the root cause to the symptom: a step that is too
 * long also drives a knee to its limit, and a push makes the feet slip.
 */
public final class Diagnosis {
    /** A push is to blame from this share of what a standing robot takes; one foot takes about that. */
    private static final double HARD_PUSH = 0.3;

    /** Beyond this share of the longest step, the knees are too straight to hold the body's height. */
    private static final double LONG_STEP = 0.9;

    /** The longest period and latency together that leave a balance law in control, in time constants of the pendulum. */
    private static final double LONG_DELAY = 0.15;

    /** A sole under this share of the CoM's height leaves no room for the errors of a plan. */
    private static final double SMALL_SOLE = 0.1;

    /** A leg's joint that strays further from its command, and has effort to spare, is too soft. */
    private static final double SAG = Math.toRadians(4);

    private record Finding(Blame blame, String advice) {}

    private final WalkingController controller;
    private final Gait gait;
    private final Scenario scenario;
    private final Obedience walk;
    private final List<JointWatch> joints;
    private final Statics statics;

    public Diagnosis(Obedience walk, List<JointWatch> joints) {
        this.walk = walk;
        this.joints = joints;
        controller = walk.controller();
        gait = controller.gait();
        scenario = walk.scenario();
        statics = new Statics(gait);
    }

    /** Of a robot that fell or is falling. */
    public Cause ofFall(Footing footing) {
        double onset = footing.onset();
        return find(onset - JointWatch.memory(gait), onset, footing.zmpLeft(), OptionalDouble.of(onset));
    }

    /** Of a robot that stayed up, but did not come to rest or do as it was told. */
    public Cause ofMiss(double end) {
        return find(0, end, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** The first limit that a joint which bears on the balance met within a span of time. */
    public Optional<LimitMet> firstLimit(double from, double to) {
        return joints.stream()
                .flatMap(joint -> joint.limitsMet(from, to))
                .filter(limit -> statics.bears(limit.joint()))
                .min(Comparator.comparingDouble(LimitMet::time));
    }

    private Cause find(double from, double to, OptionalDouble zmpLeft, OptionalDouble onset) {
        Optional<LimitMet> limit = firstLimit(from, to);
        Finding finding = stance().filter(found -> onset.isPresent())
                .or(this::buckling)
                .or(() -> push(from, to, limit))
                .or(this::stepLength)
                .or(this::period)
                .or(() -> limit.map(this::limit))
                .or(() -> slip(to))
                .or(() -> library().filter(found -> onset.isEmpty()))
                .or(() -> soleSize().filter(found -> !isByTorque()))
                .or(() -> softServos(to).filter(found -> !isByTorque()))
                .or(this::surroundings)
                .orElseGet(this::gait);
        return new Cause(limit, zmpLeft, onset, finding.blame, finding.advice);
    }

    /** Such a robot catches itself with steps, so it needs neither stiff joints nor large soles. */
    private boolean isByTorque() {
        return controller.wholeBody() instanceof WholeBody.Qp;
    }

    private static Optional<Finding> blame(boolean guilty, Blame blame, Supplier<String> advice) {
        return guilty ? Optional.of(new Finding(blame, advice.get())) : Optional.empty();
    }

    private Optional<Finding> stance() {
        Vector3 com = statics.com();
        Sole sole = gait.stance().left().sole().orElseThrow();
        boolean lengthwise = Math.abs(com.x()) > sole.length() / 2;
        return blame(
                lengthwise || Math.abs(com.y()) > (gait.stance().width() + sole.width()) / 2,
                Blame.STANCE,
                () -> "the robot cannot stand in "
                        + Wording.quote(gait.stance().posture().name()) + ", where the CoM is "
                        + Figures.length(Math.abs(lengthwise ? com.x() : com.y()))
                        + (lengthwise ? com.x() > 0 ? " ahead of" : " behind" : " to the side of")
                        + " the soles' centre: check that posture, the links' 'com', and the place and pitch of the 'sole'");
    }

    /** Only a balance law can keep a robot up on servos that are softer than its weight. */
    private Optional<Finding> buckling() {
        double margin = Tipping.onBothFeet(gait.robot(), gait.stance()).margin()
                * scenario.build().stiffness()
                / scenario.build().mass();
        return blame(
                margin < 1 && !controller.hasFeedback(),
                Blame.SOFT_SERVOS,
                () -> "the servos are too soft to stand on: raise their 'stiffness' by a factor of more than "
                        + Wording.number(Numbers.round(1 / margin, 2)) + ", or choose a 'balance' law");
    }

    /** A joint that was at its limit before the push came is the weaker link, unless no robot could take that push. */
    private Optional<Finding> push(double from, double to, Optional<LimitMet> limit) {
        return scenario.pushes().stream()
                .filter(push -> push.time() <= to + 1 / gait.omega() && push.time() + push.duration() >= from)
                .filter(push -> severity(push)
                        > (limit.filter(met -> met.time() < push.time()).isPresent() ? 1 : HARD_PUSH))
                .max(Comparator.comparingDouble(this::severity))
                .map(push -> new Finding(
                        Blame.PUSH,
                        "the push of " + Figures.of(PushLimit.impulse(push), "N s") + " at " + Figures.time(push.time())
                                + (severity(push) > 1 ? " is beyond the " : " was too much, though it is within the ")
                                + Figures.of(PushLimit.impulse(push) / severity(push), "N s")
                                + " that both feet can take standing: push less, or "
                                + (!controller.hasFeedback()
                                        ? "choose a 'balance' law"
                                        : controller.stepReach() > 0
                                                ? "raise the 'reach' of its steps"
                                                : controller.balancing() instanceof Balancing.Dcm
                                                        ? "make the steps shorter and quicker"
                                                        : "add 'adjust steps'")));
    }

    private double severity(Scenario.Push push) {
        double angle =
                Math.atan2(push.force().y(), push.force().x()) - walk.ordered().heading();
        return PushLimit.impulse(push) / PushLimit.standing(gait, angle, push.duration());
    }

    private Optional<Finding> stepLength() {
        double longest = LONG_STEP * statics.longestStep();
        double step = Math.abs(walk.ordered().pace().forward());
        return blame(
                controller.replay().isEmpty() && controller.followsPattern() && step > longest,
                Blame.STEP_LENGTH,
                () -> "a step of " + Figures.length(step) + " is too long for legs of "
                        + Figures.length(statics.legLength()) + ": keep 'step length' well under "
                        + Figures.length(longest) + ", or bend the knees more");
    }

    private Optional<Finding> period() {
        double longest = LONG_DELAY / gait.omega();
        double latency = scenario.build().latency();
        return blame(
                controller.period() + latency > longest,
                Blame.PERIOD,
                () -> "the period of " + Figures.of(1000 * controller.period(), "ms")
                        + (latency > 0 ? " with a latency of " + Figures.of(1000 * latency, "ms") : "")
                        + " is too long for a robot of this size: keep 'every'"
                        + (latency > 0 ? " and 'latency' together" : "")
                        + " under " + Figures.of(Math.floor(1000 * longest), "ms"));
    }

    private Finding limit(LimitMet met) {
        String need = needed(met)
                .map(value -> "about " + met.spell(value) + " is needed")
                .orElse("this run needs more");
        return new Finding(
                Blame.JOINT_LIMIT,
                need
                        + switch (met.kind()) {
                            case POSITION ->
                                ": widen the joint's 'limits', or change the stance or the size of the steps";
                            case SPEED -> ": raise the joint's 'speed', or take slower, shorter or lower steps";
                            case EFFORT -> ": raise the joint's 'effort', or stand taller and take shorter steps";
                        });
    }

    /** What the gait's pattern asks of that joint, if that is beyond the limit. Other gaits have no such pattern. */
    private Optional<Double> needed(LimitMet met) {
        if (gait.jump().isPresent()
                || gait.ballistic()
                || controller.replay().isPresent()
                || !controller.followsPattern()) {
            return Optional.empty();
        }
        boolean low = met.kind() == LimitMet.Kind.POSITION
                && met.bound() == met.joint().limits().lower();
        return Stride.of(gait, walk.ordered().pace()).joints().stream()
                .filter(demand -> demand.joint().equals(met.joint()))
                .map(demand -> switch (met.kind()) {
                    case POSITION -> low ? demand.lowest() : demand.highest();
                    case SPEED -> demand.speed();
                    case EFFORT -> demand.effort();
                })
                .filter(value -> Double.isFinite(value) && (low ? value < met.bound() : value > met.bound()))
                .findFirst();
    }

    private Optional<Finding> slip(double time) {
        return blame(
                walk.slippedBy(time),
                Blame.SLIP,
                () -> "the feet slipped by " + Figures.length(walk.course().slipUntil(time)) + " on a 'friction' of "
                        + Wording.number(scenario.ground().friction()) + ": raise it"
                        + (walk.ordered().steps() > 0 ? ", or take shorter or slower steps" : ""));
    }

    private Optional<Finding> library() {
        return blame(
                controller.replay().isPresent() && !walk.faults().isEmpty(),
                Blame.LIBRARY,
                () ->
                        "a replay has only its own steps: order a speed that they have, or add a trajectory for this one");
    }

    private Optional<Finding> soleSize() {
        Sole sole = gait.stance().left().sole().orElseThrow();
        double least = SMALL_SOLE * gait.comHeight();
        return blame(
                Math.min(sole.length(), sole.width()) < least,
                Blame.SOLE_SIZE,
                () -> "a sole of " + Figures.length(sole.length()) + " by " + Figures.length(sole.width())
                        + " is too small to keep the ZMP on it: make each side of the 'sole' at least "
                        + Figures.length(least));
    }

    private Optional<Finding> softServos(double time) {
        return joints.stream()
                .map(joint -> joint.loadUntil(time))
                .filter(load ->
                        statics.bears(load.joint()) && load.joint().type().turns() && load.lag() > SAG)
                .max(Comparator.comparingDouble(JointLoad::lag))
                .map(load -> new Finding(
                        Blame.SOFT_SERVOS,
                        "the servos are too soft, and "
                                + Wording.quote(load.joint().name()) + " was " + Figures.angle(load.lag())
                                + " from its command: raise their 'stiffness'"
                                + (scenario.build().backlash() > 0 ? ", or lessen the 'backlash'" : "")));
    }

    private Optional<Finding> surroundings() {
        Scenario.Ground ground = scenario.ground();
        double slope = Math.hypot(ground.slopeAhead(), ground.slopeLeft());
        return blame(
                        !ground.bumps().isEmpty(),
                        Blame.GROUND,
                        () -> "the controller does not know of the 'bump': raise 'step height', or "
                                + (isByTorque() ? "walk more slowly" : "choose 'balance hybrid'"))
                .or(() -> blame(
                        !ground.landscape().blocks().isEmpty(),
                        Blame.GROUND,
                        () -> ground.landscape().isKnown() || isGivenFootsteps()
                                ? "the ground is too hard for this gait: make the rises lower, the treads and stones larger, or the map truer"
                                : "the controller does not know of the stairs, ramps or stones: add 'map known'"))
                .or(() -> blame(
                        slope > 0,
                        Blame.GROUND,
                        () -> "the slope of " + Figures.angle(slope) + " moves the weight "
                                + Figures.length(gait.comHeight() * Math.tan(slope))
                                + " downhill: lean into it with a 'com' task, or use an 'imu' and a 'balance' law"))
                .or(
                        () -> blame(
                                !scenario.build().payloads().isEmpty(),
                                Blame.LOAD,
                                () ->
                                        "the controller does not know of the 'payload': add its mass to the robot, or lean against it"));
    }

    private boolean isGivenFootsteps() {
        return scenario.orders().stream()
                .anyMatch(order -> order.destination().orElse(null) instanceof Destination.Footsteps);
    }

    private Finding gait() {
        return new Finding(
                Blame.GAIT,
                isByTorque()
                        ? "no single setting stands out: walk more slowly, or try another time for the swing"
                        : controller.hasFeedback()
                                ? "no single setting stands out: try shorter steps, longer double support with 'zmp ramp', or other 'balance' gains"
                                : "nothing corrects the robot's errors: choose a 'balance' law");
    }
}
