package org.gaitsmith.internal.dsl.resolve.gait;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.gaitsmith.internal.dsl.resolve.scope.Facts;
import org.gaitsmith.internal.dsl.resolve.scope.Namespace;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.GaitDecl;
import org.gaitsmith.internal.dsl.syntax.PhaseDecl;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;

/** Turns a gait's declaration into the resolved gait. The defaults are Choi et al.'s walk, scaled to the robot. */
public final class GaitResolver {
    private static final double LENGTH_PER_HEIGHT = 0.29;
    private static final double LIFT_PER_HEIGHT = 0.06;
    private static final double JUMP_PER_HEIGHT = 0.08;
    private static final double STEP_TIME_TIMES_OMEGA = 3.78;
    private static final double TURN = Math.toRadians(10);
    private static final int MOST_PHASES = 16;

    /** Over a longer swing, rounding errors in the pendulum's unstable mode would grow visible. */
    private static final double LONGEST_SWING_TIMES_OMEGA = 20;

    private static final double LEVEL = Math.toRadians(1);

    private final RobotNames names;
    private final Evaluator evaluator;
    private final Problems problems;

    public GaitResolver(RobotNames names, Evaluator evaluator) {
        this.names = names;
        this.evaluator = evaluator;
        this.problems = evaluator.problems();
    }

    public Optional<Gait> resolve(GaitDecl gait) {
        Settings settings = Settings.of(gait.getProperties(), evaluator);
        Optional<Posture> posture = settings.get("stance").isPresent()
                ? settings.get("stance").flatMap(Setting::name).flatMap(names::posture)
                : firstPosture(gait);
        return posture.flatMap(stance -> build(gait, stance, settings, gait.getPhases()));
    }

    /** The gait of a controller that names none. */
    public Optional<Gait> byDefault(EObject controller, Optional<Posture> stance) {
        return stance.flatMap(posture -> build(controller, posture, new Settings(), List.of()));
    }

    public Optional<Posture> firstPosture(EObject place) {
        if (names.robot().postures().isEmpty()) {
            problems.missing(place, "walking needs a stance; give the robot a posture with bent knees and flat soles");
        }
        return names.robot().postures().stream().findFirst();
    }

    private Optional<Gait> build(EObject place, Posture posture, Settings settings, List<PhaseDecl> phases) {
        Optional<String> obstacle = Bipeds.obstacle(names.robot()).or(() -> unsteady(names.robot(), posture));
        if (obstacle.isPresent()) {
            problems.error(place, obstacle.get());
            return Optional.empty();
        }
        int errorsBefore = problems.errorCount();
        Stance stance = Stance.of(names.robot(), posture);
        double comHeight = settings.positive("com", Dimension.LENGTH, stance.comHeight());
        double length = settings.notNegative("length", Dimension.LENGTH, LENGTH_PER_HEIGHT * comHeight);
        double width = settings.positive("width", Dimension.LENGTH, stance.width());
        boolean ballistic = settings.get("ballistic").isPresent();
        if (ballistic) {
            settings.forbid(
                    "has no effect on a ballistic gait, which is straight; remove it", "sideways", "turn", "zmp");
        } else {
            settings.forbid("support belongs to a ballistic gait; give phases instead", "double");
        }
        Gait gait = new Gait(
                names.robot(),
                stance,
                length,
                ballistic ? 0 : settings.notNegative("sideways", Dimension.LENGTH, length / 5),
                ballistic ? 0 : settings.notNegative("turn", Dimension.ANGLE, TURN),
                width,
                settings.positive(
                        "height",
                        Dimension.LENGTH,
                        (names.robot().torqueDrives() ? 1.7 : 1) * LIFT_PER_HEIGHT * comHeight),
                comHeight,
                ballistic
                        ? ballisticPhases(phases, settings, width, comHeight)
                        : phases.isEmpty()
                                ? defaultPhases(comHeight, names.robot().torqueDrives())
                                : phases(place, phases),
                style(phases, settings, comHeight));
        problems.notes().fact(place, () -> Facts.of(gait));
        if (problems.errorCount() == errorsBefore && problems.isWhole(place) && place instanceof GaitDecl) {
            checkFeasible(place, gait, settings);
        }
        return Optional.of(gait);
    }

