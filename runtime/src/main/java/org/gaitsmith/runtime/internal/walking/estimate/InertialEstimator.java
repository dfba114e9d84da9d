package org.gaitsmith.runtime.internal.walking.estimate;

import java.util.Arrays;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.gaitsmith.runtime.internal.qp.DynamicsTerms;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.config.BodyLayout;
import org.gaitsmith.runtime.internal.walking.config.Footprint;
import org.gaitsmith.runtime.internal.walking.state.Contact;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/**
 * The state estimator for torque drives. The IMU gives the body's orientation. Its velocity is the accelerometer's
 * integral, drawn towards what the loaded legs say; its place is anchored to the supporting sole.
 */
public final class InertialEstimator implements StateEstimator {
    private static final int SIX = DynamicsTerms.SIX;

    /** How fast the legs correct the velocity, as a multiple of omega. */
    private static final double CORRECTION = 4;

    /** A foot that has just landed still slides and turns, for this many time constants of the pendulum. */
    private static final double SETTLING = 0.16;

    /** The shares of the weight that count as a touchdown, and as enough to tell the ZMP. */
    private static final double TOUCH = 0.12;

    private static final double LEAST_LOAD = 0.1;

    /** What the soles' own sensors tell. */
    public enum Soles {
        WRENCH,
        SWITCH,
        NONE
    }

    private final Biped biped;
    private final BodyLayout layout;
    private final DynamicsTerms terms;
    private final Kernel.WithJacobian mounting;
    private final Soles sensed;
    private final WrenchObserver observer;
    private final SoleRoll roll;
    private final double omega;
    private final double[] mountPose = new double[Kernel.POSE];
    private final double[] mountJacobian;
    private final Placement mount = new Placement();
    private final Placement imu = new Placement();
    private final Placement heading = new Placement();
    private final Placement measured = new Placement();
    private final double[] imuVelocity = new double[3];
    private final double[] fromLegs = new double[3];
    private final double[] vector = new double[3];
    private final double[] anchor = new double[3];
    private final double[] loadedFor = new double[2];
    private int anchored;

    /** The mounting kernel gives the IMU's pose and angular Jacobian from the root. The frictions are the joints'. */
    public InertialEstimator(
            Biped biped,
            BodyLayout layout,
            DynamicsTerms terms,
            Kernel.WithJacobian mounting,
            Soles sensed,
            double[] frictions) {
        this.biped = biped;
        this.layout = layout;
        this.terms = terms;
        this.mounting = mounting;
        this.sensed = sensed;
        observer = new WrenchObserver(biped, terms, layout.served(), frictions);
        roll = new SoleRoll(biped.sole());
        omega = biped.omega();
        mountJacobian = new double[3 * terms.positions.length];
    }

    @Override
    public boolean accepts(Sensors sensors) {
        return Checks.plausible(sensors.jointPositions())
                && Checks.plausible(sensors.jointVelocities())
                && Checks.plausible(sensors.jointEfforts())
                && Checks.plausible(sensors.imuOrientation())
                && Checks.plausible(sensors.imuAngularVelocity())
                && Checks.plausible(sensors.imuAcceleration())
                && Checks.plausible(sensors.soleWrench(biped.leftLimb()))
                && Checks.plausible(sensors.soleWrench(biped.rightLimb()));
    }

    @Override
    public void reset(Sensors sensors, Plan plan, Estimate estimate) {
        heading.setLevel(0, 0, 0, 0);
        orient(sensors, plan, estimate);
        measured.read(terms.poses, plan.side);
        heading.setLevel(0, 0, 0, -Rotations.twist(measured.rotation, 2));
        orient(sensors, plan, estimate);
        Arrays.fill(imuVelocity, 0);
        Arrays.fill(terms.velocity, 0, 3, 0);
        Arrays.fill(loadedFor, Double.POSITIVE_INFINITY);
        System.arraycopy(plan.support.position, 0, anchor, 0, 3);
        anchored = plan.side;
        findWrenches(sensors, true, plan, estimate);
        place(plan, estimate);
    }

    /** All of the tick's measuring is done here, since it does not depend on the supporting foot. */
    @Override
    public void detectContact(Sensors sensors, Plan plan, Estimate estimate) {
        orient(sensors, plan, estimate);
        findVelocity(sensors, plan, estimate);
        findWrenches(sensors, false, plan, estimate);
        place(plan, estimate);
        int other = 1 - plan.side;
        double load = sensed == Soles.SWITCH ? sensors.soleWrench(biped.limb(other))[2] : estimate.wrenches[other][2];
        estimate.contact = load > TOUCH * biped.weight() ? Contact.LOADED : Contact.FREE;
    }

    @Override
    public void update(Sensors sensors, Plan plan, Demand demand, Estimate estimate) {
        if (plan.side != anchored) {
            anchored = plan.side;
            System.arraycopy(estimate.soles[anchored].position, 0, anchor, 0, 3);
        }
        estimate.support.set(estimate.soles[plan.side]);
        estimate.otherSole.relate(estimate.support, estimate.soles[1 - plan.side]);
        KinematicEstimator.findZmp(estimate, plan.side, LEAST_LOAD * biped.weight());
        for (int axis = 0; axis < 3; axis++) {
            estimate.comError[axis] = estimate.com[axis] - plan.com[axis];
            estimate.comErrorRate[axis] = estimate.comVelocity[axis] - plan.comVelocity[axis];
        }
    }

