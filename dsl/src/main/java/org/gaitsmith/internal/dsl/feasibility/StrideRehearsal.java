package org.gaitsmith.internal.dsl.feasibility;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.internal.dsl.feasibility.StridePattern.Moment;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** Plays a gait's pattern through on the resolved model: postures by inverse kinematics, and loads from point masses. */
final class StrideRehearsal {
    private static final int ITERATIONS = 50;

    /** In legs. Accelerations are second differences of the postures, and must not drown in this. */
    private static final double TOLERANCE = 2e-5;

    /** The chains' poses are in the root's frame, and the root's is on the ground. */
    private record Sample(Moment moment, double[] q, Transform root, Transform[][] poses) {}

    private final Gait gait;
    private final Robot robot;
    private final LumpedBiped body;
    private final List<LegSolver> solvers = new ArrayList<>();
    private final double[] stance;

    StrideRehearsal(Gait gait) {
        this.gait = gait;
        robot = gait.robot();
        body = new LumpedBiped(robot, gait.stance());
        stance = robot.positions(gait.stance().posture());
        for (Limb leg : gait.stance().legs()) {
            solvers.add(new LegSolver(robot, leg, gait.comHeight()));
        }
    }

    Stride play(Stride.Pace pace) {
        List<Moment> moments = new StridePattern(gait, pace).moments();
        List<Sample> samples = new ArrayList<>();
        double[] q = stance;
        boolean limited = true;
        for (Moment moment : moments) {
            // The limits come first, since they choose the way that a knee bends and what a spare joint does.
            Sample sample = limited ? solve(moment, q, true) : null;
            limited = sample != null;
            sample = limited ? sample : solve(moment, q, false);
            if (sample == null) {
                break;
            }
            samples.add(sample);
            q = sample.q();
        }
        return measure(samples, samples.size() == moments.size());
    }

    /** Null if out of reach. The trunk moves further than the centre of mass, since the feet stay behind. */
    private Sample solve(Moment moment, double[] start, boolean limited) {
        Matrix3 trunk =
                Matrix3.rotationZ(moment.heading()).times(gait.stance().root().rotation());
        double[] q = start.clone();
        Transform root = null;
        for (int iteration = 0; iteration < 2 * ITERATIONS; iteration++) {
            Transform[][] poses = {body.chain(0).poses(q), body.chain(1).poses(q)};
            // With very heavy feet the trunk's place settles slowly, which must not count as being out of reach.
            if (iteration < ITERATIONS) {
                root = new Transform(trunk, moment.com().minus(trunk.times(body.com(poses))));
            }
            Transform toRoot = root.inverse();
            double[] before = q.clone();
            double error = 0;
            for (int side = 0; side < 2; side++) {
                error += solvers.get(side).improve(toRoot.times(moment.soles().get(side)), q, poses[side], limited);
            }
            if (error < TOLERANCE) {
                return new Sample(moment, before, root, poses);
            }
        }
        return null;
    }

    private Stride measure(List<Sample> samples, boolean reached) {
        double[] efforts = new double[stance.length];
        double[][] along = new double[2][StridePattern.SWING_INTERVALS + 1];
        double across = 0;
        double bend = reached ? Math.PI : 0;
        for (int index = 0; index < samples.size(); index++) {
            Sample sample = samples.get(index);
            int swing = sample.moment().swing();
            // Accelerations jump at the ends of a swing, so those take their neighbour's.
            int middle = index + (swing == 0 ? 1 : swing == StridePattern.SWING_INTERVALS ? -1 : 0);
            if (swing >= 0 && middle + 1 < samples.size()) {
                double[] zmp = load(sample, samples.subList(middle - 1, middle + 2), efforts);
                along[sample.moment().support()][swing] = zmp[0];
                across = Math.max(across, zmp[1]);
            }
            for (int side = 0; side < 2; side++) {
                bend = Math.min(bend, solvers.get(side).kneeBend(sample.poses()[side]));
            }
        }
        List<Stride.Demand> demands = new ArrayList<>();
        for (Limb leg : gait.stance().legs()) {
            for (int joint : leg.coordinates()) {
                demands.add(demand(joint, samples, efforts[joint]));
            }
        }
        return new Stride(reached, bend, demands, Math.max(lasting(along[0]), lasting(along[1])), across);
    }

