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
        int presentPosition) {}
