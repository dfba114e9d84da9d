package org.gaitsmith.runtime.internal.kernel;

/** Generated straight-line code. Matrices are row-major; a pose is the top three rows of a homogeneous matrix. */
public interface Kernel {
    /** The length of a pose in an array. */
    int POSE = 12;

    void run(double[] q, double[] result);

    /** A value and its Jacobian. */
    interface WithJacobian {
        void run(double[] q, double[] result, double[] jacobian);
    }

    /** A value and its Jacobian in the world. */
    interface Floating {
        void run(double[] base, double[] q, double[] result, double[] jacobian);
    }

    /** The poses of the limbs' ends, the centre of mass and its Jacobian in the world. */
    interface WholeBody {
        void run(double[] base, double[] q, double[] ends, double[] result, double[] jacobian);
    }

    /** Joint speeds that give tasks a velocity, where the joints outside the tasks' limbs have nominal speeds. */
    interface Embedding {
        void run(double[] jacobian, double[] nominal, double[] velocity, double[] speeds);
    }

    /**
     * One of the dynamics kernels. The base is the root's pose, which a fixed robot does not read, and q has an entry for
     * each joint. The velocity, the input and a result that is a vector have one for each degree of freedom, the base's
     * six first. The input is the accelerations, or for forward dynamics the forces. A matrix has a row for each degree of
     * freedom, or six if it is the centroidal one. The mass matrix and the regressor leave their zeros alone.
     */
    interface Dynamics {
        void run(double[] base, double[] q, double[] velocity, double[] input, double[] result);
    }

    /** The derivatives of inverse dynamics: square, with a row for each force, and with their zeros left alone. */
    interface Derivatives {
        void run(
                double[] base,
                double[] q,
                double[] velocity,
                double[] input,
                double[] byPosition,
                double[] byVelocity,
                double[] byAcceleration);
    }

    /**
     * All that inverse dynamics on tasks needs of one state, in the world's axes and from the root's origin, which is taken
     * to be at rest. The base is the root's pose, and then the cosine and sine of the heading.
     *
     * <p>Each subject has a pose and a twist, the velocity before the angular velocity. After them come the CoM's pose, and
     * the momentum about the root's origin. A row's drift is its acceleration while no degree of freedom accelerates.
     */
    interface TaskDynamics {
        void run(
                double[] base,
                double[] q,
                double[] velocity,
                double[] poses,
                double[] twists,
                double[] jacobian,
                double[] drift,
                double[] mass,
                double[] bias);
    }

    /**
     * How some links move against the root, in its frame. Each has a pose, and a twist and a drift of its origin as in
     * {@link TaskDynamics}. The Jacobian has, link by link and joint by joint, the twist that a unit speed gives, and its
     * zeros are left alone.
     */
    interface LinkMotions {
        void run(double[] q, double[] velocity, double[] poses, double[] twists, double[] drift, double[] jacobian);
    }

    /**
     * The L D L' factors of a weighted least-squares problem's Hessian, led by the reciprocals of D; and its gradient's
     * opposite at zero. Weights and targets are for each row of the Jacobian, and then for each degree of freedom.
     */
    interface Factors {
        void run(double[] jacobian, double[] weights, double[] targets, double[] factors, double[] gradient);
    }

    /** A product with a sparse matrix, or with its inverse. */
    interface Linear {
        void run(double[] matrix, double[] vector, double[] result);
    }

    /** Solves {@code speeds = M J' (J M J' + diag(damping))^-1 velocity} for M = diag(mobility), by LDL'. */
    interface Solver {
        void run(
                double[] jacobian,
                double[] mobility,
                double[] damping,
                double[] velocity,
                double[] speeds,
                double[] pivots);
    }
}
