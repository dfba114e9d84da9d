package org.gaitsmith.lab.internal.emulator;

import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.runtime.internal.sensors.WitImuDriver;

/** An IMU that sends WitMotion's frames at its own rate: by the robot's time during a run, and by the clock before it. */
final class ImuStream extends EmulatedBus {
    private static final int[] KINDS = {WitImuDriver.ACCELERATION, WitImuDriver.RATES, WitImuDriver.QUATERNION};
    private static final double LONGEST_GAP = 0.25;

    private final byte[] frame = new byte[WitImuDriver.FRAME];
    private long lastLook = System.nanoTime();
    private double owed;
    private boolean running;

    ImuStream(BusModel model) {
        super(model, () -> {});
        IntStream.of(KINDS).forEach(kind -> attach(new EmulatedDevice(kind, Long.BYTES)));
    }

    @Override
    void refresh(double seconds, boolean started) {
        running = started;
        stream(started ? seconds : 0);
    }

    private void stream(double seconds) {
        for (owed += seconds * model().rate(); owed >= 1 - 1e-9; owed--) {
            for (int kind : KINDS) {
                frame[0] = WitImuDriver.HEAD;
                frame[1] = (byte) kind;
                for (int index = 0; index < Long.BYTES; index++) {
                    frame[2 + index] = (byte) device(kind).get(index, 1);
                }
                frame[frame.length - 1] = WitImuDriver.sum(frame, 0);
                emit(frame, device(kind).isMute() ? 0 : frame.length);
            }
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int most) {
        if (!running) {
            long now = System.nanoTime();
            stream(Math.min(LONGEST_GAP, (now - lastLook) * 1e-9));
            lastLook = now;
        }
        return super.read(buffer, offset, most);
    }

    @Override
    public int read(byte[] buffer, int offset, int most, long deadline) {
        int count = read(buffer, offset, most);
        while (count == 0 && !running && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(1_000_000);
            count = read(buffer, offset, most);
        }
        return count;
    }

    /** It takes no orders. */
    @Override
    public void write(byte[] buffer, int length) {}
}
