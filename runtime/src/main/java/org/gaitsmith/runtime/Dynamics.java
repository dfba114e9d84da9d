package org.gaitsmith.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.kernel.MassSolver;
import org.gaitsmith.runtime.internal.kernel.Payloads;
import org.gaitsmith.runtime.internal.kernel.RobotConfig;
import org.gaitsmith.runtime.internal.math.Arithmetic;
import org.gaitsmith.runtime.internal.math.Checks;

/**
 * A robot's rigid-body dynamics, with its joints' armatures and Coulomb friction, under gravity of 9.81 m/s^2 along -z. A
 * link without an inertia is a point mass, and a joint at rest has no friction. Each method needs its kernel to be named
 * after {@code compute} in the model, and otherwise throws {@link IllegalStateException}. No method allocates, and only
 * the payloads are kept between calls.
 */
public final class Dynamics {
    private static final int BASE = 6;

    private final Kinematics kinematics;
    private final Map<String, Kernel.Dynamics> kernels;
    private final Kernel.Dynamics inverseDynamics;
    private final Kernel.Dynamics massMatrix;
    private final Kernel.Dynamics forwardDynamics;
    private final Kernel.Derivatives derivatives;
    private final MassSolver solver;
    private final Payloads payloads;
    private final List<String> parameterNames;
    private final int joints;
    private final int freedoms;
    private final double[] scratch;
    private final double[] motion;
    private final DMatrixRMaj jacobian;

    Dynamics(Kinematics kinematics, RobotConfig config) {
        this.kinematics = kinematics;
        kernels = Map.copyOf(config.dynamics());
        inverseDynamics = kernels.get("inverse_dynamics");
        massMatrix = kernels.get("mass_matrix");
        forwardDynamics = kernels.get("forward_dynamics");
        derivatives = config.derivatives();
        payloads = config.payloads();
        parameterNames = List.copyOf(config.parameters());
        joints = kinematics.description().jointCount();
        freedoms = joints + (kinematics instanceof FloatingKinematics ? BASE : 0);
        solver = derivatives == null || forwardDynamics == null
                ? null
                : new MassSolver(config.segments(), freedoms - joints, freedoms);
        scratch = new double[Math.max(BASE, freedoms)];
        motion = new double[freedoms];
        jacobian = new DMatrixRMaj(6, freedoms);
    }

    /** The length of velocities, accelerations and forces. */
    public int degreesOfFreedom() {
        return freedoms;
    }

    /** At rest at the origin, with all joints at zero. */
    public RobotState newState() {
        return new RobotState(joints, freedoms);
    }

    public Wrenches newWrenches() {
        return new Wrenches(kinematics.description().frameNames().size());
    }

    /** The forces that bring about the state's accelerations. Needs {@code inverse_dynamics}. */
    public void inverseDynamics(RobotState state, double[] forces) {
        run(present(inverseDynamics, "inverse_dynamics"), state, state.accelerations(), sized(forces));
    }

    /** The same while wrenches act. */
    public void inverseDynamics(RobotState state, Wrenches wrenches, double[] forces) {
        inverseDynamics(state, forces);
        add(state, wrenches, -1, forces);
    }

    /** The forces that hold the robot still. Needs {@code gravity}. */
    public void gravity(RobotState state, double[] forces) {
        run(kernel("gravity"), state, scratch, sized(forces));
    }

    /** Both triangles of the symmetric mass matrix. Needs {@code mass_matrix}. */
    public void massMatrix(RobotState state, DMatrixRMaj matrix) {
        double[] entries = zeros(matrix, freedoms);
        run(present(massMatrix, "mass_matrix"), state, scratch, entries);
        if (freedoms > joints) {
            turnToWorld(state.base().data, entries);
        }
    }

