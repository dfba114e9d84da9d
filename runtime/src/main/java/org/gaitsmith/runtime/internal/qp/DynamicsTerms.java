package org.gaitsmith.runtime.internal.qp;

import org.gaitsmith.runtime.internal.kernel.Kernel;

/** What {@link Kernel.TaskDynamics} writes for one state, and that state. */
public final class DynamicsTerms {
    /** The length of a twist or a wrench. */
    public static final int SIX = 6;

    public final int freedoms;
    public final int rows;

    /** Six for a floating robot, else zero. */
    public final int firstJoint;

    public final double[] base = new double[Kernel.POSE + 2];
    public final double[] positions;

    /** The root's velocity and angular velocity in the world, if it floats, and then the joints'. */
    public final double[] velocity;

    public final double[] poses;
    public final double[] twists;
    public final double[] jacobian;
    public final double[] drift;
    public final double[] mass;
    public final double[] bias;

    private final Kernel.TaskDynamics kernel;
    private final Kernel.Linear massProduct;

    public DynamicsTerms(
            Kernel.TaskDynamics kernel,
            Kernel.Linear massProduct,
            int joints,
            boolean floating,
            int subjects,
            int rows) {
        this.kernel = kernel;
        this.massProduct = massProduct;
        this.rows = rows;
        firstJoint = floating ? SIX : 0;
        freedoms = firstJoint + joints;
        positions = new double[joints];
        velocity = new double[freedoms];
        poses = new double[Kernel.POSE * (subjects + 1)];
        twists = new double[SIX * (subjects + 1)];
        jacobian = new double[rows * freedoms];
        drift = new double[rows];
        mass = new double[freedoms * freedoms];
        bias = new double[freedoms];
    }

    /** For the base, the positions and the velocity as they are now. */
    public void update() {
        kernel.run(base, positions, velocity, poses, twists, jacobian, drift, mass, bias);
    }

    public void multiplyByMass(double[] vector, double[] result) {
        massProduct.run(mass, vector, result);
    }

    /** A joint's entry on the mass matrix's diagonal. */
    public double inertia(int joint) {
        return mass[(firstJoint + joint) * (freedoms + 1)];
    }
}
