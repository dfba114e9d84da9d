package org.gaitsmith.internal.generator.dynamics;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.generator.kinematics.ComMeasurement;
import org.gaitsmith.internal.generator.kinematics.Segment;
import org.gaitsmith.internal.generator.kinematics.Skeleton;
import org.gaitsmith.internal.generator.kinematics.Sweep;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Vector3;

/** A robot hung from a foot, as expressions. Vectors are in world axes, and measured from that foot's origin. */
public final class StanceDynamics {
    private final Graph graph;
    private final Skeleton skeleton;
    private final Pose base;
    private final List<Pose> poses;

    /** The foot has some orientation. A graph holds one robot, since the positions become its input q. */
    public StanceDynamics(Robot robot, Frame foot, Axes orientation, IntFunction<Scalar> position) {
        graph = orientation.x().x().graph();
        IntStream.range(0, robot.coordinates().size()).forEach(joint -> graph.bind("q", joint, position.apply(joint)));
        skeleton = new Skeleton(robot, foot);
        base = new Pose(orientation, Vec.of(graph, Vector3.ZERO));
        poses = Sweep.poses(graph, skeleton, base);
    }

    public Pose pose(Frame frame) {
        return poses.get(skeleton.segmentOf(frame.link())).times(skeleton.placementOf(frame));
    }

    public Vec com() {
        ComMeasurement com =
                new ComMeasurement(graph, skeleton, skeleton.robot().tree().subtree(0));
        Sweep.measure(graph, skeleton, base, List.of(com));
        return com.lever();
    }

    /** Inverse dynamics. Like the arguments, the result has six entries for the foot, linear first, and one for each joint. */
    public Scalar[] efforts(IntFunction<Scalar> velocity, IntFunction<Scalar> acceleration, double gravity) {
        return new NewtonEuler(graph, skeleton, Optional.of(base.axes()), velocity, acceleration, gravity).efforts();
    }

    /** Takes from such efforts what a force and moment at a frame's origin supply. */
    public void relieve(Scalar[] efforts, Frame frame, Vec force, Vec moment) {
        Spatial wrench = new Spatial(force, moment.plusCross(pose(frame).origin(), force));
        IntStream.range(0, 6).forEach(index -> efforts[index] = efforts[index].minus(wrench.get(index)));
        for (int index = skeleton.segmentOf(frame.link());
                index > 0;
                index = skeleton.segments().get(index).parent()) {
            Segment segment = skeleton.segments().get(index);
            Vec borne = segment.slides()
                    ? force
                    : wrench.about(poses.get(index).origin()).angular();
            int freedom = 6 + segment.drive().coordinate();
            efforts[freedom] = efforts[freedom].minus(
                    poses.get(index).axes().z().dot(borne).times(segment.drive().multiplier()));
        }
    }
}
