package org.gaitsmith.lab.internal.emulator;

import java.util.stream.Stream;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.runtime.internal.can.CanFrame;
import org.gaitsmith.runtime.internal.can.RobStrideDriver;

/** A RobStride drive in the vendor's own protocol. It wakes up between 0 and 2 pi, as it does by default. */
final class RobStrideDrive extends CanDrive {
    private static final int POSITION = 0x7019;
    private static final int WAKING_RANGE = 0x7029;
    private static final int IDENTITY_RECEIVER = 0xFE;

    private final long serial;
    private int host = 0xFD;
    private int mode;

    RobStrideDrive(BusModel.Actuator actuator, boolean lockStep) {
        super(actuator);
        serial = lockStep ? RobStrideDriver.LOCK_STEP : 0x454D554C41540000L + actuator.id();
        Stream.of(RobStrideDriver.RUN_MODE, RobStrideDriver.TIMEOUT, WAKING_RANGE, POSITION)
                .forEach(index -> parameters().put(index, 0));
    }

    @Override
    boolean isAddressed(CanFrame frame) {
        return frame.isExtended() && (frame.id() & 0xFF) == id();
    }

    @Override
    boolean samples(CanFrame frame) {
        return frame.id() >> 24 == RobStrideDriver.COMMAND || frame.id() >> 24 == RobStrideDriver.WRITE;
    }

    @Override
    boolean serve(CanFrame frame, CanFrame reply) {
        int type = frame.id() >> 24;
        int index = frame.bits(0, 8) | frame.bits(8, 8) << 8;
        host = type == RobStrideDriver.COMMAND ? host : frame.id() >> 8 & 0xFF;
        switch (type) {
            case RobStrideDriver.IDENTIFY -> {
                reply.set(id() << 8 | IDENTITY_RECEIVER, true, serial);
                return true;
            }
            case RobStrideDriver.READ -> {
                parameters().put(POSITION, Float.floatToIntBits((float) angle()));
                reply.set(
                        type << 24 | (parameters().containsKey(index) ? 0 : 1 << 16) | id() << 8 | host,
                        true,
                        CanFrame.withValue(frame.bits(0, 16) << 16, parameters().getOrDefault(index, 0)));
                return true;
            }
            case RobStrideDriver.COMMAND ->
                setOrder(
                        signed(frame.bits(0, 16), ranges().position()),
                        signed(frame.bits(16, 16), ranges().speed()),
                        signed(frame.id() >> 8 & 0xFFFF, ranges().effort()),
                        frame.bits(32, 16) * ranges().stiffness() / 0xFFFF,
                        frame.bits(48, 16) * ranges().damping() / 0xFFFF);
            case RobStrideDriver.ENABLE -> {
                mode = parameters().get(RobStrideDriver.RUN_MODE) & 0xFF;
                setEnabled(true);
            }
            case RobStrideDriver.STOP -> {
                setEnabled(false);
                if (frame.bits(0, 8) == 1) {
                    clearFault();
                }
            }
            case RobStrideDriver.WRITE -> parameters().replace(index, frame.value());
            default -> {
                return false;
            }
        }
        reply.set(
                RobStrideDriver.STATUS << 24
                        | (hasTorque() ? RobStrideDriver.RUNNING : 0) << 22
                        | fault() << 16
                        | id() << 8
                        | host,
                true,
                field(0, 16) << 48 | field(1, 16) << 32 | field(2, 16) << 16 | Math.round(10 * celsius()));
        return true;
    }

    private static double signed(int field, double range) {
        return (2.0 * field / 0xFFFF - 1) * range;
    }

    @Override
    int timeout() {
        return parameters().get(RobStrideDriver.TIMEOUT);
    }

    @Override
    int timeoutFault() {
        return 0;
    }

    @Override
    boolean isInMitMode() {
        return mode == 0;
    }

    @Override
    double turnsAt(double angle) {
        return -Math.floor(angle / (2 * Math.PI) + (parameters().get(WAKING_RANGE) == 0 ? 0 : 0.5));
    }
}
