package org.gaitsmith.runtime.internal.jacobi;

/** What the rows of all tasks ask for in one tick, and how far they have come. */
final class TaskRows {
    final double[] velocity;
    final double[] weight;

    private int count;
    private boolean continues;
    private boolean reached;
    private double slowestGain;
    private double finestStep;
    private double costBefore;
    private double costAfter;

    TaskRows(int rows) {
        velocity = new double[rows];
        weight = new double[rows];
    }

    void begin(boolean afterValidTick) {
        count = 0;
        continues = afterValidTick;
        reached = true;
        slowestGain = Double.MAX_VALUE;
        finestStep = Double.MAX_VALUE;
        costBefore = 0;
        costAfter = 0;
    }

    void add(double rowVelocity, double rowWeight, double gain, boolean withinTolerance, double tolerance) {
        velocity[count] = rowVelocity;
        weight[count++] = rowWeight;
        reached &= withinTolerance;
        double step = rowWeight * gain * tolerance * tolerance;
        slowestGain = gain < slowestGain ? gain : slowestGain;
        finestStep = step < finestStep ? step : finestStep;
    }

    /** A row's error a tick ago, and what the robot's own motion has made of it. */
    void addProgress(double costWeight, double before, double after) {
        costBefore += costWeight * before * before;
        costAfter += costWeight * after * after;
    }

    /** Whether the previous tick's errors can be compared with this one's. */
    boolean continues() {
        return continues;
    }

    boolean reached() {
        return reached;
    }

    double slowestGain() {
        return slowestGain;
    }

    /** How far the norm that the controller descends fell in this tick, in multiples of the finest tolerance. */
    double progress() {
        double progress = (Math.sqrt(costBefore) - Math.sqrt(costAfter)) / Math.sqrt(finestStep);
        return Double.isFinite(progress) ? progress : 0;
    }
}
