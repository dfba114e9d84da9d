package org.gaitsmith.lab.internal.emulator;

import java.util.Map;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.runtime.internal.can.CanFrame;
import org.gaitsmith.runtime.internal.can.DamiaoDriver;

/** A Damiao drive. Its replies go to its master id, which is 0 by default. */
final class DamiaoDrive extends CanDrive {
    private static final int OWN_ID = 8;

    DamiaoDrive(BusModel.Actuator actuator, boolean lockStep) {
        super(actuator);
        parameters()
                .putAll(Map.of(
                        DamiaoDriver.MASTER_ID,
                        0,
                        OWN_ID,
                        actuator.id(),
                        DamiaoDriver.TIMEOUT,
                        0,
                        DamiaoDriver.MODE,
                        DamiaoDriver.MIT_MODE,
                        DamiaoDriver.FIRMWARE,
                        lockStep ? DamiaoDriver.LOCK_STEP : 0x35313035));
        double[] stated = {ranges().position(), ranges().speed(), ranges().effort()};
        IntStream.range(0, stated.length)
                .forEach(part -> parameters()
                        .put(DamiaoDriver.POSITION_RANGE + part, Float.floatToIntBits((float) stated[part])));
    }

    @Override
    boolean isAddressed(CanFrame frame) {
        return !frame.isExtended()
                && (frame.id() == DamiaoDriver.SERVICE ? frame.bits(0, 16) == id() << 8 : frame.id() == id());
    }

    @Override
    boolean samples(CanFrame frame) {
        return frame.id() == DamiaoDriver.SERVICE ? frame.bits(16, 8) == DamiaoDriver.REFRESH : !isOrder(frame);
    }

    private static boolean isOrder(CanFrame frame) {
        return frame.data() >= DamiaoDriver.CLEAR && frame.data() < -1;
    }

    @Override
    boolean serve(CanFrame frame, CanFrame reply) {
        int code = frame.bits(16, 8);
        if (frame.id() == DamiaoDriver.SERVICE && code != DamiaoDriver.REFRESH) {
            int register = frame.bits(24, 8);
            if (code == DamiaoDriver.WRITE && register != DamiaoDriver.FIRMWARE) {
                parameters().replace(register, frame.value());
            }
            reply.set(
                    parameters().get(DamiaoDriver.MASTER_ID),
                    false,
                    CanFrame.withValue(frame.bits(0, 32), parameters().getOrDefault(register, 0)));
            return parameters().containsKey(register) && (code == DamiaoDriver.READ || code == DamiaoDriver.WRITE);
        } else if (frame.data() == DamiaoDriver.CLEAR) {
            clearFault();
        } else if (frame.data() == DamiaoDriver.ENABLE || frame.data() == DamiaoDriver.DISABLE) {
            setEnabled(frame.data() == DamiaoDriver.ENABLE);
        } else if (frame.id() != DamiaoDriver.SERVICE && !isOrder(frame)) {
            setOrder(
                    (2.0 * frame.bits(0, 16) / 0xFFFF - 1) * ranges().position(),
                    (2.0 * frame.bits(16, 12) / 0xFFF - 1) * ranges().speed(),
                    (2.0 * frame.bits(52, 12) / 0xFFF - 1) * ranges().effort(),
                    frame.bits(28, 12) * ranges().stiffness() / 0xFFF,
                    frame.bits(40, 12) * ranges().damping() / 0xFFF);
        }
        long state = fault() != 0 ? fault() : hasTorque() ? 1 : 0;
        reply.set(
                parameters().get(DamiaoDriver.MASTER_ID),
                false,
                state << 60
                        | (long) id() << 56
                        | field(0, 16) << 40
                        | field(1, 12) << 28
                        | field(2, 12) << 16
                        | Math.round(celsius()) * 0x101);
        return true;
    }

    @Override
    int timeout() {
        return parameters().get(DamiaoDriver.TIMEOUT);
    }

    @Override
    int timeoutFault() {
        return DamiaoDriver.LINK_LOST;
    }

    @Override
    boolean isInMitMode() {
        return parameters().get(DamiaoDriver.MODE) == DamiaoDriver.MIT_MODE;
    }

    @Override
    double turnsAt(double angle) {
        return 0;
    }
}
