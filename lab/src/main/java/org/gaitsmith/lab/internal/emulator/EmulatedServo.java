package org.gaitsmith.lab.internal.emulator;

import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;

/** A device that moves a joint. Its shaft's count is the model's {@code zero + scale * position}. */
public abstract class EmulatedServo extends EmulatedDevice {
    private final BusModel.Actuator actuator;
    private boolean jammed;
    private int storedWrites;

    EmulatedServo(BusModel.Actuator actuator, int size) {
        super(actuator.id(), size);
        this.actuator = actuator;
    }

    public abstract boolean hasTorque();

    /** Raises an error, in the protocol's own bits, with what follows from it. */
    public abstract void breakDown(int bits);

    /** As after a drop in its supply. */
    public abstract void reboot();

    /** Takes the shaft's count, and its speed and torque in SI units. */
    abstract void measure(double count, double speed, double effort);

    /** The count that it pulls towards in the coming cycle; NaN if it does not pull. */
    abstract double aim(double period);

    /** Whether it will stop by itself if it hears nothing. */
    public boolean isArmed() {
        return false;
    }

    /** Whether it has done so. */
    public boolean isTripped() {
        return false;
    }

    /** Lets its watchdog act. */
    public void hearNothingFor(double seconds) {}

    /** Its reading stays where it is. */
    public final void jam() {
        jammed = true;
    }

    final boolean isJammed() {
        return jammed;
    }

    /** How often its EEPROM has been written to. */
    public final int storedWrites() {
        return storedWrites;
    }

    final void countStoredWrite() {
        storedWrites++;
    }

    final BusModel.Actuator actuator() {
        return actuator;
    }

    final void sense(Sensors sensors) {
        int joint = actuator.joint();
        if (!jammed) {
            measure(
                    actuator.zero() + actuator.scale() * sensors.jointPositions()[joint],
                    sensors.jointVelocities()[joint] * actuator.ratio(),
                    sensors.jointEfforts()[joint] / actuator.ratio());
        }
    }

    /** A position servo without torque only damps its joint. */
    void command(Sensors sensors, double period, Commands commands) {
        int joint = actuator.joint();
        double count = aim(period);
        commands.jointPositions()[joint] =
                Double.isNaN(count) ? sensors.jointPositions()[joint] : (count - actuator.zero()) / actuator.scale();
        commands.jointStiffnesses()[joint] =
                Double.isNaN(count) ? 0 : actuator.gains().stiffness();
        commands.jointDampings()[joint] = actuator.gains().damping();
    }
}
