package org.gaitsmith.lab.internal.physics;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.ode4j.ode.DContact;
import org.ode4j.ode.DJoint;
import org.ode4j.ode.DJointGroup;
import org.ode4j.ode.DWorld;
import org.ode4j.ode.OdeConstants;
import org.ode4j.ode.OdeHelper;

/** Unilateral, frictional spring-damper contacts between the soles and the ground. Nothing else touches. */
final class SoleContacts {
    /** Damping over stiffness, in time constants of the pendulum: 2 ms for an adult. */
    private static final double LAG = 0.0075;

    private final DWorld world;
    private final DJointGroup group = OdeHelper.createJointGroup();
    private final Terrain terrain;
    private final Scenario.Ground ground;
    private final double stiffness;
    private final double damping;
    private final List<Pending> pending = new ArrayList<>();

    private record Pending(Limb leg, Vector3 point, DJoint.DJointFeedback feedback) {}

    SoleContacts(DWorld world, Scenario.Ground ground, double soleStiffness, double comHeight) {
        this.world = world;
        this.ground = ground;
        terrain = new Terrain(ground.bumps());
        stiffness = soleStiffness / 4;
        damping = stiffness * LAG * Math.sqrt(comHeight / Robot.GRAVITY);
    }

    Terrain terrain() {
        return terrain;
    }

    /** The sole's pose is in the frame of the start. */
    void add(Limb leg, Transform sole, Body body, double step) {
        for (Terrain.Touch touch : terrain.touches(
                leg.sole().orElseThrow().corners().stream().map(sole::apply).toList())) {
            DContact contact = new DContact();
            contact.surface.mode =
                    OdeConstants.dContactSoftERP | OdeConstants.dContactSoftCFM | OdeConstants.dContactApprox1;
            contact.surface.mu = ground.friction();
            contact.surface.soft_erp = step * stiffness / (step * stiffness + damping);
            contact.surface.soft_cfm = 1 / (step * stiffness + damping);
            contact.geom.pos.set(Body.toOde(ground.start().apply(touch.point())));
            contact.geom.normal.set(Body.toOde(ground.start().rotation().times(touch.normal())));
            contact.geom.depth = touch.depth();
            DJoint joint = OdeHelper.createContactJoint(world, group, contact);
            joint.attach(body.ode(), null);
            DJoint.DJointFeedback feedback = new DJoint.DJointFeedback();
            joint.setFeedback(feedback);
            pending.add(new Pending(leg, touch.point(), feedback));
        }
    }

    /** After a step: the contacts that pressed. */
    List<Contact> collect() {
        Matrix3 fromWorld = ground.start().rotation().transposed();
        List<Contact> contacts = pending.stream()
                .map(each -> new Contact(each.leg(), each.point(), fromWorld.times(Body.fromOde(each.feedback().f1))))
                .filter(contact -> contact.force().norm() > 0)
                .toList();
        pending.clear();
        group.empty();
        return contacts;
    }
}
