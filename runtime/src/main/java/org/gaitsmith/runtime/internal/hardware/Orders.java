package org.gaitsmith.runtime.internal.hardware;

import org.gaitsmith.runtime.internal.log.TickRecord;

/** What other threads ask of the loop, kept until a tick takes it. */
public final class Orders {
    private final double[] speeds = {Double.NaN, 0, 0};
    private double steps = Double.NaN;
    private int finishes;
    private volatile boolean signalled;

    public synchronized void walk(double forward, double sideways, double turn) {
        speeds[0] = forward;
        speeds[1] = sideways;
        speeds[2] = turn;
        steps = Double.NaN;
    }

    public synchronized void stopAfter(int count) {
        steps = count;
    }

    public synchronized void finish() {
        finishes++;
    }

    public void signal() {
        signalled = true;
    }

    boolean isSignalled() {
        return signalled;
    }

    /** How often the run has been told to finish. */
    synchronized int finishes() {
        return finishes;
    }

    /** A robot that has to come to a stand takes no other order. */
    synchronized void takeInto(TickRecord tick, boolean standing) {
        if (standing) {
            speeds[0] = Double.NaN;
            steps = 0;
        }
        tick.setOrders(speeds, steps);
        speeds[0] = Double.NaN;
        steps = Double.NaN;
    }
}