    private static Optional<String> unsteady(Robot robot, Posture posture) {
        Stance stance = Stance.of(robot, posture);
        Posed posed = new Posed(robot, robot.positions(posture));
        Transform apart =
                posed.frame(Stance.soleOf(stance.left())).inverse().times(posed.frame(Stance.soleOf(stance.right())));
        String inPosture = "in the posture " + Wording.quote(posture.name());
        if (stance.comHeight() <= 0) {
            return Optional.of(
                    inPosture + " the centre of mass is not above the soles; turn each sole so that its z points up");
        }
        if (apart.rotation().get(2, 2) < Math.cos(LEVEL)
                || Math.abs(apart.translation().z()) > stance.comHeight() / 100) {
            return Optional.of(
                    inPosture + " the soles are not in one plane; correct the posture or the soles' placement");
        }
        return stance.width() < stance.comHeight() / 100
                ? Optional.of(
                        inPosture + " the soles are not side by side; turn each sole so that its x points forward")
                : Optional.empty();
    }

    private static List<Gait.Phase> defaultPhases(double comHeight, boolean torqueDrives) {
        double timeConstant = Math.sqrt(comHeight / Robot.GRAVITY);
        if (torqueDrives) {
            return List.of(
                    new Gait.Phase("shift", 0.08 * timeConstant, false, false),
                    new Gait.Phase("swing", 1.39 * timeConstant, true, true),
                    new Gait.Phase("settle", 0.08 * timeConstant, false, false));
        }
        double step = STEP_TIME_TIMES_OMEGA * Math.sqrt(comHeight / Robot.GRAVITY);
        return List.of(
                new Gait.Phase("shift", 0.1 * step, false, false),
                new Gait.Phase("swing", 0.8 * step, true, true),
                new Gait.Phase("settle", 0.1 * step, false, false));
    }

    /** Wollherr's (5.16) and (5.17): the times follow from the band of double support and the share of the critical speed. */
    private List<Gait.Phase> ballisticPhases(
            List<PhaseDecl> written, Settings settings, double width, double comHeight) {
        written.stream()
                .findFirst()
                .ifPresent(phase ->
                        problems.error(phase, "a ballistic gait's phases follow from its pendulum; remove them"));
        double fraction = settings.get("ballistic")
                .flatMap(setting -> setting.scalar(Dimension.NONE)
                        .filter(share -> setting.require(
                                share > 0 && share < 1,
                                "is a share of the critical sideways speed; keep it between 0 and 100 %")))
                .orElse(0.5);
        double band = settings.get("double")
                .flatMap(setting -> setting.positive(Dimension.LENGTH)
                        .filter(size -> setting.require(size < width, "support must be narrower than the step width")))
                .orElse(width / 3);
        double omega = Math.sqrt(Robot.GRAVITY / comHeight);
        double both = band / (fraction * omega * (width - band) / 2);
        return List.of(
                new Gait.Phase("shift", both / 2, false, false),
                new Gait.Phase("swing", Math.log((1 + fraction) / (1 - fraction)) / omega, true, true),
                new Gait.Phase("settle", both / 2, false, false));
    }

    private List<Gait.Phase> phases(EObject gait, List<PhaseDecl> written) {
        Namespace<PhaseDecl> phaseNames = new Namespace<>("phase", problems);
        List<Gait.Phase> phases = new ArrayList<>();
        for (PhaseDecl phase : written) {
            phaseNames.declare(phase.getName(), phase, phase);
            double duration = new Setting(phase.getName(), phase.getDuration(), evaluator)
                    .positive(Dimension.TIME)
                    .orElse(1.0);
            phases.add(new Gait.Phase(phase.getName(), duration, phase.isSingle(), phase.isTouchdown()));
            int next = phases.size();
            problems.notes().alias(phases.get(next - 1), phase);
            if (phase.isTouchdown()
                    && !phase.isFlight()
                    && (!phase.isSingle()
                            || next == written.size()
                            || written.get(next).isSingle())) {
                problems.error(
                        phase,
                        "touchdown can only end the swing's last phase, before one with 'support both'; move it there");
            }
        }
        String supports = written.stream()
                .map(phase -> phase.isSingle() ? "s" : phase.isFlight() ? "n" : "b")
                .collect(Collectors.joining());
        if (supports.contains("n")) {
            if (!supports.matches("bb+nb+") || phases.size() > MOST_PHASES) {
                problems.missing(
                        gait,
                        "a jump is a stoop, a thrust, one phase with 'support none' and a landing; give the others 'support both'");
            }
        } else if (!supports.matches("b*s+b*") || phases.size() > MOST_PHASES) {
            problems.missing(
                    gait,
                    "a step is up to " + MOST_PHASES
                            + " phases with one unbroken swing; give those in the middle 'support stance'");
        }
        return phases;
    }

