package org.gaitsmith.runtime.internal.kernel;

import java.util.List;
import org.gaitsmith.runtime.internal.math.Checks;

/** The bodies that a robot carries on its frames, as its dynamics kernels read them: ten inertial parameters each. */
public final class Payloads {
    private static final int LENGTH = 10;

    private final List<RobotConfig.FrameRow> allFrames;
    private final int[] frames;
    private final double[] parameters;

    Payloads(List<RobotConfig.FrameRow> allFrames, int... frames) {
        this.allFrames = allFrames;
        this.frames = frames;
        parameters = new double[LENGTH * frames.length];
    }

    /** The live array. */
    public double[] parameters() {
        return parameters;
    }

    /** The inertia is about the centre of mass, and the parameters are about the frame's origin. */
    public void set(int frame, double mass, double[] com, double[] inertia) {
        int at = LENGTH * placeOf(frame);
        Checks.notNegative(mass, "a payload's mass");
        if (com.length != 3 || inertia.length != 6 || !Checks.plausible(com) || !Checks.plausible(inertia)) {
            throw new IllegalArgumentException("a payload needs 3 finite values for its centre, and 6 for its inertia");
        }
        requirePositive(inertia);
        parameters[at] = mass;
        for (int axis = 0; axis < 3; axis++) {
            double next = com[(axis + 1) % 3];
            double last = com[(axis + 2) % 3];
            parameters[at + 1 + axis] = mass * com[axis];
            parameters[at + 4 + axis] = inertia[axis] + mass * (next * next + last * last);
            parameters[at + 9 - axis] = inertia[5 - axis] - mass * next * last;
        }
    }

    /** No moment of inertia is negative if no coefficient of the characteristic polynomial is, but for rounding. */
    private static void requirePositive(double[] inertia) {
        double slack = 1e-4 * (inertia[0] + inertia[1] + inertia[2]);
        double xx = inertia[0] + slack;
        double yy = inertia[1] + slack;
        double zz = inertia[2] + slack;
        double xy = inertia[3];
        double xz = inertia[4];
        double yz = inertia[5];
        double minors = xx * yy - xy * xy + xx * zz - xz * xz + yy * zz - yz * yz;
        double determinant = xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz);
        if (slack < 0 || minors < 0 || determinant < 0) {
            throw new IllegalArgumentException("this inertia is negative about some axis; give xx, yy, zz, xy, xz, yz");
        }
    }

    private int placeOf(int frame) {
        for (int place = 0; place < frames.length; place++) {
            if (frames[place] == frame) {
                return place;
            }
        }
        throw new IllegalArgumentException("this frame cannot carry a payload; add 'payload on "
                + allFrames.get(frame).name() + "' to the robot");
    }
}
