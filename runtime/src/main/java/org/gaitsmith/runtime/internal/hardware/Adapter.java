package org.gaitsmith.runtime.internal.hardware;

import org.gaitsmith.runtime.internal.can.Framing;
import org.gaitsmith.runtime.internal.can.KernelFraming;
import org.gaitsmith.runtime.internal.can.Slcan;

/** How the host reaches a bus. */
enum Adapter {
    /** A serial line at the bus's own baud rate. */
    SERIAL,
    SLCAN,
    VENDOR,
    SOCKETCAN;

    /** An emulator has no CAN interface to offer, so a path in place of one is taken for an slcan port. */
    Adapter on(String port) {
        return this == SOCKETCAN && port.startsWith("/") ? SLCAN : this;
    }

    Framing framing(Framing vendors) {
        return this == VENDOR ? vendors : this == SOCKETCAN ? new KernelFraming() : new Slcan();
    }
}