    /** The kernel leaves each joint's momentum in its row, in the root's axes. */
    private void turnToWorld(double[] base, double[] entries) {
        double xx = base[0];
        double xy = base[1];
        double xz = base[2];
        double yx = base[4];
        double yy = base[5];
        double yz = base[6];
        double zx = base[8];
        double zy = base[9];
        double zz = base[10];
        int size = freedoms;
        for (int part = 0; part < BASE; part += 3) {
            for (int joint = BASE; joint < size; joint++) {
                int at = joint * size + part;
                double x = entries[at];
                double y = entries[at + 1];
                double z = entries[at + 2];
                double alongX = Arithmetic.fma(xz, z, Arithmetic.fma(xy, y, xx * x));
                double alongY = Arithmetic.fma(yz, z, Arithmetic.fma(yy, y, yx * x));
                double alongZ = Arithmetic.fma(zz, z, Arithmetic.fma(zy, y, zx * x));
                entries[at] = alongX;
                entries[at + 1] = alongY;
                entries[at + 2] = alongZ;
                entries[part * size + joint] = alongX;
                entries[(part + 1) * size + joint] = alongY;
                entries[(part + 2) * size + joint] = alongZ;
            }
        }
    }

    /** The accelerations that forces bring about; zero for a joint that moves no mass. Needs {@code forward_dynamics}. */
    public void forwardDynamics(RobotState state, double[] forces, double[] accelerations) {
        System.arraycopy(sized(forces), 0, scratch, 0, freedoms);
        run(present(forwardDynamics, "forward_dynamics"), state, scratch, sized(accelerations));
    }

    /** The same while wrenches act. */
    public void forwardDynamics(RobotState state, double[] forces, Wrenches wrenches, double[] accelerations) {
        System.arraycopy(sized(forces), 0, scratch, 0, freedoms);
        add(state, wrenches, 1, scratch);
        run(present(forwardDynamics, "forward_dynamics"), state, scratch, sized(accelerations));
    }

    /** Linear momentum, then angular momentum about the CoM, 6 by 1 in world axes. Needs {@code centroidal_momentum}. */
    public void centroidalMomentum(RobotState state, DMatrixRMaj momentum) {
        run(kernel("centroidal_momentum"), state, scratch, Checks.shaped(momentum, 6, 1));
    }

    /** The matrix that gives that momentum from the velocities. Needs {@code centroidal_matrix}. */
    public void centroidalMatrix(RobotState state, DMatrixRMaj matrix) {
        run(kernel("centroidal_matrix"), state, scratch, Checks.shaped(matrix, 6, freedoms));
    }

    /** The zero moment point of the whole motion, 3 by 1, on level ground at a height; NaN in free fall. Needs {@code zmp}. */
    public void zmp(RobotState state, double groundHeight, DMatrixRMaj zmp) {
        run(kernel("zmp"), state, state.accelerations(), scratch);
        double[] point = Checks.shaped(zmp, 3, 1);
        double load = scratch[2] > 0 ? scratch[2] : Double.NaN;
        point[0] = (groundHeight * scratch[0] - scratch[4]) / load;
        point[1] = (groundHeight * scratch[1] + scratch[3]) / load;
        point[2] = groundHeight;
    }

    /**
     * The partial derivatives of {@link #inverseDynamics(RobotState, double[])}, with a row for each force and a column for
     * each degree of freedom. The last is the mass matrix. A floating base's six columns in the first are for a shift along
     * the world's axes and a turn about them. Needs {@code inverse_dynamics_derivatives}.
     */
    public void inverseDynamicsDerivatives(
            RobotState state, DMatrixRMaj byPosition, DMatrixRMaj byVelocity, DMatrixRMaj byAcceleration) {
        present(derivatives, "inverse_dynamics_derivatives");
        differentiate(state, state.accelerations(), byPosition, byVelocity, byAcceleration);
    }

    /**
     * The same for {@link #forwardDynamics(RobotState, double[], double[])}, with a row for each acceleration. The last is
     * the mass matrix's inverse. Needs {@code forward_dynamics_derivatives}.
     */
    public void forwardDynamicsDerivatives(
            RobotState state, double[] forces, DMatrixRMaj byPosition, DMatrixRMaj byVelocity, DMatrixRMaj byForce) {
        present(solver, "forward_dynamics_derivatives");
        forwardDynamics(state, forces, motion);
        differentiate(state, motion, byPosition, byVelocity, byForce);
        solver.solve(byPosition.data, byVelocity.data, byForce.data);
    }

