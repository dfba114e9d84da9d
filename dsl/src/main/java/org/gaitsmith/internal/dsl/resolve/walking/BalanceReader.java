package org.gaitsmith.internal.dsl.resolve.walking;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.gaitsmith.internal.dsl.resolve.scope.Facts;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.BalanceDecl;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.During;
import org.gaitsmith.internal.dsl.syntax.Property;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Stabiliser;
import org.gaitsmith.internal.model.TaskAxis;
import org.gaitsmith.internal.model.WalkingController;

/** Reads the balance law of a walking controller, and its gains in each phase. */
final class BalanceReader {
    private static final Map<String, List<String>> KEYS = Map.of(
            "none", List.of(),
            "dcm", List.of("dcm", "timing"),
            "zmp_com", List.of("zmp", "com", "filter"),
            "dtad", List.of("p", "d", "height", "absorb", "stiffness"),
            "viip", List.of("com", "speed", "impedance", "absorb", "stiffness"),
            "hybrid", List.of("p", "d", "height", "force", "integral", "return", "feedforward", "stiffness"));
    private static final Set<String> PER_PHASE = Set.of("zmp", "com", "p", "d", "height", "speed", "impedance");
    private static final Dimension PER_SECOND_SQUARED = Dimension.RATE.power(2);

    /** Default inner loops, as multiples of omega and at most as shares of the tick rate. */
    private static final double ABSORPTION = 12;

    private static final double FORCE_RATE = 30;
    private static final double INNER_SHARE = 0.15;

    private static final double DCM_GAIN = 2;
    private static final double TIMING_GAIN = 4;

    /** With a longer period, the DCM law's default gain shrinks in proportion, since its answers come late. */
    private static final double DCM_PERIOD_TIMES_OMEGA = 0.11;

    private final Optional<BalanceDecl> declaration;
    private final Gait gait;
    private final double period;
    private final double omega;
    private final Evaluator evaluator;
    private final String method;
    private final Settings settings;
    private final BalanceGains choi;

    BalanceReader(Optional<BalanceDecl> declaration, Gait gait, boolean replays, double period, Evaluator evaluator) {
        this.declaration = declaration;
        this.gait = gait;
        this.period = period;
        this.evaluator = evaluator;
        omega = gait.omega();
        method = declaration
                .map(BalanceDecl::getMethod)
                .orElse(gait.jump().isPresent() ? "viip" : replays ? "none" : usualLaw(gait));
        settings =
                own(declaration.<List<Property>>map(BalanceDecl::getProperties).orElse(List.of()));
        choi = new BalanceGains(omega, period);
        declaration.ifPresent(this::checkNeeds);
    }

    /** The best that the robot's sensors allow. */
    private static String usualLaw(Gait gait) {
        if (gait.stance().sensesWrenches()) {
            return "zmp_com";
        }
        return gait.robot().imu().isPresent() && !gait.ballistic() ? "dcm" : "none";
    }

    /** The place is the controller's, for a law that it does not name. */
    void checkSensors(EObject place, boolean replays) {
        Problems problems = evaluator.problems();
        if (!method.matches("none|dcm") && !gait.stance().sensesWrenches()) {
            problems.error(
                    declaration.map(EObject.class::cast).orElse(place),
                    "'balance " + method + "' needs the force and torque on both soles, which these do not sense; "
                            + (gait.jump().isPresent()
                                    ? "a jump needs soles that do"
                                    : "balance by dcm, which needs only an 'imu'"));
        } else if (method.equals("none") && declaration.isEmpty() && !replays) {
            problems.warning(
                    place,
                    "no balance law suits this robot's sensors and gait, so it walks without feedback; "
                            + (gait.ballistic() ? "" : "give it an 'imu', or ") + "write 'balance none'");
        }
    }

