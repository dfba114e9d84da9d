package org.gaitsmith.runtime.internal.qp;

/**
 * The soles that may bear weight, and what is wanted of their wrenches. A wrench here is over the robot's mass, in its
 * sole's axes. The first six rows of the Jacobian are the first sole's, and so on.
 */
public final class Contacts {
    private static final int SIX = DynamicsTerms.SIX;

    /** Each sole has its cone's faces, and a least and a greatest normal force. */
    static final int CONSTRAINTS = WrenchCone.FACES + 2;

    public final boolean[] touching;
    public final double[] leastForce;
    public final double[] greatestForce;

    /** Each component's weight and target, sole by sole. */
    public final double[] weights;

    public final double[] targets;

    /** Tasks on all wrenches together, each with its weight and target. */
    public final double[][] rows;

    public final double[] rowWeights;
    public final double[] rowTargets;

    /** The solution. */
    public final double[] wrenches;

    final WrenchCone cone;

    /** The degrees of freedom that move each sole. */
    final int[][] freedoms;

    public Contacts(WrenchCone cone, int[][] freedoms, int tasks) {
        this.cone = cone;
        this.freedoms = freedoms;
        touching = new boolean[freedoms.length];
        leastForce = new double[freedoms.length];
        greatestForce = new double[freedoms.length];
        weights = new double[SIX * freedoms.length];
        targets = new double[weights.length];
        wrenches = new double[weights.length];
        rows = new double[tasks][weights.length];
        rowWeights = new double[tasks];
        rowTargets = new double[tasks];
    }

    /** For a fixed robot. */
    public static Contacts none() {
        return new Contacts(new WrenchCone(0, 0, 0), new int[0][], 0);
    }
}
