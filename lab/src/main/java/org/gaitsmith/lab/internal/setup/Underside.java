package org.gaitsmith.lab.internal.setup;

import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * A sole that is not yet part of a robot.
 *
 * @param pose of its centre in the foot's frame, with x ahead and z up
 */
record Underside(Transform pose, double length, double width) {
    /** Points within this share of the leg's length of the lowest one touch the ground too. */
    static final double FLATNESS = 0.004;

    /** A sole that is narrower than this share of the leg's length is a line. */
    static final double NARROWEST = 0.02;

    double area() {
        return length * width;
    }

    /** How far its plane lies below a point. */
    double below(Vector3 point) {
        return pose.inverse().apply(point).z();
    }

    /** Ahead, left and up, with ahead along the axis of a frame that comes nearest to how the body faces. */
    static Matrix3 axes(Vector3 up, Matrix3 frame, Matrix3 body) {
        Vector3 preferred = body.column(1).cross(up);
        Vector3 axis = nearest(frame, preferred.norm() > 0.3 ? preferred : body.column(0));
        Vector3 across = up.cross(axis);
        Vector3 left = across.norm() > 0.1
                ? across.normalized()
                : Matrix3.withZAlong(up).column(1);
        return new Matrix3(left.cross(up), left, up).transposed();
    }

    /** The axis of a frame, or its opposite. */
    static Vector3 nearest(Matrix3 frame, Vector3 direction) {
        Vector3 local = frame.transposed().times(direction);
        return frame.column(local.dominantAxis()).times(Math.signum(local.get(local.dominantAxis())));
    }
}