    private void checkNeeds(BalanceDecl written) {
        Problems problems = evaluator.problems();
        if (method.equals("dcm") && gait.robot().imu().isEmpty()) {
            problems.error(written, "the encoders alone do not see a foot tip; give the robot an 'imu'");
        }
        if (method.equals("dcm") && gait.ballistic()) {
            problems.error(written, "a ballistic gait uses no IMU, and the DCM law needs one; choose another law");
        }
        if (gait.jump().isPresent() && !method.equals("viip")) {
            problems.error(written, "only VIIP has the impedances for a jump; balance by viip");
        }
        if (method.equals("hybrid") && gait.robot().imu().isEmpty()) {
            problems.error(written, "feet under force control do not tell which way is up; give the robot an 'imu'");
        }
        if (method.equals("hybrid") && gait.ballistic()) {
            problems.error(written, "a ballistic gait uses no IMU, and hybrid control needs one; choose another law");
        }
        if (!method.equals("hybrid") && !written.getSelected().isEmpty()) {
            problems.error(written.getSelected().get(0), "only hybrid control selects forces; remove 'force on'");
        }
    }

    String method() {
        return method;
    }

    private Settings own(List<Property> properties) {
        Settings given = Settings.of(properties, evaluator);
        for (Setting setting : List.copyOf(given.all())) {
            if (!setting.require(
                    KEYS.get(method).contains(setting.key()),
                    "has no effect with 'balance " + method + "'; remove it")) {
                given.remove(setting.key());
            }
        }
        return given;
    }

    WalkingController.Tuning tuning(List<WalkingController.Offset> offsets) {
        boolean byChoi = method.equals("zmp_com");
        return new WalkingController.Tuning(
                byChoi ? choi.zmpGain(settings).or(() -> Optional.of(choi.defaultZmpGain())) : Optional.empty(),
                byChoi ? choi.comGain(settings).or(() -> Optional.of(choi.defaultComGain())) : Optional.empty(),
                gains(settings),
                offsets,
                List.of());
    }

    WalkingController.Tuning tuning(During phase, List<WalkingController.Offset> offsets) {
        Settings changed = own(phase.getProperties());
        changed.all()
                .forEach(setting -> setting.require(
                        PER_PHASE.contains(setting.key()), "holds in every phase; move it to 'balance'"));
        Settings merged = settings.copy();
        changed.all().forEach(merged::override);
        Settings forChoi = method.equals("zmp_com") ? changed : new Settings();
        return new WalkingController.Tuning(
                choi.zmpGain(forChoi),
                choi.comGain(forChoi),
                gains(merged).filter(gains -> !changed.all().isEmpty()),
                offsets,
                List.of());
    }

    /** Call this after all the gains are read. */
    double filter() {
        return choi.filter(settings);
    }

    /** By default the CoM returns without overshoot at about omega. */
    private Optional<Stabiliser.Gains> gains(Settings given) {
        if (method.equals("viip")) {
            double[] position = pair(given, "com", Dimension.RATE, 0, 0.7 * omega);
            double[] speed = pair(given, "speed", Dimension.RATE, 0, 2.8 * omega);
            double[] vertical = impedance(given);
            double square = omega * omega;
            return Optional.of(new Stabiliser.Gains(
                    1 + position[0] * speed[0] / square,
                    1 + position[1] * speed[1] / square,
                    speed[0] / square,
                    speed[1] / square,
                    vertical[0],
                    vertical[1]));
        }
        if (!method.equals("dtad") && !method.equals("hybrid")) {
            return Optional.empty();
        }
        double[] p = pair(given, "p", Dimension.NONE, 1, 3);
        double[] d = pair(given, "d", Dimension.TIME, 0, (method.equals("dtad") ? 2.8 : 2) / omega);
        double[] vertical = spring(given, "height", Dimension.NONE).orElse(verticalDefault(1));
        return Optional.of(new Stabiliser.Gains(p[0], p[1], d[0], d[1], vertical[0], vertical[1]));
    }

    private double[] verticalDefault(double mass) {
        return new double[] {4 * omega * omega * mass, 4.2 * omega * mass};
    }

