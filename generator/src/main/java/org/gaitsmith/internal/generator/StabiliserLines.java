package org.gaitsmith.internal.generator;

import static org.gaitsmith.internal.generator.source.JavaText.number;
import static org.gaitsmith.internal.generator.source.JavaText.numbers;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.LegCompliance;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Stabiliser;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;

/** The statements that put a walking controller's balance law into its config. */
final class StabiliserLines {
    private StabiliserLines() {}

    static List<String> of(WalkingController controller) {
        Gait gait = controller.gait();
        List<String> lines = new ArrayList<>();
        controller.tuning().zmpGain().ifPresent(zmp -> {
            Vector3 com = controller.tuning().comGain().orElseThrow();
            lines.add("config.feedback(" + numbers(zmp.x(), zmp.y(), com.x(), com.y(), com.z(), controller.filter())
                    + "); // ZMP gains, CoM gains, filter");
        });
        controller
                .tuning()
                .gains()
                .ifPresent(gains -> lines.add("config.pendulumGains(" + numbers(gains.toArray())
                        + "); // p and d on the ground, then upwards"));
        if (controller.stabiliser().isPresent()
                || controller.stepReach() > 0
                || controller.compensation().sag() > 0) {
            Sole sole = gait.stance().left().sole().orElseThrow();
            LegCompliance leg = LegCompliance.of(
                    gait,
                    controller
                            .stabiliser()
                            .map(Stabiliser::soleStiffness)
                            .orElse(Sole.usualStiffness(gait.robot(), gait.comHeight())),
                    controller
                            .stabiliser()
                            .filter(Stabiliser.Hybrid.class::isInstance)
                            .isPresent());
            lines.add("config.stabiliser().sole("
                    + numbers(sole.length(), sole.width(), leg.vertical(), leg.roll(), leg.pitch())
                    + "); // size; compliance along z, about x and y");
        }
        controller.stabiliser().map(StabiliserLines::law).ifPresent(lines::add);
        if (controller.stepReach() > 0) {
            lines.add("config.stabiliser().adjustSteps(" + number(controller.stepReach()) + "); // reach");
        }
        gait.jump()
                .ifPresent(jump -> lines.add(
                        "config.stabiliser().jump(" + numbers(jump.height(), jump.stoop()) + ", " + jump.flight() + ", "
                                + numbers(gait.phases().stream()
                                        .mapToDouble(Gait.Phase::duration)
                                        .toArray()) + "); // height, stoop, flight, durations"));
        return lines;
    }

    private static String law(Stabiliser law) {
        if (law instanceof Stabiliser.Dcm dcm) {
            return "config.stabiliser().feedBackDcm(" + numbers(dcm.along(), dcm.across(), dcm.timing())
                    + "); // DCM gains along and across the feet, timing gain";
        }
        if (law instanceof Stabiliser.Hybrid hybrid) {
            int mask = hybrid.axes().stream()
                    .mapToInt(axis -> 1 << Stabiliser.Hybrid.AXES.indexOf(axis))
                    .sum();
            return "config.stabiliser().controlForces(0b" + Integer.toBinaryString(mask) + ", "
                    + numbers(hybrid.rate(), hybrid.integral(), hybrid.feedForward(), hybrid.back())
                    + "); // ry, rx, z; force, integral, feed-forward and return gains";
        }
        return "config.stabiliser().manipulateZmp(" + number(((Stabiliser.ZmpManipulation) law).absorption())
                + "); // absorption";
    }
}
