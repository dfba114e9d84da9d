package org.gaitsmith.internal.dsl.resolve.hardware;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.HardwareDecl;
import org.gaitsmith.internal.dsl.syntax.Property;
import org.gaitsmith.internal.dsl.syntax.Reaction;
import org.gaitsmith.internal.dsl.syntax.SafetyDecl;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.WalkingController;

/** Reads a binding's 'safety' block, and fills in the defaults. */
record SafetyReader(HardwareDecl declaration, ControllerModel controller, boolean drives, Evaluator evaluator) {
    private static final double DEFAULT_TILT = Math.toRadians(30);
    private static final double DEFAULT_RAMP = 2;
    private static final double DEFAULT_WATCH = 10;
    private static final double DEFAULT_EFFORT = 0.95;
    private static final int DEFAULT_CELSIUS = 75;
    private static final int DEFAULT_PATIENCE = 3;

    /** DYNAMIXEL counts its watchdog in 127 steps of 20 ms. */
    private static final double LONGEST_WATCHDOG = 2.54;

    /** After these the controller and all joints still work. */
    private static final List<String> MILD = List.of("signal", "servo_alert", "overheating", "overruns");

    Hardware.Safety read() {
        Problems problems = evaluator.problems();
        Optional<SafetyDecl> written = problems.single(declaration.getSafeties(), "'safety'");
        Settings settings = Settings.of(
                written.<List<Property>>map(SafetyDecl::getProperties).orElse(List.of()), evaluator);
        Map<String, String> states = new LinkedHashMap<>();
        written.ifPresent(block -> block.getReactions()
                .forEach(reaction -> react(reaction, settings.get("rest").isPresent(), states)));
        Hardware.CAUSES.forEach(cause -> states.putIfAbsent(
                cause, cause.equals("servo_alert") ? states.get("servo_fault") : defaultState(cause)));
        if (!drives) {
            settings.forbid("is for drives on a CAN bus, which measure theirs; remove it", "effort");
        }
        return new Hardware.Safety(
                settings.get("tracking").flatMap(setting -> setting.positive(Dimension.ANGLE)),
                settings.get("tilt")
                        .flatMap(setting -> setting.positive(Dimension.ANGLE)
                                .filter(angle -> setting.require(angle < Math.PI, "must be under 180 deg")))
                        .orElse(DEFAULT_TILT),
                settings.positive("ramp", Dimension.TIME, DEFAULT_RAMP),
                settings.get("rest")
                        .flatMap(Setting::name)
                        .flatMap(new RobotNames(controller.robot(), problems)::posture),
                watchdog(settings),
                settings.whole("patience", 1, 1000).orElse(DEFAULT_PATIENCE),
                settings.notNegative("watch", Dimension.TIME, DEFAULT_WATCH),
                settings.get("effort")
                        .flatMap(setting -> setting.positive(Dimension.NONE)
                                .filter(share -> setting.require(
                                        share <= 1, "is a share of each joint's effort; give at most 100 %")))
                        .orElse(DEFAULT_EFFORT),
                settings.whole("temperature", 20, 200).orElse(DEFAULT_CELSIUS),
                states);
    }

    /** A limp or frozen torque-controlled robot falls hard, and a hot servo must not go on holding. */
    private String defaultState(String cause) {
        return drives || cause.equals("overheating") || cause.equals("overload")
                ? "damp"
                : cause.equals("fall") ? "torque_off" : "hold";
    }

    private double watchdog(Settings settings) {
        double shortest = 3 * controller.period();
        double watchdog = settings.get("watchdog")
                .flatMap(setting -> setting.scalar(Dimension.TIME)
                        .filter(time -> setting.require(
                                time >= shortest && time <= LONGEST_WATCHDOG,
                                "must be from three cycles, " + BusBudget.milliseconds(shortest) + ", to "
                                        + LONGEST_WATCHDOG + " s")))
                .orElse(Math.max(0.1, shortest));
        if (watchdog > LONGEST_WATCHDOG) {
            evaluator
                    .problems()
                    .error(
                            declaration.getController(),
                            "the cycle is too long for the servos' watchdog; keep it under 0.8 s");
        }
        return watchdog;
    }

    private void react(Reaction reaction, boolean canRest, Map<String, String> states) {
        Problems problems = evaluator.problems();
        String state = Syntax.text(reaction.getState());
        if (!Hardware.STATES.contains(state)) {
            problems.unknown(reaction.getState(), "safe state", state, Hardware.STATES);
        } else if (state.equals("ramp_down") && !canRest) {
            problems.error(reaction.getState(), "ramping down needs a posture to end in; add 'rest POSTURE'");
        } else if (state.equals("stand") && !(controller instanceof WalkingController)) {
            problems.error(reaction.getState(), "only a walking controller can come to a stand; choose another state");
        }
        for (DottedName name : reaction.getCauses()) {
            String cause = Syntax.text(name);
            if (!Hardware.CAUSES.contains(cause)) {
                problems.unknown(name, "cause", cause, Hardware.CAUSES);
            } else if (states.putIfAbsent(cause, state) != null) {
                problems.error(name, Wording.quote(cause) + " is given twice; remove one");
            } else if (state.equals("stand") && !MILD.contains(cause)) {
                problems.error(
                        name,
                        "a robot cannot walk on after " + Wording.quote(cause) + "; 'stand' is for "
                                + Wording.either(MILD));
            } else if (state.equals("hold") && drives && cause.equals("finish")) {
                problems.error(
                        name,
                        "drives on a CAN bus let go when the process ends, so they cannot hold; choose 'damp' or 'ramp_down'");
            }
        }
    }
}
