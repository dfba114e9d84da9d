package org.gaitsmith.lab.internal.emulator;

import java.util.HashMap;
import java.util.Map;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.DriveRanges;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.can.CanDriver;
import org.gaitsmith.runtime.internal.can.CanFrame;

/** A drive in MIT mode, whose timeout is off until it is set. A vendor's class gives it its frames. */
public abstract class CanDrive extends EmulatedServo {
    private final DriveRanges ranges;
    private final Map<Integer, Integer> parameters = new HashMap<>();
    private final double[] order = new double[5];
    private final double[] reading = new double[3];
    private double turns = Double.NaN;
    private double celsius = 30;
    private boolean enabled;
    private boolean tripped;
    private int fault;

    CanDrive(BusModel.Actuator actuator) {
        super(actuator, 0);
        ranges = actuator.type().ranges().orElseThrow();
    }

    /** Whether a frame is for this drive. */
    abstract boolean isAddressed(CanFrame frame);

    /** Whether it asks for a status. */
    abstract boolean samples(CanFrame frame);

    /** Acts on a frame. False if there is no reply. */
    abstract boolean serve(CanFrame frame, CanFrame reply);

    /** In steps of 50 us; zero if there is none. */
    abstract int timeout();

    /** The fault that a timeout leaves, or zero. */
    abstract int timeoutFault();

    abstract boolean isInMitMode();

    /** The whole turns that it adds to the angle at which it wakes up. */
    abstract double turnsAt(double angle);

    /** By index, as their 32 bits. */
    public final Map<Integer, Integer> parameters() {
        return parameters;
    }

    public final void heatTo(double degreesCelsius) {
        celsius = degreesCelsius;
    }

    final double celsius() {
        return celsius;
    }

    final DriveRanges ranges() {
        return ranges;
    }

    final int fault() {
        return fault;
    }

    final void clearFault() {
        fault = 0;
    }

    final void setEnabled(boolean on) {
        enabled = on && fault == 0;
        tripped &= !enabled;
    }

    final void setOrder(double position, double speed, double effort, double stiffness, double damping) {
        order[0] = position;
        order[1] = speed;
        order[2] = effort;
        order[3] = stiffness;
        order[4] = damping;
    }

    /** The position, speed or torque, for 0, 1 or 2, as a field of so many bits. */
    final long field(int part, int bits) {
        double range = part == 0 ? ranges.position() : part == 1 ? ranges.speed() : ranges.effort();
        return CanFrame.field(reading[part], -range, range, bits);
    }

    final double angle() {
        return reading[0];
    }

    @Override
    public final boolean hasTorque() {
        return enabled;
    }

    @Override
    public final void breakDown(int bits) {
        fault = bits;
        enabled = false;
    }

    @Override
    public final void reboot() {
        enabled = false;
        fault = 0;
        turns = Double.NaN;
    }

    @Override
    public final boolean isArmed() {
        return enabled && timeout() > 0;
    }

    @Override
    public final boolean isTripped() {
        return tripped;
    }

    @Override
    public final void hearNothingFor(double seconds) {
        if (isArmed() && seconds >= timeout() * CanDriver.TIMEOUT_UNIT) {
            breakDown(timeoutFault());
            tripped = true;
        }
    }

    @Override
    final void measure(double count, double speed, double effort) {
        double angle = count / DriveRanges.COUNTS_PER_RADIAN;
        turns = Double.isNaN(turns) ? turnsAt(angle) : turns;
        reading[0] = angle + 2 * Math.PI * turns;
        reading[1] = speed;
        reading[2] = effort;
    }

    @Override
    final double aim(double period) {
        return enabled && isInMitMode() && order[3] > 0
                ? (order[0] - 2 * Math.PI * turns) * DriveRanges.COUNTS_PER_RADIAN
                : Double.NaN;
    }

    @Override
    final void command(Sensors sensors, double period, Commands commands) {
        super.command(sensors, period, commands);
        int joint = actuator().joint();
        double ratio = actuator().ratio();
        double on = enabled && isInMitMode() ? 1 : 0;
        commands.jointVelocities()[joint] = on * order[1] / ratio;
        commands.jointEfforts()[joint] = on * order[2] * ratio;
        commands.jointStiffnesses()[joint] = on * order[3] * ratio * ratio;
        commands.jointDampings()[joint] = on * order[4] * ratio * ratio;
    }
}
