package org.gaitsmith.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.internal.model.WholeBody;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.testkit.MecanoRobot;
import us.ihmc.euclid.referenceFrame.FramePoint3D;
import us.ihmc.euclid.referenceFrame.ReferenceFrame;
import us.ihmc.euclid.transform.RigidBodyTransform;
import us.ihmc.euclid.tuple3D.Vector3D;
import us.ihmc.euclid.tuple3D.interfaces.Tuple3DReadOnly;
import us.ihmc.mecano.algorithms.CenterOfMassCalculator;
import us.ihmc.mecano.algorithms.CenterOfMassJacobian;
import us.ihmc.mecano.algorithms.GeometricJacobianCalculator;
import us.ihmc.mecano.multiBodySystem.interfaces.JointReadOnly;
import us.ihmc.mecano.multiBodySystem.interfaces.MultiBodySystemReadOnly;
import us.ihmc.mecano.multiBodySystem.interfaces.RigidBodyBasics;
import us.ihmc.mecano.multiBodySystem.interfaces.RigidBodyReadOnly;

/**
 * The three kernels of a walking controller on one leg, written with Mecano and EJML, for limbs that are led by their
 * centres of mass. The root stays at the world's origin, and everything is asked for in the world frame.
 */
final class MecanoLeg {
    private static final int FIRST_LIMB_ROW = 12;

    private final WalkingController model;
    private final MecanoRobot robot;
    private final ReferenceFrame sole;
    private final ReferenceFrame[] frames;
    private final CenterOfMassCalculator measuredCom;
    private final CenterOfMassJacobian[] coms;
    private final int[][] comColumns;
    private final GeometricJacobianCalculator toSole = new GeometricJacobianCalculator();
    private final GeometricJacobianCalculator toOther = new GeometricJacobianCalculator();
    private final int[] soleColumns;
    private final int[] otherColumns;
    private final int[] rowCounts;
    private final double[] mobility;
    private final RigidBodyTransform pose = new RigidBodyTransform();
    private final FramePoint3D point = new FramePoint3D();
    private final Vector3D centre = new Vector3D();
    private final Vector3D scratch = new Vector3D();
    private final DMatrixRMaj jacobian;
    private final DMatrixRMaj weighted;
    private final DMatrixRMaj gram;
    private final DMatrixRMaj demand;
    private final DMatrixRMaj force;
    private final DMatrixRMaj joints;
    private final LinearSolverDense<DMatrixRMaj> solver;

    MecanoLeg(WalkingController model, Limb base, Limb other) {
        this.model = model;
        Robot resolved = model.robot();
        robot = new MecanoRobot(resolved);
        sole = robot.frame(Stance.soleOf(base));
        frames = Stream.of(
                        resolved.rootFrame(),
                        Stance.soleOf(other),
                        resolved.imu().orElseThrow())
                .map(robot::frame)
                .toArray(ReferenceFrame[]::new);
        RigidBodyBasics root = robot.base().getSuccessor();
        measuredCom = new CenterOfMassCalculator(robot.elevator(), robot.world());
        List<MultiBodySystemReadOnly> systems =
                new ArrayList<>(List.of(MultiBodySystemReadOnly.toMultiBodySystemInput(robot.elevator())));
        for (WalkingController.Effector led : model.effectors()) {
            int first =
                    resolved.coordinates().get(led.limb().coordinates().get(0)).link();
            JointReadOnly shoulder =
                    robot.body(new Frame("", first, Transform.IDENTITY)).getParentJoint();
            systems.add(MultiBodySystemReadOnly.toMultiBodySystemInput(shoulder.subtreeList()));
        }
        coms = systems.stream()
                .map(system -> new CenterOfMassJacobian(system, robot.world(), false))
                .toArray(CenterOfMassJacobian[]::new);
        comColumns = systems.stream()
                .map(system -> robot.columns(system.getJointsToConsider()))
                .toArray(int[][]::new);
        soleColumns = chain(toSole, root, base);
        otherColumns = chain(toOther, root, other);
        rowCounts = IntStream.concat(
                        IntStream.of(3),
                        model.effectors().stream().mapToInt(led -> led.axes().size()))
                .toArray();
        int rows = FIRST_LIMB_ROW - 3 + IntStream.of(rowCounts).sum();
        mobility = ((WholeBody.Weighted) model.wholeBody())
                .weights().stream().mapToDouble(weight -> 1 / weight).toArray();
        jacobian = new DMatrixRMaj(rows, mobility.length);
        weighted = jacobian.createLike();
        gram = new DMatrixRMaj(rows, rows);
        demand = new DMatrixRMaj(rows, 1);
        force = demand.createLike();
        joints = new DMatrixRMaj(mobility.length, 1);
        solver = LinearSolverFactory_DDRM.chol(rows);
    }

