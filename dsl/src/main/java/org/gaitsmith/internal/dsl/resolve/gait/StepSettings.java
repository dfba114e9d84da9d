package org.gaitsmith.internal.dsl.resolve.gait;

import java.util.Optional;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.OptimizeDecl;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.internal.model.Range;
import org.gaitsmith.internal.model.Robot;

/** The numbers of an 'optimize' block. Their defaults follow from the analytic gait, or else from the leg's length. */
final class StepSettings {
    private static final int MOST_NODES = 2000;
    private static final int MOST_RESCALING = 10;

    /** The acceleration that position servos can follow, in units of g over the leg. */
    private static final double GENTLE = 1.5;

    /** The torque rate that does not set them ringing, in units of the weight times sqrt(g leg). */
    private static final double SMOOTH = 0.14;

    private final OptimizeDecl declaration;
    private final Optional<Gait> gait;
    private final double leg;
    private final Evaluator evaluator;
    private final Problems problems;
    private final Settings settings;

    StepSettings(OptimizeDecl declaration, Optional<Gait> gait, double leg, Evaluator evaluator) {
        this.declaration = declaration;
        this.gait = gait;
        this.leg = leg;
        this.evaluator = evaluator;
        problems = evaluator.problems();
        settings = Settings.of(declaration.getProperties(), evaluator);
    }

    Optimization.Pace pace() {
        int errorsBefore = problems.errorCount();
        if (gait.isEmpty() && settings.get("speed").isEmpty()) {
            problems.missing(declaration, "a planar walker has no gait to take its speed from; add 'speed'");
        }
        Optional<Double> own = gait.map(walk -> walk.length() / walk.stepTime());
        double speed = settings.get("speed")
                .flatMap(
                        setting -> setting.positive(Dimension.SPEED)
                                .filter(
                                        value -> setting.require(
                                                own.isEmpty()
                                                        || Math.max(value / own.get(), own.get() / value)
                                                                <= MOST_RESCALING,
                                                "is over " + MOST_RESCALING
                                                        + " times from the gait's, which is then no guess; name a controller with a nearer gait")))
                .or(() -> own)
                .orElse(1.0);
        Range swing = phase(true).orElse(Range.atLeast(0.2 * Math.sqrt(leg / Robot.GRAVITY)));
        Range both = phase(false)
                .orElse(gait.map(walk -> Range.atLeast(walk.stepTime() - walk.swingTime()))
                        .orElse(Range.ZERO));
        Range usual = gait.map(
                        walk -> new Range(0.5 * walk.length(), Math.max(walk.length(), 0.8 * walk.longestStep())))
                .orElse(new Range(0.1 * leg, 1.4 * leg));
        Range length = range("length", Dimension.LENGTH)
                .orElse(settings.get("duration").isPresent() ? Range.ANY : usual)
                .and(range("duration", Dimension.TIME).orElse(Range.ANY).times(speed))
                .and(new Range(swing.low() + both.low(), swing.high() + both.high()).times(speed));
        // Fixed values agree only up to their rounding.
        problems.require(
                length.low() <= length.high() * (1 + 1e-9) || problems.errorCount() > errorsBefore,
                declaration,
                "no step of this length and duration has the speed " + Wording.number(speed)
                        + " m/s; leave one of them free, or widen it");
        return new Optimization.Pace(
                speed,
                new Range(Math.min(length.low(), length.high()), length.high()),
                swing,
                both,
                settings.whole("nodes", 6, MOST_NODES).orElse(gait.isPresent() ? 24 : 40));
    }

    private Optional<Range> phase(boolean single) {
        return problems.single(
                        declaration.getPhases().stream()
                                .filter(phase -> phase.isSingle() == single)
                                .toList(),
                        "this kind of phase")
                .filter(phase -> problems.require(
                        !phase.isFlight() && (single || gait.isPresent()),
                        phase,
                        "an optimised step has a swing, and on soles a double support; remove this phase"))
                .flatMap(phase -> range(new Setting("duration", phase.getDuration(), evaluator), Dimension.TIME));
    }

    Optimization.Bounds bounds() {
        if (gait.isEmpty()) {
            settings.forbid("is about soles, and a planar walker has point feet; remove it", "torsion", "margin");
        }
        double friction = settings.positive("friction", Dimension.NONE, 0.7);
        double width = gait.map(
                        walk -> walk.stance().left().sole().orElseThrow().width())
                .orElse(0.0);
        return new Optimization.Bounds(
                settings.notNegative(
                        "clearance", Dimension.LENGTH, gait.map(Gait::height).orElse(0.03 * leg)),
                friction,
                settings.positive("torsion", Dimension.LENGTH, friction * width / 4),
                below("margin", Dimension.NONE, 1, "100 %").orElse(0.5),
                below("tilt", Dimension.ANGLE, Math.PI / 2, "90 deg").orElse(Math.toRadians(gait.isPresent() ? 2 : 45)),
                range("com", Dimension.LENGTH)
                        .orElse(gait.map(walk -> new Range(0.9, 1.04).times(walk.comHeight()))
                                .orElse(Range.atLeast(0.3 * leg))),
                settings.positive(
                        "acceleration",
                        Dimension.ANGULAR_SPEED.per(Dimension.TIME),
                        gait.isPresent() ? GENTLE * Robot.GRAVITY / leg : Double.POSITIVE_INFINITY),
                settings.positive("power", Dimension.POWER, Double.POSITIVE_INFINITY),
                settings.positive(
                        "torque",
                        Dimension.TORQUE.per(Dimension.TIME),
                        gait.map(walk -> SMOOTH
                                        * walk.robot().tree().mass()
                                        * Robot.GRAVITY
                                        * Math.sqrt(Robot.GRAVITY * leg))
                                .orElse(Double.POSITIVE_INFINITY)));
    }

    private Optional<Double> below(String key, Dimension dimension, double bound, String shown) {
        return settings.get(key)
                .flatMap(setting -> setting.notNegative(dimension)
                        .filter(value -> setting.require(value < bound, "must be under " + shown)));
    }

    private Optional<Range> range(String key, Dimension dimension) {
        return settings.get(key).flatMap(setting -> range(setting, dimension));
    }

    /** One value is fixed, and two leave it free between them. */
    private static Optional<Range> range(Setting setting, Dimension dimension) {
        return setting.vector(dimension, 1, 2)
                .map(values -> new Range(values[0], values[values.length - 1]))
                .filter(range -> setting.require(
                        range.low() > 0 && range.low() <= range.high(),
                        "must be greater than zero, with the lower bound first"));
    }
}
