package org.gaitsmith.lab.internal.physics;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.ode4j.ode.DAMotorJoint;
import org.ode4j.ode.DHingeJoint;
import org.ode4j.ode.DJoint;
import org.ode4j.ode.DSliderJoint;
import org.ode4j.ode.DWorld;
import org.ode4j.ode.OdeHelper;

/** A hinge or a slide in the engine, with as many motors along it as there are ramps to solve. */
final class EngineAxle implements Axle {
    private final DWorld world;
    private final Joint joint;
    private final Body parent;
    private final Body child;
    private final List<DJoint> motors = new ArrayList<>();
    private final DJoint ode;
    private Vector3 axis;
    private Vector3 halfway;
    private double lastReading;

    /** The bodies are in place. */
    EngineAxle(DWorld world, Joint joint, Body parent, Body child, int mostRamps) {
        this.world = world;
        this.joint = joint;
        this.parent = parent;
        this.child = child;
        aim();
        ode = joint.type().turns() ? hinge(child.pose()) : slider();
        motors.add(ode);
        while (motors.size() < mostRamps) {
            // The engine's linear motor pushes at the two centres of mass, which makes a couple. A slider does not.
            motors.add(joint.type().turns() ? angularMotor() : slider());
        }
    }

    private DJoint hinge(Transform pose) {
        DHingeJoint hinge = OdeHelper.createHingeJoint(world);
        hinge.attach(child.ode(), parent.ode());
        hinge.setAnchor(Body.toOde(pose.translation()));
        hinge.setAxis(Body.toOde(axis));
        return hinge;
    }

    private DJoint slider() {
        DSliderJoint slider = OdeHelper.createSliderJoint(world);
        slider.attach(child.ode(), parent.ode());
        slider.setAxis(Body.toOde(axis));
        return slider;
    }

    private DJoint angularMotor() {
        DAMotorJoint motor = OdeHelper.createAMotorJoint(world);
        motor.attach(child.ode(), parent.ode());
        motor.setNumAxes(1);
        motor.setAxis(0, 1, Body.toOde(axis));
        return motor;
    }

    /** The engine solves for speeds along the axis as it lies then. */
    @Override
    public void aim() {
        axis = child.pose().rotation().times(joint.axis());
        halfway = parent.com().minus(child.com()).times(0.5);
    }

    @Override
    public void exert(List<Ramp> ramps) {
        double steady = 0;
        int used = 0;
        for (Ramp ramp : ramps) {
            if (ramp.slope() == 0) {
                steady += ramp.at(0);
            } else {
                // A motor's bounds are symmetrical, so what lies midway between the ramp's is applied apart.
                double middle = Double.isFinite(ramp.most()) ? (ramp.least() + ramp.most()) / 2 : 0;
                steady += middle;
                set(motors.get(used++), (ramp.bias() - middle) / ramp.slope(), ramp.slope(), ramp.most() - middle);
            }
        }
        if (used == 0) {
            // A hinge without any motor, among others that have one, makes the engine's solution go wrong.
            set(motors.get(used++), 0, 1, Double.MIN_NORMAL);
        }
        for (int spare = used; spare < motors.size(); spare++) {
            motors.get(spare).disable();
        }
        if (steady != 0) {
            apply(axis.times(steady));
        }
    }

    private static void set(DJoint motor, double speed, double impedance, double strongest) {
        motor.enable();
        motor.setParam(DJoint.PARAM_N.dParamVel1, speed);
        motor.setParam(DJoint.PARAM_N.dParamCFM1, 1 / impedance);
        motor.setParam(DJoint.PARAM_N.dParamFMax1, Math.max(strongest, Double.MIN_NORMAL));
    }

    private void apply(Vector3 effort) {
        if (joint.type().turns()) {
            child.ode().addTorque(Body.toOde(effort));
            parent.ode().addTorque(Body.toOde(effort.times(-1)));
        } else {
            Vector3 point = child.com().plus(halfway);
            child.ode().addForceAtPos(Body.toOde(effort), Body.toOde(point));
            parent.ode().addForceAtPos(Body.toOde(effort.times(-1)), Body.toOde(point));
        }
    }

    @Override
    public double speed() {
        return axis.dot(
                joint.type().turns()
                        ? child.angularVelocity().minus(parent.angularVelocity())
                        : child.velocityAtLever(halfway).minus(parent.velocityAtLever(halfway.times(-1))));
    }

    /** Read at every step, a hinge can be followed past half a turn. */
    @Override
    public double travel() {
        double before = lastReading;
        lastReading = ode instanceof DHingeJoint hinge ? hinge.getAngle() : ((DSliderJoint) ode).getPosition();
        return joint.type().turns() ? Math.IEEEremainder(lastReading - before, 2 * Math.PI) : lastReading - before;
    }
}
