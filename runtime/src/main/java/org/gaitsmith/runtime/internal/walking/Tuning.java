package org.gaitsmith.runtime.internal.walking;

import java.util.Arrays;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.joints.ClutchDrive;

/** The gains and targets in force. A gain that is NaN is left to the controller's own. */
public final class Tuning {
    /** What a clutch can be told. Extension and flexion are signs, for a joint that extends towards greater angles. */
    public static final int EXTENSION = ClutchDrive.POSITIVE;

    public static final int FLEXION = ClutchDrive.NEGATIVE;
    public static final int FREE = ClutchDrive.FREE;
    public static final int EITHER = ClutchDrive.EITHER;

    /** For the supporting leg, and then the other. */
    final int[] clutchModes = new int[2];

    final double[] clutchBlends = new double[2];
    final double[] zmpGain = new double[3];
    final double[] comGain = new double[3];
    final double[] pendulumGains = new double[6];
    final SmoothOffset[] offsets;

    Tuning(int slots) {
        offsets = Stream.generate(SmoothOffset::new).limit(slots).toArray(SmoothOffset[]::new);
    }

    void enter(PhaseMachine machine, int phase) {
        zmpGain[0] = Double.NaN;
        comGain[0] = Double.NaN;
        pendulumGains[0] = Double.NaN;
        for (SmoothOffset offset : offsets) {
            Arrays.fill(offset.goal, 0);
        }
        machine.tune(-1, this);
        if (phase >= 0) {
            machine.tune(phase, this);
        }
    }

    public void zmpGain(double x, double y) {
        zmpGain[0] = x;
        zmpGain[1] = y;
    }

    public void comGain(double x, double y, double z) {
        comGain[0] = x;
        comGain[1] = y;
        comGain[2] = z;
    }

    public void pendulumGains(double px, double py, double dx, double dy, double pz, double dz) {
        pendulumGains[0] = px;
        pendulumGains[1] = py;
        pendulumGains[2] = dx;
        pendulumGains[3] = dy;
        pendulumGains[4] = pz;
        pendulumGains[5] = dz;
    }

    public void clutch(boolean supporting, int mode, double blend) {
        clutchModes[supporting ? 0 : 1] = mode;
        clutchBlends[supporting ? 0 : 1] = blend;
    }

    /** Slot 0 is the CoM, 1 the trunk, and the limbs' ends follow. */
    public void move(int slot, double rate, double x, double y, double z) {
        offsets[slot].aim(rate, 0, x, y, z);
    }

    public void turn(int slot, double rate, double roll, double pitch, double yaw) {
        offsets[slot].aim(rate, 3, roll, pitch, yaw);
    }
}