    /** The larger mean of a swing's two halves. */
    private static double lasting(double[] values) {
        int half = StridePattern.SWING_INTERVALS / 2;
        double[] means = new double[2];
        for (int interval = 0; interval < 2 * half; interval++) {
            means[interval / half] += (values[interval] + values[interval + 1]) / 2 / half;
        }
        return Math.max(means[0], means[1]);
    }

    private Stride.Demand demand(int joint, List<Sample> samples, double effort) {
        double lowest = samples.isEmpty() ? stance[joint] : samples.get(0).q()[joint];
        double highest = lowest;
        double speed = 0;
        for (int index = 1; index < samples.size(); index++) {
            Sample before = samples.get(index - 1);
            Sample sample = samples.get(index);
            lowest = Math.min(lowest, sample.q()[joint]);
            highest = Math.max(highest, sample.q()[joint]);
            double time = sample.moment().time() - before.moment().time();
            if (time > 1e-3 * gait.stepTime()) {
                speed = Math.max(speed, Math.abs(sample.q()[joint] - before.q()[joint]) / time);
            }
        }
        return new Stride.Demand(robot.coordinates().get(joint), lowest, highest, speed, effort);
    }

    /**
     * Raises the peak efforts to those of a moment of single support, where the ground's wrench is known to act on one foot.
     * Returns the ZMP's distance from that sole's centre, along and across it: infinite if the foot would have to pull.
     */
    private double[] load(Sample sample, List<Sample> around, double[] efforts) {
        Wrench[][] below = new Wrench[2][];
        Wrench ground = needed(sample, around, -1, 0);
        for (int side = 0; side < 2; side++) {
            below[side] = new Wrench[body.chain(side).size()];
            Wrench sum = Wrench.NONE;
            for (int place = below[side].length - 1; place >= 0; place--) {
                sum = sum.plus(needed(sample, around, side, place), 1);
                below[side][place] = sum;
            }
            ground = ground.plus(sum, 1);
        }
        int support = sample.moment().support();
        for (int side = 0; side < 2; side++) {
            LegChain chain = body.chain(side);
            List<Integer> joints = gait.stance().legs().get(side).coordinates();
            double[] own = new double[joints.size()];
            for (int place = 0; place < chain.size(); place++) {
                if (chain.column(place) >= 0) {
                    own[chain.column(place)] += chain.joint(place).drive().multiplier()
                            * below[side][place]
                                    .plus(ground, side == support ? -1 : 0)
                                    .power(chain.twist(sample.poses()[side], place, Vector3.ZERO));
                }
            }
            for (int column = 0; column < own.length; column++) {
                efforts[joints.get(column)] = Math.max(efforts[joints.get(column)], Math.abs(own[column]));
            }
        }
        Transform sole = sample.poses()[support][body.chain(support).size()];
        Vector3 moment = ground.moment().minus(sole.translation().cross(ground.force()));
        double pressing = Math.max(0, sole.rotation().column(2).dot(ground.force()));
        return new double[] {
            Math.abs(sole.rotation().column(1).dot(moment)) / pressing,
            Math.abs(sole.rotation().column(0).dot(moment)) / pressing
        };
    }

    /** What holds a mass up and accelerates it. Side -1 is the trunk. */
    private Wrench needed(Sample sample, List<Sample> around, int side, int place) {
        LumpedBiped.Lump lump = side < 0 ? body.trunk() : body.lump(side, place);
        double interval = gait.swingTime() / StridePattern.SWING_INTERVALS;
        Vector3 acceleration = Vector3.Z.times(Robot.GRAVITY);
        for (int index = 0; index < 3; index++) {
            Sample near = around.get(index);
            acceleration = acceleration.plus(near.root()
                    .apply(side < 0 ? lump.place() : near.poses()[side][place].apply(lump.place()))
                    .times((index == 1 ? -2 : 1) / (interval * interval)));
        }
        Vector3 force = sample.root().rotation().transposed().times(acceleration.times(lump.mass()));
        Vector3 point = side < 0 ? lump.place() : sample.poses()[side][place].apply(lump.place());
        return new Wrench(force, point.cross(force));
    }

    /** In the root's frame, about its origin. */
    private record Wrench(Vector3 force, Vector3 moment) {
        static final Wrench NONE = new Wrench(Vector3.ZERO, Vector3.ZERO);

        Wrench plus(Wrench other, double factor) {
            return new Wrench(force.plus(other.force.times(factor)), moment.plus(other.moment.times(factor)));
        }

        double power(double[] twist) {
            return force.dot(Vector3.of(twist)) + moment.dot(new Vector3(twist[3], twist[4], twist[5]));
        }
    }
}