    private static Gait.Style style(List<PhaseDecl> phases, Settings settings, double comHeight) {
        Optional<Gait.Jump> jump = jump(phases, settings, comHeight);
        boolean ramps = settings.get("zmp")
                .flatMap(setting -> setting.choice(List.of("jump", "ramp")))
                .orElse("jump")
                .equals("ramp");
        if (settings.get("ballistic").isPresent()) {
            return new Gait.Ballistic();
        }
        return jump.isPresent()
                ? jump.get()
                : new Gait.Pendulum(
                        ramps,
                        settings.get("acceleration")
                                .flatMap(setting -> setting.positive(Dimension.LENGTH.times(Dimension.RATE.power(2))))
                                .map(OptionalDouble::of)
                                .orElse(OptionalDouble.empty()));
    }

    private static Optional<Gait.Jump> jump(List<PhaseDecl> phases, Settings settings, double comHeight) {
        int flight = phases.stream().map(PhaseDecl::isFlight).toList().indexOf(true);
        if (flight < 0) {
            settings.forbid("belongs to a jump; add a phase with 'support none'", "jump", "stoop");
            return Optional.empty();
        }
        settings.forbid(
                "has no effect on a jump, which is on the spot; remove it",
                "length",
                "sideways",
                "turn",
                "height",
                "zmp");
        double height = settings.positive("jump", Dimension.LENGTH, JUMP_PER_HEIGHT * comHeight);
        return Optional.of(new Gait.Jump(height, settings.positive("stoop", Dimension.LENGTH, 2 * height), flight));
    }

    /** The thrust and the flight end by themselves, and their times are limits. */
    private void checkJump(GaitDecl place, Gait gait, Gait.Jump jump) {
        double speed = Math.sqrt(2 * Robot.GRAVITY * jump.height());
        double[] needed = {
            Math.PI / 2 * jump.stoop() / speed, 2 * speed / Robot.GRAVITY, Math.PI / 2 * jump.stoop() / speed
        };
        for (int index = 0; index < needed.length; index++) {
            int phase = jump.flight() - 1 + index;
            if (gait.phases().get(phase).duration() < needed[index]) {
                problems.error(
                        place.getPhases().get(phase).getDuration(),
                        "this part of the jump takes " + Wording.number(needed[index]) + " s; allow more than that");
            }
        }
        if (jump.stoop() >= gait.hipHeight() / 2) {
            problems.error(place, "the stoop is deeper than half the hips' height; make it shallower");
        }
    }

    private void checkFeasible(EObject place, Gait gait, Settings settings) {
        if (gait.jump().isPresent()) {
            checkJump((GaitDecl) place, gait, gait.jump().get());
            return;
        }
        if (gait.swingTime() * gait.omega() > LONGEST_SWING_TIMES_OMEGA) {
            problems.error(
                    place,
                    "the swing is too slow for a pendulum of this height; keep it under "
                            + Wording.number(LONGEST_SWING_TIMES_OMEGA / gait.omega()) + " s");
        }
        Limb leg = gait.stance().left();
        double soleWidth = leg.sole().orElseThrow().width();
        if (gait.width() < soleWidth) {
            problems.warning(
                    place,
                    "the soles overlap at this step width; make it at least " + Wording.number(soleWidth) + " m");
        }
        double hipHeight = gait.hipHeight();
        double reach = gait.legLength();
        // On torque drives the body is lowered for a long step.
        if (Math.hypot((gait.robot().torqueDrives() ? 0.8 : 1) * hipHeight, gait.length() / 2) > reach) {
            String remedy = hipHeight >= reach
                    ? "lower the centre of mass"
                    : "keep steps under " + Wording.number(gait.longestStep()) + " m, or lower the centre of mass";
            problems.error(
                    settings.get("length")
                            .map(Setting::expression)
                            .map(EObject.class::cast)
                            .orElse(place),
                    "a leg of " + Wording.number(reach) + " m cannot reach this step from a hip "
                            + Wording.number(hipHeight) + " m high; " + remedy);
        }
    }
}
