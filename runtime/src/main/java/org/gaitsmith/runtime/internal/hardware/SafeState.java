package org.gaitsmith.runtime.internal.hardware;

/** What becomes of the servos when a run ends. */
enum SafeState {
    HOLD,
    RAMP_DOWN,
    TORQUE_OFF,
    DAMP,
    STAND
}
