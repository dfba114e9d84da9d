package org.gaitsmith.lab.internal.physics;

import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.ode4j.math.DMatrix3;
import org.ode4j.math.DMatrix3C;
import org.ode4j.math.DQuaternion;
import org.ode4j.math.DVector3;
import org.ode4j.math.DVector3C;
import org.ode4j.ode.DBody;
import org.ode4j.ode.DMass;
import org.ode4j.ode.DWorld;
import org.ode4j.ode.OdeHelper;

/** A body in the engine, whose own origin is the centre of mass, seen through the frame of its leading link. */
final class Body {
    private final DBody ode;
    private final Inertial inertial;
    private final DQuaternion attitude = new DQuaternion();
    private final DVector3 place = new DVector3();
    private final DVector3 velocity = new DVector3();
    private final DVector3 spin = new DVector3();
    private Transform pose;

    Body(DWorld world, Inertial inertial, Transform start) {
        this.inertial = inertial;
        DMass mass = OdeHelper.createMass();
        Matrix3 tensor = inertial.inertia().orElseThrow();
        mass.setParameters(
                inertial.mass(),
                0,
                0,
                0,
                tensor.get(0, 0),
                tensor.get(1, 1),
                tensor.get(2, 2),
                tensor.get(0, 1),
                tensor.get(0, 2),
                tensor.get(1, 2));
        ode = OdeHelper.createBody(world);
        ode.setMass(mass);
        ode.setPosition(toOde(start.apply(inertial.com())));
        DMatrix3 rotation = new DMatrix3();
        IntStream.range(0, 9)
                .forEach(entry ->
                        rotation.set(entry / 3, entry % 3, start.rotation().get(entry / 3, entry % 3)));
        ode.setRotation(rotation);
        keep();
    }

    /** Takes the engine's state as the body's own, after a step that is not to be tried again. */
    void keep() {
        attitude.set(ode.getQuaternion());
        place.set(ode.getPosition());
        velocity.set(ode.getLinearVel());
        spin.set(ode.getAngularVel());
        DMatrix3C matrix = ode.getRotation();
        Matrix3 rotation = new Matrix3(row(matrix, 0), row(matrix, 1), row(matrix, 2));
        pose = new Transform(rotation, com().minus(rotation.times(inertial.com())));
    }

    /** Moves the body without giving it any speed. */
    void shift(Vector3 distance) {
        ode.setPosition(toOde(com().plus(distance)));
        keep();
    }

    /** Puts the body back to the state that was kept. */
    void rewind() {
        ode.setQuaternion(attitude);
        ode.setPosition(place);
        ode.setLinearVel(velocity);
        ode.setAngularVel(spin);
    }

    static DVector3 toOde(Vector3 vector) {
        return new DVector3(vector.x(), vector.y(), vector.z());
    }

    static Vector3 fromOde(DVector3C vector) {
        return new Vector3(vector.get0(), vector.get1(), vector.get2());
    }

    DBody ode() {
        return ode;
    }

    double mass() {
        return inertial.mass();
    }

    Vector3 com() {
        return fromOde(place);
    }

    Transform pose() {
        return pose;
    }

    Vector3 angularVelocity() {
        return fromOde(ode.getAngularVel());
    }

    Vector3 velocityAt(Vector3 point) {
        return velocityAtLever(point.minus(com()));
    }

    /** At an offset from the centre of mass. */
    Vector3 velocityAtLever(Vector3 lever) {
        return fromOde(ode.getLinearVel()).plus(angularVelocity().cross(lever));
    }

    /** Linear, and angular about a point. */
    Wrench momentum(Vector3 about) {
        Matrix3 rotation = pose.rotation();
        Vector3 own = rotation.times(
                inertial.inertia().orElseThrow().times(rotation.transposed().times(angularVelocity())));
        return Wrench.at(com().minus(about), fromOde(ode.getLinearVel()).times(mass()))
                .plus(new Wrench(Vector3.ZERO, own));
    }

    private static Vector3 row(DMatrix3C matrix, int index) {
        return new Vector3(matrix.get(index, 0), matrix.get(index, 1), matrix.get(index, 2));
    }
}
