package org.gaitsmith.internal.dsl.resolve.control;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.syntax.ClutchDecl;
import org.gaitsmith.internal.dsl.syntax.ControllerDecl;
import org.gaitsmith.internal.dsl.syntax.During;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.ByPhase;
import org.gaitsmith.internal.model.ClutchOrder;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Servo;

/** Reads what a walking controller's clutches do in a phase, and checks that a controller can run its robot's. */
public final class Clutches {
    private Clutches() {}

    /** The phases are by their index in the gait. */
    public static ByPhase<List<ClutchOrder>> orders(Map<Integer, During> phases, Gait gait, Evaluator evaluator) {
        SortedMap<Integer, List<ClutchOrder>> changed = new TreeMap<>();
        for (int index = 0; index < gait.phases().size(); index++) {
            List<ClutchDecl> written =
                    phases.containsKey(index) ? phases.get(index).getClutches() : List.of();
            changed.put(index, orders(written, gait, gait.phases().get(index).singleSupport(), evaluator));
        }
        changed.values().removeIf(List::isEmpty);
        return new ByPhase<>(orders(List.of(), gait, false, evaluator), changed);
    }

    /** By default a leg extends, unless it swings. */
    private static List<ClutchOrder> orders(
            List<ClutchDecl> written, Gait gait, boolean swinging, Evaluator evaluator) {
        if (gait.robot().clutches().isEmpty()) {
            written.forEach(order ->
                    evaluator.problems().error(order, "the robot has no clutch; give a joint a 'gap' and a 'rotor'"));
            return List.of();
        }
        return Stream.of(true, false)
                .map(supporting -> evaluator
                        .problems()
                        .single(
                                written.stream()
                                        .filter(order -> order.isSupporting() == supporting)
                                        .toList(),
                                "this leg's clutch")
                        .map(order -> new ClutchOrder(
                                supporting,
                                ClutchOrder.Mode.valueOf(order.getMode().toUpperCase(Locale.ROOT)),
                                Optional.ofNullable(order.getBlend())
                                        .flatMap(
                                                time -> new Setting("within", time, evaluator).positive(Dimension.TIME))
                                        .orElse(ClutchOrder.USUAL_BLEND)))
                        .orElse(new ClutchOrder(
                                supporting,
                                swinging && !supporting ? ClutchOrder.Mode.FLEXION : ClutchOrder.Mode.EXTENSION,
                                ClutchOrder.USUAL_BLEND)))
                .toList();
    }

    /** The drive's position loop runs in the controller's tick. */
    public static void check(ControllerDecl controller, Robot robot, double period, Problems problems) {
        List<Servo> servos = Servo.byLink(robot);
        for (int joint : robot.clutches()) {
            Servo servo = servos.get(robot.coordinates().get(joint).link());
            double longest = Math.min(servo.rotor() / servo.damping(), servo.damping() / servo.stiffness());
            if (!controller.getDrives().isEmpty()) {
                problems.error(controller.getDrives().get(0), "a clutch has a controller of its own; remove 'drive'");
            } else if (period > longest) {
                problems.error(
                        controller.getPeriod(),
                        "the clutch of "
                                + Wording.quote(robot.coordinates().get(joint).name())
                                + " is unstable at this period; keep it under " + Wording.number(longest)
                                + " s, or lower the joint's gains");
            }
        }
    }
}
