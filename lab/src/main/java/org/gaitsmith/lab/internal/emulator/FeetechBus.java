package org.gaitsmith.lab.internal.emulator;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.runtime.internal.feetech.Sts;
import org.gaitsmith.runtime.internal.feetech.StsReader;
import org.gaitsmith.runtime.internal.feetech.StsWriter;

/** A line with Feetech's STS servos. */
final class FeetechBus extends EmulatedBus {
    /** Version 3.10. */
    private static final int FIRMWARE = 0x0A03;

    private static final int DEFERRED_WRITE = 0x04;
    private static final int ACTION = 0x05;

    private final StsReader request = new StsReader();
    private final StsWriter reply = new StsWriter();
    private final Map<FeetechServo, Runnable> deferred = new HashMap<>();

    FeetechBus(BusModel model, boolean lockStep, Runnable nextCycle) {
        super(model, nextCycle);
        model.actuators()
                .forEach(servo -> attach(new FeetechServo(servo, model, lockStep ? Sts.LOCK_STEP_FIRMWARE : FIRMWARE)));
    }

    @Override
    public void write(byte[] buffer, int length) {
        occupyWith(length);
        request.inbox().add(buffer, length);
        while (request.next()) {
            if (request.id() == Sts.BROADCAST) {
                serveAll();
            } else if (listener(request.id()) instanceof FeetechServo servo) {
                serve(servo, true);
            }
        }
    }

    private void serve(FeetechServo servo, boolean answers) {
        int code = request.code();
        if (code == Sts.READ && request.count() == 2 && answers) {
            sampleIfPosition(servo.id());
            answer(servo, request.unsigned(0, 1), request.unsigned(1, 1));
            return;
        } else if (code == Sts.WRITE && request.count() > 1) {
            write(servo, 1, request.count() - 1);
        } else if (code == DEFERRED_WRITE && request.count() > 1) {
            int[] parameters = IntStream.range(0, request.count())
                    .map(at -> request.unsigned(at, 1))
                    .toArray();
            deferred.put(
                    servo,
                    () -> IntStream.range(1, parameters.length)
                            .forEach(at -> servo.write(parameters[0] + at - 1, parameters[at])));
        } else if (code == ACTION && deferred.containsKey(servo)) {
            deferred.remove(servo).run();
        } else if (code != Sts.PING && code != ACTION) {
            return;
        }
        if (code == Sts.PING || answers && servo.acknowledges()) {
            answer(servo, 0, 0);
        }
    }

    private void write(FeetechServo servo, int at, int bytes) {
        for (int index = 0; index < bytes; index++) {
            servo.write(request.unsigned(0, 1) + index, request.unsigned(at + index, 1));
        }
    }

    private void serveAll() {
        int bytes = request.count() < 3 ? 0 : request.unsigned(1, 1);
        if (request.code() == Sts.SYNC_WRITE) {
            for (int at = 2; bytes > 0 && at + bytes < request.count(); at += 1 + bytes) {
                if (listener(request.unsigned(at, 1)) instanceof FeetechServo servo) {
                    write(servo, at + 1, bytes);
                }
            }
        } else if (request.code() == Sts.SYNC_READ && bytes > 0) {
            sampleIfPosition(request.unsigned(2, 1));
            for (int at = 2; at < request.count(); at++) {
                if (listener(request.unsigned(at, 1)) instanceof FeetechServo servo) {
                    answer(servo, request.unsigned(0, 1), bytes);
                }
            }
        } else {
            servos().stream().filter(EmulatedDevice::listens).forEach(servo -> serve((FeetechServo) servo, false));
        }
    }

    private void sampleIfPosition(int id) {
        if (request.unsigned(0, 1) == Sts.POSITION) {
            sample(id);
        }
    }

    /** Nothing comes from beyond the table. */
    private void answer(FeetechServo servo, int address, int bytes) {
        if (servo.isMute() || address + bytes > servo.size()) {
            return;
        }
        reply.begin(servo.id(), servo.get(Sts.STATUS, 1));
        for (int index = 0; index < bytes; index++) {
            reply.put(servo.get(address + index, 1), 1);
        }
        reply.end();
        occupy(2e-6 * servo.unsigned(Sts.RETURN_DELAY, 1));
        occupyWith(reply.size());
        emit(reply.bytes(), reply.size());
    }
}
