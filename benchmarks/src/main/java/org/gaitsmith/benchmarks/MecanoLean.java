package org.gaitsmith.benchmarks;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Subject;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.internal.model.TaskModel;
import org.gaitsmith.testkit.MecanoRobot;
import us.ihmc.euclid.matrix.RotationMatrix;
import us.ihmc.euclid.matrix.interfaces.RotationMatrixReadOnly;
import us.ihmc.euclid.referenceFrame.FramePoint3D;
import us.ihmc.euclid.referenceFrame.ReferenceFrame;
import us.ihmc.euclid.transform.RigidBodyTransform;
import us.ihmc.euclid.tuple3D.Vector3D;
import us.ihmc.euclid.tuple3D.interfaces.Tuple3DReadOnly;
import us.ihmc.mecano.algorithms.CenterOfMassJacobian;
import us.ihmc.mecano.algorithms.GeometricJacobianCalculator;
import us.ihmc.mecano.multiBodySystem.interfaces.MultiBodySystemReadOnly;

/**
 * The tick of {@link AnyRobot}'s controller, on Mecano and EJML: a CoM task on x and y and a held foot, both relative
 * to the other foot. It updates the frames once, and asks Mecano for everything in the world frame, where it is
 * fastest. It only clamps to the joint limits.
 */
final class MecanoLean {
    private static final int ROWS = 8;

    private final TaskController model;
    private final MecanoRobot robot;
    private final ReferenceFrame support;
    private final ReferenceFrame held;
    private final CenterOfMassJacobian com;
    private final GeometricJacobianCalculator toSupport = new GeometricJacobianCalculator();
    private final GeometricJacobianCalculator toHeld = new GeometricJacobianCalculator();
    private final int[] comColumns;
    private final int[] supportColumns;
    private final int[] heldColumns;
    private final TaskModel.AxisGains[] gains;
    private final Limits[] limits;
    private final double[] command;
    private final double[] startError;
    private final double[] error = new double[ROWS];
    private final double[] previousError = new double[ROWS];
    private final FramePoint3D comNow = new FramePoint3D();
    private final Vector3D comTarget = new Vector3D();
    private final RigidBodyTransform heldNow = new RigidBodyTransform();
    private final RigidBodyTransform heldTarget = new RigidBodyTransform();
    private final RotationMatrix turn = new RotationMatrix();
    private final Vector3D scratch = new Vector3D();
    private final DMatrixRMaj jacobian;
    private final DMatrixRMaj gram = new DMatrixRMaj(ROWS, ROWS);
    private final DMatrixRMaj velocity = new DMatrixRMaj(ROWS, 1);
    private final DMatrixRMaj force = new DMatrixRMaj(ROWS, 1);
    private final DMatrixRMaj speeds;
    private final LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(ROWS);

    MecanoLean(TaskController model, double[] start) {
        this.model = model;
        robot = new MecanoRobot(model.robot());
        Frame supportFrame = model.tasks().get(0).base();
        Frame heldFrame = ((Subject.OfFrame) model.tasks().get(1).subject()).frame();
        support = robot.frame(supportFrame);
        held = robot.frame(heldFrame);
        MultiBodySystemReadOnly system = MultiBodySystemReadOnly.toMultiBodySystemInput(robot.elevator());
        com = new CenterOfMassJacobian(system, robot.world());
        comColumns = robot.columns(system.getJointsToConsider());
        toSupport.setKinematicChain(robot.base().getSuccessor(), robot.body(supportFrame));
        toSupport.setJacobianFrame(robot.world());
        supportColumns = robot.columns(toSupport.getJointsFromBaseToEndEffector());
        toHeld.setKinematicChain(robot.body(supportFrame), robot.body(heldFrame));
        toHeld.setJacobianFrame(robot.world());
        heldColumns = robot.columns(toHeld.getJointsFromBaseToEndEffector());
        gains = model.tasks().stream().flatMap(task -> task.rows().stream()).toArray(TaskModel.AxisGains[]::new);
        limits = model.robot().coordinates().stream().map(Coordinate::limits).toArray(Limits[]::new);
        command = start.clone();
        jacobian = new DMatrixRMaj(ROWS, start.length);
        speeds = new DMatrixRMaj(start.length, 1);

        measure(start);
        comTarget.add(comNow, new Vector3D(model.tasks().get(0).move().value().toArray()));
        heldTarget.set(heldNow);
        findErrors();
        startError = error.clone();
    }

