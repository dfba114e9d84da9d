package org.gaitsmith.internal.dsl.resolve.hardware;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.values.Tables;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.ServoFigure;
import org.gaitsmith.internal.model.ServoType;

/** Holds a binding to the servos that the robot names, since its controller is built on their figures. */
final class ServoAgreement {
    /** The X series' Position P Gain. It is in RAM, so a servo forgets it when its power goes. */
    private static final BusModel.Block X_GAIN = new BusModel.Block(0, 84, 2);

    private static final BusModel.Block STS_GAIN = new BusModel.Block(0, 21, 1);

    private final Robot robot;
    private final Problems problems;

    ServoAgreement(Robot robot, Problems problems) {
        this.robot = robot;
        this.problems = problems;
    }

    /** The gear is the servo's turns for one of the joint. */
    void checkType(BusModel.Actuator actuator, double gear, Tables.Entry row) {
        Joint joint = jointOf(actuator);
        joint.servo().make().ifPresent(make -> {
            Double stall = make.type().figures().get(ServoFigure.EFFORT);
            if (!make.type().equals(actuator.type())) {
                problems.error(
                        row.settings().get("model").orElseThrow().expression(),
                        "the robot gives " + Wording.quote(joint.name()) + " the servo "
                                + Wording.quote(make.type().name()) + ", and its controller is built on that;"
                                + " name the same servo in both places",
                        List.of(Spelling.name(make.type().name())));
            } else if (gear != 1 && stall != null && stall == joint.limits().effort()) {
                problems.warning(
                        row.settings().get("gear").orElseThrow().expression(),
                        "the robot gives " + Wording.quote(joint.name())
                                + " the figures of its servo without this gear;"
                                + " state the joint's effort, speed, stiffness and damping behind the gear");
            }
        });
    }

    /** A drive cannot be asked for more than its frames hold. */
    void checkRanges(BusModel.Actuator actuator, double gear, Tables.Entry row) {
        actuator.type().ranges().ifPresent(ranges -> {
            checkRange(actuator, row, "effort", actuator.limits().effort(), ranges.effort() * gear);
            checkRange(actuator, row, "stiffness", actuator.gains().stiffness(), ranges.stiffness() * gear * gear);
            checkRange(actuator, row, "damping", actuator.gains().damping(), ranges.damping() * gear * gear);
            checkRange(actuator, row, "speed", actuator.limits().speed(), ranges.speed() / gear);
        });
    }

    private void checkRange(BusModel.Actuator actuator, Tables.Entry row, String figure, double wanted, double most) {
        problems.require(
                wanted <= most * (1 + 1e-9),
                row.place(),
                "the joint's " + Wording.quote(figure) + " is " + Wording.number(wanted) + ", and the range of "
                        + Wording.quote(actuator.type().name()) + " ends at " + Wording.number(most)
                        + "; state a lower one, or choose another drive");
    }

    /** What must be written to a DYNAMIXEL or Feetech servo, beyond the bus's own settings, to give it its gain. */
    List<BusModel.Write> gainWrites(BusModel.Actuator actuator, List<BusModel.Write> settings, Tables.Entry row) {
        Joint joint = jointOf(actuator);
        Optional<ServoType.Tuned> make =
                joint.servo().make().filter(each -> each.type().equals(actuator.type()));
        List<BusModel.Write> own = new ArrayList<>(settings);
        own.removeIf(write -> write.id() != BusModel.ALL && write.id() != actuator.id());
        if (make.isEmpty()) {
            return List.of();
        }
        int gain = make.get().gain().orElse(actuator.type().gain());
        if (actuator.type().family() == ServoType.Family.DECLARED) {
            if (gain != actuator.type().gain() && own.stream().noneMatch(write -> write.value() == gain)) {
                problems.warning(
                        row.place(),
                        "the robot gives " + Wording.quote(joint.name()) + " a gain of " + gain
                                + ", which nothing writes to this servo; add a 'set' with its register's address");
            }
            return List.of();
        }
        BusModel.Block register = actuator.type().family() == ServoType.Family.FEETECH ? STS_GAIN : X_GAIN;
        own.removeIf(write -> write.address() >= register.address() + register.length()
                || write.address() + write.bytes() <= register.address());
        if (own.isEmpty()) {
            // Also the factory's, since another program may have left its own.
            return List.of(new BusModel.Write(actuator.id(), register.address(), register.length(), gain, 0));
        }
        int written = after(own, register, actuator.type().gain());
        problems.require(
                written == gain,
                row.place(),
                "the bus sets this servo's P gain to " + written + ", but the robot's figures are for " + gain
                        + "; give the joint that 'gain', or remove the 'set'");
        return List.of();
    }

    /** The gain register after some writes, which may cover only a part of it, or its neighbours too. */
    private static int after(List<BusModel.Write> writes, BusModel.Block register, int initial) {
        int value = initial;
        for (BusModel.Write write : writes) {
            for (int part = 0; part < register.length(); part++) {
                int source = register.address() + part - write.address();
                if (source >= 0 && source < write.bytes()) {
                    int shift = Byte.SIZE * part;
                    value = value & ~(0xFF << shift) | (write.value() >> Byte.SIZE * source & 0xFF) << shift;
                }
            }
        }
        return value;
    }

    private Joint jointOf(BusModel.Actuator actuator) {
        return robot.tree()
                .get(robot.coordinates().get(actuator.joint()).link())
                .joint();
    }
}
