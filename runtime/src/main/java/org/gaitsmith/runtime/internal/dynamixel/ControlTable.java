package org.gaitsmith.runtime.internal.dynamixel;

/** The addresses of the registers that the driver uses. */
public record ControlTable(
        int returnDelay,
        int operatingMode,
        int torqueEnable,
        int statusReturnLevel,
        int hardwareError,
        int busWatchdog,
        int goalPosition,
        int presentPosition) {
    /** Only then do we know where the other registers are. */
    public boolean isXSeries() {
        return equals(new ControlTable(9, 11, 64, 68, 70, 98, 116, 132));
    }
}
