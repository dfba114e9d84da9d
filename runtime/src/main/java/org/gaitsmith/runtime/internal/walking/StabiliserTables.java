package org.gaitsmith.runtime.internal.walking;

/** What generated code tells the runtime about a balance law other than Choi et al.'s, and about step adjustment. */
public final class StabiliserTables {
    /** Half the sole's length and width. */
    final double[] halfSole = new double[2];

    /** How far a leg and its sole yield: in m/N along z, and in rad/(N m) about x and y. */
    final double[] compliance = new double[3];

    DcmGains dcm;
    double absorption;
    ForceGains force;
    double stepReach;
    JumpPlan jump;

    /** The gains of Buschmann et al.'s (20). The axes are a bit mask of z, rx and ry. */
    record ForceGains(int axes, double rate, double integral, double feedForward, double back) {}

    /** ZMP shift per DCM error; the clock's change per error over step width. */
    record DcmGains(double along, double across, double timing) {}

    /** The flight is an index into the phases' durations. */
    record JumpPlan(double height, double stoop, int flight, double[] durations) {}

    public void sole(double length, double width, double vertical, double roll, double pitch) {
        halfSole[0] = length / 2;
        halfSole[1] = width / 2;
        compliance[0] = vertical;
        compliance[1] = roll;
        compliance[2] = pitch;
    }

    public void feedBackDcm(double along, double across, double timing) {
        dcm = new DcmGains(along, across, timing);
    }

    public void manipulateZmp(double absorptionRate) {
        absorption = absorptionRate;
    }

    public void controlForces(int axes, double rate, double integral, double feedForward, double back) {
        force = new ForceGains(axes, rate, integral, feedForward, back);
    }

    public void adjustSteps(double reach) {
        stepReach = reach;
    }

    public void jump(double height, double stoop, int flight, double... durations) {
        jump = new JumpPlan(height, stoop, flight, durations.clone());
    }
}
