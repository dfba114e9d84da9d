package org.gaitsmith.internal.model;

import java.util.Locale;
import java.util.Set;

/** What a sensor's register can measure: a part of a sole's wrench, a sole's switch, or a part of the IMU's reading. */
public enum Signal {
    FX,
    FY,
    FZ,
    MX,
    MY,
    MZ,
    SWITCH,
    ROLL,
    PITCH,
    YAW,
    QW,
    QX,
    QY,
    QZ,
    WX,
    WY,
    WZ,
    AX,
    AY,
    AZ;

    public static final Set<Signal> ANGLES = Set.of(ROLL, PITCH, YAW);
    public static final Set<Signal> QUATERNION = Set.of(QW, QX, QY, QZ);

    public boolean isOnSole() {
        return compareTo(SWITCH) <= 0;
    }

    /** What a sole must sense to give this signal. */
    public Sole.Sensing sensing() {
        return this == SWITCH ? Sole.Sensing.SWITCH : Sole.Sensing.WRENCH;
    }

    /** Its place in the vector that begins with another signal. */
    public int after(Signal first) {
        return ordinal() - first.ordinal();
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }
}