    private void differentiate(
            RobotState state, double[] accelerations, DMatrixRMaj first, DMatrixRMaj second, DMatrixRMaj third) {
        Checks.apart(first, second);
        Checks.apart(first, third);
        Checks.apart(second, third);
        derivatives.run(
                state.base().data,
                state.positions(),
                sized(state.velocities()),
                accelerations,
                zeros(first, freedoms),
                zeros(second, freedoms),
                zeros(third, freedoms));
    }

    /**
     * The matrix whose product with the {@link #parameters} is the state's inverse dynamics, with a row for each force. It
     * does not depend on them. Needs {@code regressor}.
     */
    public void regressor(RobotState state, DMatrixRMaj matrix) {
        run(kernel("regressor"), state, state.accelerations(), zeros(matrix, parameterNames.size()));
    }

    /**
     * The model's parameters with the payloads', as one column. Each link that moves has ten, with all that is welded to
     * it: the mass, its product with the centre, and the inertia's xx, yy, zz, xy, xz and yz about the link's origin, in the
     * link's axes. Its joint's armature and friction follow. Needs {@code regressor}.
     */
    public void parameters(DMatrixRMaj values) {
        present(kernels.get("parameters"), "regressor")
                .run(null, null, null, null, Checks.shaped(values, parameterNames.size(), 1));
    }

    /** Such as {@code thigh.mass}, {@code thigh.mx}, {@code thigh.ixy} and {@code hip.friction}. Needs {@code regressor}. */
    public List<String> parameterNames() {
        kernel("regressor");
        return parameterNames;
    }

    /**
     * Puts a rigid body on a frame, in place of the one before, for all methods of this class. At first there is none. The
     * model must say {@code payload on} that frame.
     *
     * @param com the body's centre of mass in the frame
     * @param inertia about that centre, in the frame's axes: the tensor's xx, yy, zz, xy, xz and yz
     */
    public void setPayload(int frame, double mass, double[] com, double[] inertia) {
        payloads.set(frame, mass, com, inertia);
    }

    private double[] zeros(DMatrixRMaj matrix, int columns) {
        double[] entries = Checks.shaped(matrix, freedoms, columns);
        Arrays.fill(entries, 0, freedoms * columns, 0);
        return entries;
    }

    private void run(Kernel.Dynamics kernel, RobotState state, double[] input, double[] result) {
        sized(state.velocities());
        if (result == state.positions() || result == state.velocities() || result == input) {
            throw new IllegalArgumentException("the result cannot overwrite what it is computed from");
        }
        kernel.run(state.base().data, state.positions(), state.velocities(), input, result);
    }

    private void add(RobotState state, Wrenches wrenches, double sign, double[] forces) {
        for (int index = 0; index < wrenches.count(); index++) {
            if (kinematics instanceof FloatingKinematics floating) {
                floating.frameJacobian(state.base(), state.positions(), wrenches.frame(index), jacobian);
            } else {
                kinematics.frameJacobian(state.positions(), wrenches.frame(index), jacobian);
            }
            for (int row = 0; row < 6; row++) {
                double part = sign * wrenches.wrench(index)[row];
                for (int column = 0; column < freedoms; column++) {
                    forces[column] += jacobian.data[row * freedoms + column] * part;
                }
            }
        }
    }

    private double[] sized(double[] values) {
        return Checks.freedoms(values, freedoms);
    }

    private Kernel.Dynamics kernel(String name) {
        return present(kernels.get(name), name);
    }

    private static <T> T present(T kernel, String name) {
        if (kernel == null) {
            throw new IllegalStateException("this kernel was not generated; add 'compute " + name + "' to the robot");
        }
        return kernel;
    }
}