    /** Finds the root's orientation and angular velocity, and with them all terms of the dynamics. */
    private void orient(Sensors sensors, Plan plan, Estimate estimate) {
        int joints = terms.positions.length;
        System.arraycopy(sensors.jointPositions(), 0, terms.positions, 0, joints);
        System.arraycopy(sensors.jointVelocities(), 0, terms.velocity, SIX, joints);
        mounting.run(terms.positions, mountPose, mountJacobian);
        mount.read(mountPose, 0);
        System.arraycopy(sensors.imuOrientation(), 0, measured.rotation, 0, measured.rotation.length);
        imu.compose(heading, measured);
        Placement.difference(imu.rotation, mount.rotation, estimate.root.rotation);
        mount.turn(sensors.imuAngularVelocity(), vector);
        for (int axis = 0; axis < 3; axis++) {
            for (int joint = 0; joint < joints; joint++) {
                vector[axis] -= mountJacobian[axis * joints + joint] * terms.velocity[SIX + joint];
            }
        }
        estimate.root.turn(vector, vector);
        for (int axis = 0; axis < 3; axis++) {
            terms.velocity[3 + axis] = vector[axis];
            System.arraycopy(estimate.root.rotation, 3 * axis, terms.base, 4 * axis, 3);
        }
        terms.base[Kernel.POSE] = plan.heading.rotation[0];
        terms.base[Kernel.POSE + 1] = plan.heading.rotation[3];
        terms.update();
    }

    private void findVelocity(Sensors sensors, Plan plan, Estimate estimate) {
        Arrays.fill(fromLegs, 0);
        double trust = 0;
        for (int side = 0; side < 2; side++) {
            loadedFor[side] = side == plan.side || !plan.swinging ? loadedFor[side] + biped.period() : 0;
            double load = estimate.wrenches[side][2] / biped.weight();
            if (load > LEAST_LOAD && loadedFor[side] * omega > SETTLING) {
                trust += load;
                addLeg(side, estimate.wrenches[side], load);
            }
        }
        double share = Math.min(1, CORRECTION * omega * biped.period()) * Math.min(1, 2 * trust);
        imu.turn(sensors.imuAcceleration(), vector);
        vector[2] -= Gravity.ACCELERATION;
        for (int axis = 0; axis < 3; axis++) {
            double relative = terms.twists[SIX * layout.imu() + axis];
            imuVelocity[axis] += biped.period() * vector[axis];
            imuVelocity[axis] += trust > 0 ? share * (fromLegs[axis] / trust + relative - imuVelocity[axis]) : 0;
            terms.velocity[axis] = imuVelocity[axis] - relative;
        }
    }

    /** The point of a sole that is at rest, even while it rolls, is its centre of pressure. */
    private void addLeg(int side, double[] wrench, double weight) {
        Footprint sole = biped.sole();
        vector[0] = Checks.clamp(-wrench[4] / wrench[2], -sole.halfLength(), sole.halfLength());
        vector[1] = Checks.clamp(wrench[3] / wrench[2], -sole.halfWidth(), sole.halfWidth());
        vector[2] = 0;
        measured.read(terms.poses, side);
        measured.turn(vector, vector);
        double[] twist = terms.twists;
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            fromLegs[axis] -= weight
                    * (twist[SIX * side + axis]
                            + twist[SIX * side + 3 + next] * vector[last]
                            - twist[SIX * side + 3 + last] * vector[next]);
        }
    }

    private void findWrenches(Sensors sensors, boolean first, Plan plan, Estimate estimate) {
        if (sensed != Soles.WRENCH) {
            observer.update(sensors.jointEfforts(), first, plan.side, estimate.wrenches);
            return;
        }
        for (int side = 0; side < 2; side++) {
            System.arraycopy(sensors.soleWrench(biped.limb(side)), 0, estimate.wrenches[side], 0, SIX);
        }
    }

    private void place(Plan plan, Estimate estimate) {
        double[] root = estimate.root.position;
        estimate.soles[Biped.LEFT].read(terms.poses, Biped.LEFT);
        estimate.soles[Biped.RIGHT].read(terms.poses, Biped.RIGHT);
        roll.follow(plan, anchored, estimate.soles[anchored], anchor);
        measured.read(terms.poses, layout.centroid());
        double[] com = measured.position;
        double perMass = 1 / biped.robot().mass();
        int momentum = SIX * layout.centroid();
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            root[axis] = anchor[axis] - estimate.soles[anchored].position[axis];
            estimate.soles[Biped.LEFT].position[axis] += root[axis];
            estimate.soles[Biped.RIGHT].position[axis] += root[axis];
            estimate.com[axis] = root[axis] + com[axis];
            estimate.comPosition[axis] = estimate.com[axis];
            estimate.comVelocity[axis] = terms.velocity[axis] + terms.twists[momentum + axis] * perMass;
            estimate.angularMomentum[axis] = terms.twists[momentum + 3 + axis]
                    - com[next] * terms.twists[momentum + last]
                    + com[last] * terms.twists[momentum + next];
        }
    }
}
