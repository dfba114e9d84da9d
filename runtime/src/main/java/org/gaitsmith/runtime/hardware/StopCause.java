package org.gaitsmith.runtime.hardware;

/** Why a run on hardware has ended. Later releases may add constants. */
public enum StopCause {
    /** It was asked to, and the robot had come to rest. */
    FINISH,
    /** SIGINT, SIGTERM, SIGHUP, or any other shutdown of the JVM. */
    SIGNAL,
    LOST_REPLIES,
    SERVO_FAULT,
    NON_FINITE,
    POSITION_LIMIT,
    SPEED_LIMIT,
    TRACKING_ERROR,
    FALL,
    EXCEPTION,
    OVERRUNS,
    /** A servo warns, but still has its torque. */
    SERVO_ALERT,
    /** A drive stays near its effort limit, or is told to pass it. */
    OVERLOAD,
    OVERHEATING
}