    private int[] chain(GeometricJacobianCalculator calculator, RigidBodyBasics root, Limb leg) {
        calculator.setKinematicChain(root, robot.body(Stance.soleOf(leg)));
        calculator.setJacobianFrame(robot.world());
        return robot.columns(calculator.getJointsFromBaseToEndEffector());
    }

    void measure(double[] q, double[] poses) {
        robot.setPositions(q);
        measuredCom.reset();
        writePoint(measuredCom.getCenterOfMass(), poses, 0);
        writeFrames(poses, frames.length);
    }

    /** The Jacobian stays in this object. */
    void differentiate(double[] q, double[] poses, double[] unused) {
        robot.setPositions(q);
        toSole.reset();
        toOther.reset();
        jacobian.zero();
        writeFrames(poses, 2);
        int row = 0;
        for (int index = 0; index < coms.length; index++) {
            coms[index].reset();
            double scale = withoutCarrier(index);
            writePoint(centre, poses, index == 0 ? 0 : 2 + index);
            for (int column = 0; column < comColumns[index].length; column++) {
                scratch.set(0, column, coms[index].getJacobianMatrix());
                add(row, rowCounts[index], comColumns[index][column], scale);
            }
            addChain(toSole, soleColumns, centre, row, rowCounts[index], -1);
            row = index == 0 ? FIRST_LIMB_ROW : row + rowCounts[index];
        }
        Tuple3DReadOnly otherSole = frames[1].getTransformToRoot().getTranslation();
        addChain(toSole, soleColumns, null, 3, 3, -1);
        addChain(toSole, soleColumns, otherSole, 6, 3, -1);
        addChain(toSole, soleColumns, null, 9, 3, -1);
        addChain(toOther, otherColumns, otherSole, 6, 3, 1);
        addChain(toOther, otherColumns, null, 9, 3, 1);
    }

    /** Mecano counts the body that a limb hangs on. This takes it out of the centre, and gives the Jacobian's factor. */
    private double withoutCarrier(int index) {
        RigidBodyReadOnly carrier = coms[index].getInput().getRootBody();
        centre.set(coms[index].getCenterOfMass());
        if (carrier.getInertia() == null) {
            return 1;
        }
        double scale = coms[index].getTotalMass()
                / (coms[index].getTotalMass() - carrier.getInertia().getMass());
        carrier.getCenterOfMass(point);
        point.changeFrame(robot.world());
        centre.interpolate(point, 1 - scale);
        return scale;
    }

    /** The velocity of a point, or for null the angular velocity. Mecano's twists have the angular part first. */
    private void addChain(
            GeometricJacobianCalculator chain, int[] columns, Tuple3DReadOnly at, int row, int count, double sign) {
        DMatrixRMaj twists = chain.getJacobianMatrix();
        for (int column = 0; column < columns.length; column++) {
            scratch.set(0, column, twists);
            if (at != null) {
                scratch.cross(at);
                scratch.add(twists.unsafe_get(3, column), twists.unsafe_get(4, column), twists.unsafe_get(5, column));
            }
            add(row, count, columns[column], sign);
        }
    }

    private void add(int row, int count, int joint, double sign) {
        sole.getTransformToRoot().getRotation().inverseTransform(scratch);
        for (int axis = 0; joint >= 0 && axis < count; axis++) {
            jacobian.add(row + axis, joint, sign * scratch.getElement(axis));
        }
    }

    private void writeFrames(double[] poses, int count) {
        for (int index = 0; index < count; index++) {
            frames[index].getTransformToDesiredFrame(pose, sole);
            write(poses, index + 1);
        }
    }

    private void writePoint(Tuple3DReadOnly inWorld, double[] poses, int index) {
        point.setIncludingFrame(robot.world(), inWorld);
        point.changeFrame(sole);
        pose.setTranslationAndIdentityRotation(point);
        write(poses, index);
    }

    private void write(double[] poses, int index) {
        for (int entry = 0; entry < Kernel.POSE; entry++) {
            poses[Kernel.POSE * index + entry] = pose.getElement(entry / 4, entry % 4);
        }
    }

    void resolve(double[] unused, double[] given, double[] velocity, double[] speeds) {
        System.arraycopy(given, 0, joints.data, 0, given.length);
        System.arraycopy(velocity, 0, demand.data, 0, velocity.length);
        CommonOps_DDRM.multAdd(-1, jacobian, joints, demand);
        weighted.setTo(jacobian);
        CommonOps_DDRM.multCols(weighted, mobility);
        CommonOps_DDRM.multTransB(weighted, jacobian, gram);
        for (int row = 0; row < gram.numRows; row++) {
            gram.add(row, row, ((WholeBody.Weighted) model.wholeBody()).rates().damping());
        }
        solver.setA(gram);
        solver.solve(demand, force);
        CommonOps_DDRM.multAddTransA(weighted, force, joints);
        System.arraycopy(joints.data, 0, speeds, 0, speeds.length);
    }
}
