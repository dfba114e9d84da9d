package org.gaitsmith.runtime.internal.bus;

import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import org.gaitsmith.runtime.hardware.SerialLine;

/** Speaks one bus's protocol, over an {@link Exchange}. One thread at a time calls it, and only a fault may allocate in a cycle. */
public interface Driver {
    /** Makes the driver of a bus. */
    interface Factory {
        Driver create(Exchange exchange) throws IOException;
    }

    /** Called first. It may power the devices, but leaves their torque as it is. */
    void open(SerialLine line) throws IOException;

    /**
     * Checks every device and sets it up, or throws with a message for the user. Returns what it changed. A dry check stores
     * nothing in a device, and returns what it would have changed.
     */
    List<String> check(boolean dry) throws IOException;

    /** Returns by the deadline, a value of {@link System#nanoTime}. */
    void read(long deadline) throws IOException;

    /** Words for each device that answers, by its id. */
    SortedMap<Integer, String> scan() throws IOException;

    default void write() throws IOException {}

    /** Sends the goals, which are then the measured positions, and turns the torque on. */
    default void torqueOn() throws IOException {}

    /** Does not wait for an answer. */
    default void torqueOff() throws IOException {}

    /** Reads the torque of each servo back, and tells it again if need be. */
    default Unreleased confirmTorqueOff() throws IOException {
        return new Unreleased(List.of(), List.of());
    }

    /** The run ends with the torque on. */
    default void leaveHolding() throws IOException {}

    /** Clears the errors that devices have latched, and returns their ids. */
    default List<Integer> reboot() throws IOException {
        return List.of();
    }

    /** Words for a fault or an alert that it has reported. */
    default String explain(int id, int code) throws IOException {
        return "fault " + code;
    }

    /** Whether the check has found an emulator whose time passes only with our cycles. */
    default boolean isLockStep() {
        return false;
    }

    /** Whether the device sends without being asked, so that a read only takes the newest values. */
    default boolean isStream() {
        return false;
    }

    /** The ids of the servos whose torque is still on, and of those that do not say. */
    record Unreleased(List<Integer> on, List<Integer> silent) {}
}
