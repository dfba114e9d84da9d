package org.gaitsmith.lab.internal.emulator;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.Signal;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Rotations;

/** Puts what the plant senses into one bus's registers. It works from the resolved model, never from generated conversions. */
final class SensorBank {
    private final EmulatedBus bus;
    private final List<BusModel.Input> inputs;

    /** For each input on a sole, its share of the wrench: the least values that add up to it. */
    private final double[][] shares;

    private final double[] turn = new double[3];

    SensorBank(EmulatedBus bus, List<BusModel.Input> onAllBuses) {
        this.bus = bus;
        inputs = bus.model().inputs();
        shares = inputs.stream()
                .map(input ->
                        input.signal().isOnSole() && input.signal() != Signal.SWITCH ? share(input, onAllBuses) : null)
                .toArray(double[][]::new);
    }

    private static double[] share(BusModel.Input input, List<BusModel.Input> all) {
        List<BusModel.Input> sole =
                all.stream().filter(each -> each.limb() == input.limb()).toList();
        DMatrixRMaj wrenches =
                new DMatrixRMaj(sole.stream().map(BusModel.Input::wrench).toArray(double[][]::new));
        DMatrixRMaj inverse = new DMatrixRMaj(6, sole.size());
        CommonOps_DDRM.pinv(wrenches, inverse);
        return IntStream.range(0, 6)
                .mapToDouble(part -> inverse.get(part, sole.indexOf(input)))
                .toArray();
    }

    void publish(Sensors sensors) {
        for (int index = 0; index < inputs.size(); index++) {
            BusModel.Input input = inputs.get(index);
            double count = Math.rint(input.zero() + counts(index, sensors));
            double span = Math.scalb(1.0, Byte.SIZE * input.bytes());
            double lowest = input.signed() ? -span / 2 : 0;
            bus.device(input.id())
                    .put(input.address(), input.bytes(), (int) Checks.clamp(count, lowest, lowest + span - 1));
        }
    }

    /** From the register's zero. */
    private double counts(int index, Sensors sensors) {
        BusModel.Input input = inputs.get(index);
        if (!input.signal().isOnSole()) {
            return inertial(input.signal(), sensors) / input.scale();
        }
        double[] wrench = sensors.soleWrench(input.limb());
        if (input.signal() == Signal.SWITCH) {
            return wrench[2] > 0 ? Math.copySign(Math.ceil(1 / Math.abs(input.scale())), input.scale()) : 0;
        }
        double value = 0;
        for (int part = 0; part < 6; part++) {
            value += shares[index][part] * wrench[part];
        }
        return value / input.scale();
    }

    private double inertial(Signal signal, Sensors sensors) {
        double[] matrix = sensors.imuOrientation();
        Rotations.rotationVector(matrix, turn, 0);
        double angle = Math.sqrt(turn[0] * turn[0] + turn[1] * turn[1] + turn[2] * turn[2]);
        return switch (signal) {
            case ROLL -> Math.atan2(matrix[7], matrix[8]);
            case PITCH -> Math.atan2(-matrix[6], Math.hypot(matrix[7], matrix[8]));
            case YAW -> Math.atan2(matrix[3], matrix[0]);
            case QW -> Math.cos(angle / 2);
            case QX, QY, QZ -> angle == 0 ? 0 : Math.sin(angle / 2) * turn[signal.after(Signal.QX)] / angle;
            case WX, WY, WZ -> sensors.imuAngularVelocity()[signal.after(Signal.WX)];
            default -> sensors.imuAcceleration()[signal.after(Signal.AX)];
        };
    }
}