    /** Goes back to the posture that it was made with. */
    void restart(double[] start) {
        System.arraycopy(start, 0, command, 0, command.length);
        System.arraycopy(startError, 0, error, 0, ROWS);
    }

    double[] step(double[] measured) {
        measure(measured);
        System.arraycopy(error, 0, previousError, 0, ROWS);
        findErrors();
        stack();
        CommonOps_DDRM.multOuter(jacobian, gram);
        for (int row = 0; row < ROWS; row++) {
            double rate = (error[row] - previousError[row]) / model.period();
            velocity.set(row, gains[row].p() * error[row] + gains[row].d() * rate);
            gram.add(row, row, model.resolution().damping() / gains[row].weight());
        }
        solver.setA(gram);
        solver.solve(velocity, force);
        CommonOps_DDRM.multTransA(jacobian, force, speeds);
        for (int joint = 0; joint < command.length; joint++) {
            double speed = Math.max(-limits[joint].speed(), Math.min(limits[joint].speed(), speeds.get(joint)));
            command[joint] = limits[joint].clamp(command[joint] + speed * model.period());
        }
        return command;
    }

    private void measure(double[] q) {
        robot.setPositions(q);
        com.reset();
        toSupport.reset();
        toHeld.reset();
        comNow.setIncludingFrame(com.getCenterOfMass());
        comNow.changeFrame(support);
        held.getTransformToDesiredFrame(heldNow, support);
    }

    private void findErrors() {
        error[0] = comTarget.getX() - comNow.getX();
        error[1] = comTarget.getY() - comNow.getY();
        scratch.sub(heldTarget.getTranslation(), heldNow.getTranslation());
        scratch.get(2, error);
        turn.set(heldTarget.getRotation());
        turn.multiplyTransposeOther(heldNow.getRotation());
        turn.getRotationVector(scratch);
        scratch.get(5, error);
    }

    private void stack() {
        RotationMatrixReadOnly supportAxes = support.getTransformToRoot().getRotation();
        DMatrixRMaj ofCom = com.getJacobianMatrix();
        for (int column = 0; column < comColumns.length; column++) {
            if (comColumns[column] >= 0) {
                scratch.set(0, column, ofCom);
                supportAxes.inverseTransform(scratch);
                jacobian.unsafe_set(0, comColumns[column], scratch.getX());
                jacobian.unsafe_set(1, comColumns[column], scratch.getY());
            }
        }
        DMatrixRMaj ofSupport = toSupport.getJacobianMatrix();
        for (int column = 0; column < supportColumns.length; column++) {
            velocityAt(ofSupport, column, com.getCenterOfMass());
            supportAxes.inverseTransform(scratch);
            jacobian.add(0, supportColumns[column], -scratch.getX());
            jacobian.add(1, supportColumns[column], -scratch.getY());
        }
        DMatrixRMaj ofHeld = toHeld.getJacobianMatrix();
        for (int column = 0; column < heldColumns.length; column++) {
            velocityAt(ofHeld, column, held.getTransformToRoot().getTranslation());
            supportAxes.inverseTransform(scratch);
            scratch.get(2, heldColumns[column], jacobian);
            scratch.set(0, column, ofHeld);
            supportAxes.inverseTransform(scratch);
            scratch.get(5, heldColumns[column], jacobian);
        }
    }

    /** Mecano's columns are twists about the frame's origin, angular part first. */
    private void velocityAt(DMatrixRMaj twists, int column, Tuple3DReadOnly point) {
        scratch.set(0, column, twists);
        scratch.cross(point);
        scratch.add(twists.unsafe_get(3, column), twists.unsafe_get(4, column), twists.unsafe_get(5, column));
    }
}
