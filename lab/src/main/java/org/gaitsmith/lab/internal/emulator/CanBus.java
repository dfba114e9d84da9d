package org.gaitsmith.lab.internal.emulator;

import java.nio.ByteBuffer;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.runtime.internal.bus.Inbox;
import org.gaitsmith.runtime.internal.can.CanFrame;
import org.gaitsmith.runtime.internal.can.Framing;
import org.gaitsmith.runtime.internal.can.RobStrideAdapter;
import org.gaitsmith.runtime.internal.can.Slcan;

/** A CAN bus behind its serial adapter. One that the model reaches by SocketCAN gets an slcan adapter. */
final class CanBus extends EmulatedBus {
    private static final byte[] DONE = {'\r'};

    private final Framing adapter;
    private final Inbox inbox = new Inbox();
    private final CanFrame request = new CanFrame();
    private final CanFrame reply = new CanFrame();
    private final ByteBuffer out = ByteBuffer.allocate(64);
    private boolean open;

    CanBus(BusModel model, boolean lockStep, Runnable nextCycle) {
        super(model, nextCycle);
        boolean robStride = model.protocol() == BusModel.Protocol.ROBSTRIDE;
        model.actuators()
                .forEach(drive ->
                        attach(robStride ? new RobStrideDrive(drive, lockStep) : new DamiaoDrive(drive, lockStep)));
        open = model.adapter() == BusModel.Adapter.VENDOR;
        adapter = !open ? new SlcanDevice() : robStride ? new RobStrideAdapter() : new DamiaoDevice();
    }

    @Override
    public void write(byte[] buffer, int length) {
        inbox.add(buffer, length);
        while (adapter.next(inbox, request)) {
            occupyWith(request);
            for (int index = 0; open && index < servos().size(); index++) {
                CanDrive drive = (CanDrive) servos().get(index);
                if (drive.listens() && drive.isAddressed(request)) {
                    serve(drive);
                }
            }
        }
    }

    private void serve(CanDrive drive) {
        if (drive.samples(request)) {
            sample(drive.id());
        }
        if (drive.serve(request, reply) && !drive.isMute()) {
            occupyWith(reply);
            adapter.encode(reply, out.clear());
            emit(out.array(), out.position());
        }
    }

    /** With the most stuffing. */
    private void occupyWith(CanFrame frame) {
        occupy((frame.isExtended() ? 160.0 : 135.0) / model().baud());
    }

    /** It passes no frame until it has been opened. */
    private final class SlcanDevice implements Framing {
        private final Slcan frames = new Slcan();

        @Override
        public void encode(CanFrame frame, ByteBuffer bytes) {
            frames.encode(frame, bytes);
        }

        @Override
        public int decode(byte[] bytes, int at, int end, CanFrame frame) {
            if (bytes[at] != 'O' && bytes[at] != 'C' && bytes[at] != 'S') {
                return frames.decode(bytes, at, end, frame);
            }
            open = bytes[at] == 'O' || open && bytes[at] != 'C';
            emit(DONE, DONE.length);
            return NO_FRAME;
        }
    }

    /** The other side of {@link DamiaoAdapter}. */
    private static final class DamiaoDevice implements Framing {
        private static final int LENGTH = 30;

        @Override
        public void encode(CanFrame frame, ByteBuffer bytes) {
            bytes.putShort((short) 0xAA11)
                    .put((byte) Long.BYTES)
                    .putInt(Integer.reverseBytes(frame.id()))
                    .putLong(frame.data())
                    .put((byte) 0x55);
        }

        @Override
        public int decode(byte[] bytes, int at, int end, CanFrame frame) {
            if (bytes[at] != 0x55) {
                return NO_FRAME;
            } else if (end - at < LENGTH) {
                return UNFINISHED;
            } else if (Framing.number(bytes, at, 4) != 0x55AA1E03) {
                return NO_FRAME;
            }
            frame.set(
                    Integer.reverseBytes((int) Framing.number(bytes, at + 13, 4)),
                    false,
                    Framing.number(bytes, at + 21, Long.BYTES));
            return LENGTH;
        }
    }
}
