package org.gaitsmith.lab.internal.physics;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.ode4j.ode.DContact;
import org.ode4j.ode.DJoint;
import org.ode4j.ode.DJointGroup;
import org.ode4j.ode.DWorld;
import org.ode4j.ode.OdeConstants;
import org.ode4j.ode.OdeHelper;

/** One sole's contacts with the ground: one-sided springs and dampers, each with a cone of friction. */
final class SoleContacts {
    /** The share of its cone that a sole may use at each try of a step. It shrinks, so that the last try is inside. */
    private static final double[] SHARES = {0.999, 0.999, 0.995, 0.98, 0.95, 0.9, 0.8, 0.6, 0.3, 0};

    static final int MOST_TRIES = SHARES.length;

    /** A try is good if its points miss Coulomb's law by this share of the sole's friction in all. */
    private static final double TOLERANCE = 0.1;

    /** From this try on, only the cone's bound is insisted on. */
    private static final int LENIENT_FROM = 3;

    private static final int MODE = OdeConstants.dContactSoftERP
            | OdeConstants.dContactSoftCFM
            | OdeConstants.dContactFDir1
            | OdeConstants.dContactSlip1
            | OdeConstants.dContactSlip2;

    private final DWorld world;
    private final DJointGroup group = OdeHelper.createJointGroup();
    private final DContact contact = new DContact();
    private final Limb leg;
    private final Body foot;
    private final Surface surface;
    private final List<Vector3> corners;
    private List<Point> points = List.of();
    private int misses;

    /**
     * The ground as the soles meet it, with a point's stiffness and damping.
     *
     * @param start takes the frame of the start to the engine's
     * @param negligible a force that is not worth another try
     */
    record Surface(Terrain terrain, Transform start, double mu, double stiffness, double damping, double negligible) {}

    /** Its touch is in the frame of the start, and the rest along the engine's axes. */
    private static final class Point {
        final DJoint.DJointFeedback feedback = new DJoint.DJointFeedback();
        Terrain.Touch touch;
        Vector3 place;
        Vector3 lever;
        Vector3 normal;
        Grip grip;

        Vector3 alongGround(Vector3 vector) {
            return vector.minus(normal.times(normal.dot(vector)));
        }
    }

    SoleContacts(DWorld world, Limb leg, Body foot, Surface surface) {
        this.world = world;
        this.leg = leg;
        this.foot = foot;
        this.surface = surface;
        corners = leg.sole().orElseThrow().corners();
    }

    Limb leg() {
        return leg;
    }

    /** The sole's corners, given its pose. */
    private List<Vector3> outline(Transform sole) {
        List<Vector3> outline = new ArrayList<>(corners.size());
        for (Vector3 corner : corners) {
            outline.add(sole.apply(corner));
        }
        return outline;
    }

    /** Begins a step. The sole's pose is in the frame of the start. */
    void begin(Transform sole) {
        List<Point> found = new ArrayList<>();
        for (Terrain.Touch touch : surface.terrain().touches(outline(sole))) {
            Point point = new Point();
            point.touch = touch;
            point.place = surface.start().apply(touch.point());
            point.lever = point.place.minus(foot.com());
            point.normal = surface.start().rotation().times(touch.normal());
            point.grip = guess(point);
            found.add(point);
        }
        points = found;
        misses = 0;
    }

    /** As in the last step, or for a new point by its spring alone. */
    private Grip guess(Point point) {
        Point same = null;
        double nearest = 0.25 * leg.sole().orElseThrow().width();
        for (Point old : points) {
            double distance = old.place.minus(point.place).norm();
            if (distance < nearest && old.touch.normal().equals(point.touch.normal())) {
                nearest = distance;
                same = old;
            }
        }
        return same != null
                ? same.grip
                : new Grip(
                        surface.mu(),
                        surface.stiffness() * point.touch.depth(),
                        Vector3.ZERO,
                        point.alongGround(foot.velocityAtLever(point.lever)));
    }

    /** Sets the engine up for one try at the step. */
    void apply(double step, int attempt) {
        double impedance = step * surface.stiffness() + surface.damping();
        double share = SHARES[attempt == MOST_TRIES - 1 && misses > 0 ? attempt : misses];
        group.empty();
        for (Point point : points) {
            Grip grip = point.grip;
            boolean rubs = share * grip.limit() > 1e-3 * surface.negligible();
            contact.surface.mode = MODE;
            contact.surface.soft_erp = step * surface.stiffness() / impedance;
            contact.surface.soft_cfm = 1 / impedance;
            // The engine solves a force without bounds several times faster.
            double bound = attempt == 0 && grip.sticksFirmly() ? Double.POSITIVE_INFINITY : share * grip.limit();
            contact.surface.mu = rubs ? bound : 0;
            contact.surface.slip1 = rubs ? grip.complianceAlong() : 0;
            contact.surface.slip2 = rubs ? grip.complianceAcross() : 0;
            Vector3 up = point.touch.normal();
            Vector3 anyWay = surface.start()
                    .rotation()
                    .times(up.z() > 0 ? new Vector3(up.z(), 0, -up.x()).normalized() : Vector3.Z);
            contact.fdir1.set(Body.toOde(grip.direction(anyWay)));
            contact.geom.pos.set(Body.toOde(point.place));
            contact.geom.normal.set(Body.toOde(point.normal));
            contact.geom.depth = point.touch.depth();
            DJoint joint = OdeHelper.createContactJoint(world, group, contact);
            joint.attach(foot.ode(), null);
            joint.setFeedback(point.feedback);
        }
    }

    /** After a try: whether its friction was outside the cone or far from Coulomb's law. The next try does better. */
    boolean revise(int attempt) {
        double limit = 0;
        double error = 0;
        Vector3 friction = Vector3.ZERO;
        for (Point point : points) {
            Vector3 force = Body.fromOde(point.feedback.f1);
            point.grip = new Grip(
                    surface.mu(),
                    Math.max(0, force.dot(point.normal)),
                    point.alongGround(force),
                    point.alongGround(foot.velocityAtLever(point.lever)));
            limit += point.grip.limit();
            error += point.grip.error();
            friction = friction.plus(point.grip.force());
        }
        boolean outside = friction.norm() > limit + 1e-9 * surface.negligible();
        misses += outside ? 1 : 0;
        return outside || attempt < LENIENT_FROM && error > TOLERANCE * limit + surface.negligible();
    }

    /** After the step: adds the contacts that pressed, in the frame of the start. */
    void collect(List<Contact> contacts) {
        Matrix3 fromEngine = surface.start().rotation().transposed();
        for (Point point : points) {
            Vector3 force = fromEngine.times(Body.fromOde(point.feedback.f1));
            if (point.grip.load() > 0) {
                contacts.add(new Contact(leg, point.touch.point(), force));
            }
        }
    }
}