    private double[] impedance(Settings given) {
        double mass = gait.robot().tree().mass();
        double[] spring = spring(given, "impedance", Dimension.MASS).orElse(verticalDefault(mass));
        double critical = 2 * Math.sqrt(mass * spring[0]);
        given.get("impedance")
                .filter(setting -> spring[1] < critical)
                .ifPresent(setting -> evaluator
                        .problems()
                        .warning(
                                setting.expression(),
                                "the height overshoots with this damping; make it at least " + Wording.number(critical)
                                        + " N*s/m"));
        return new double[] {spring[0] / mass, spring[1] / mass};
    }

    private static Optional<double[]> spring(Settings given, String key, Dimension mass) {
        return given.get(key)
                .flatMap(setting -> setting.vector(List.of(mass.times(PER_SECOND_SQUARED), mass.times(Dimension.RATE)))
                        .filter(values ->
                                setting.require(Math.min(values[0], values[1]) > 0, "must be greater than zero")));
    }

    private static double[] pair(Settings given, String key, Dimension dimension, double least, double otherwise) {
        String range = "above " + Wording.number(least);
        double[] usual = {otherwise, otherwise};
        return given.get(key)
                .flatMap(setting -> setting.explained(() -> "Stable " + range)
                        .eachOrAll(List.of(dimension, dimension))
                        .filter(values -> setting.require(
                                Math.min(values[0], values[1]) > least,
                                "gain lets the centre of mass fall; keep it " + range,
                                () -> List.of(Facts.spell(usual, List.of(dimension))))))
                .orElse(usual);
    }

    Optional<Stabiliser> stabiliser() {
        double stiffness = settings.positive(
                "stiffness",
                Dimension.FORCE.per(Dimension.LENGTH),
                Sole.usualStiffness(gait.robot(), gait.comHeight()));
        return switch (method) {
            case "dtad", "viip" ->
                Optional.of(new Stabiliser.ZmpManipulation(stiffness, innerRate("absorb", ABSORPTION)));
            case "dcm" -> Optional.of(dcm(stiffness));
            case "hybrid" ->
                Optional.of(new Stabiliser.Hybrid(
                        stiffness,
                        selected(),
                        innerRate("force", FORCE_RATE),
                        settings.notNegative("integral", PER_SECOND_SQUARED, 0),
                        settings.notNegative("feedforward", Dimension.NONE, 1),
                        innerRate("return", 2)));
            default -> Optional.empty();
        };
    }

    private Stabiliser dcm(double stiffness) {
        double share = Math.min(1, DCM_PERIOD_TIMES_OMEGA / (omega * period));
        double[] gain = pair(settings, "dcm", Dimension.NONE, 0, share * DCM_GAIN);
        return new Stabiliser.Dcm(
                stiffness, gain[0], gain[1], settings.notNegative("timing", Dimension.NONE, TIMING_GAIN));
    }

    private double innerRate(String key, double timesOmega) {
        return settings.get(key)
                .flatMap(setting -> setting.explained(
                                () -> "Stable under the tick rate at best, " + Wording.number(1 / period) + " /s")
                        .ratesWithin(
                                new double[1],
                                new double[] {1 / period},
                                "must be above 0 and under the tick rate, " + Wording.number(1 / period) + " /s"))
                .map(rates -> rates[0])
                .orElse(Math.min(timesOmega * omega, INNER_SHARE / period));
    }

    private List<TaskAxis> selected() {
        List<String> known =
                Stabiliser.Hybrid.AXES.stream().map(TaskAxis::spelling).toList();
        List<DottedName> written = declaration.orElseThrow().getSelected();
        written.stream()
                .filter(name -> !known.contains(Syntax.text(name)))
                .forEach(name -> evaluator.problems().misspelt(name, "force axis", Syntax.text(name), known));
        return Stabiliser.Hybrid.AXES.stream()
                .filter(axis ->
                        written.isEmpty() || written.stream().map(Syntax::text).anyMatch(axis.spelling()::equals))
                .toList();
    }
}
