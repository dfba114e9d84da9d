package org.gaitsmith.runtime.internal.walking;

import java.util.Arrays;
import java.util.List;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.internal.joints.ClutchDrive;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.math.Checks;

/**
 * One tick of Choi et al.'s Fig. 4: plan, measure, balance, resolve, integrate. Balance acts on measurements. Feet, trunk
 * and hands are tracked on the commanded posture, so that no integrator winds up against the ground.
 */
public final class WalkingTick {
    static final int OTHER_SOLE = 2;
    private static final int ALL_AXES = 0b111111;
    private static final int ANGULAR_AXES = 0b111000;

    private final WalkingTables config;
    private final double period;

    private final Tuning tuning;
    private final Stepper stepper;
    private final BodyEstimator estimator;
    private final ContactEstimator contact;
    private final Balancer balancer;
    private final BodyTargets targets;
    private final Choreography choreography;
    private final JointDriver joints;
    private final WalkingTables.Clutch[] clutches;
    private final PoseTracker foot;
    private final PoseTracker[] slots;
    private final Placement nominal = new Placement();
    private final Placement actual = new Placement();
    private final Placement placed = new Placement();
    private final double[] poses;
    private final double[] jacobian;
    private final double[] velocity;
    private final double[] given;
    private final double[] speeds;
    private final double[] balancing = new double[3];
    private boolean started;

    public WalkingTick(WalkingTables config) {
        this.config = config;
        List<Integer> effectors = config.effectorAxes();
        period = config.period();
        double kinematicGain = config.kinematicGain();
        tuning = new Tuning(2 + effectors.size());
        estimator = new BodyEstimator(config);
        contact = new ContactEstimator(config, estimator);
        stepper = Stepper.of(config, tuning, estimator);
        choreography = new Choreography(config);
        joints = new JointDriver(config);
        clutches = config.clutches().toArray(WalkingTables.Clutch[]::new);
        foot = new PoseTracker(ALL_AXES, period, kinematicGain);
        slots = new PoseTracker[2 + effectors.size()];
        for (int slot = 1; slot < slots.length; slot++) {
            slots[slot] = new PoseTracker(slot == 1 ? ANGULAR_AXES : effectors.get(slot - 2), period, kinematicGain);
        }
        poses = new double[Kernel.POSE * (3 + effectors.size())];
        velocity =
                new double[12 + effectors.stream().mapToInt(Integer::bitCount).sum()];
        given = new double[config.robot().jointCount()];
        speeds = new double[given.length];
        jacobian = new double[velocity.length * given.length];
        config.leg(WalkingTables.LEFT).jacobian().run(config.robot().posture(config.stance()), poses, jacobian);
        targets = new BodyTargets(config, tuning, poses);
        balancer = new Balancer(config, tuning, stepper, estimator, targets);
    }

    public Status run(Sensors sensors, Commands commands) {
        Checks.length(sensors.jointPositions(), given.length);
        if (!isUsable(sensors)) {
            return hold(sensors, commands);
        }
        if (!started) {
            begin(sensors, commands.areInForce() ? commands.jointPositions() : sensors.jointPositions());
        }
        int sideBefore = stepper.side();
        stepper.advance(choreography.isReady(), contact.update(sensors, stepper));
        choreography.advance();
        stepper.placeJoints(choreography.channels(), joints.offsets);
        for (SmoothOffset offset : tuning.offsets) {
            offset.advance(period);
        }
        balancer.observe(sensors, !started || stepper.side() != sideBefore);
        WalkingTables.Leg leg = config.leg(stepper.side());
        leg.jacobian().run(joints.posture(), poses, jacobian);
        actual.read(poses, 0);
        balancer.steer(sensors, choreography.openShare(), actual.position, velocity);
        track(stepper.side() != sideBefore);
        joints.given(choreography, given);
        resolve(leg);
        if (!Checks.finite(speeds)) {
            return hold(sensors, commands);
        }
        started = true;
        joints.integrate(speeds);
        balancer.findLoads(joints.feedforward, poses, jacobian);
        joints.command(1 - choreography.openShare());
        joints.write(commands);
        driveClutches(sensors, commands);
        return stepper.isAtRest() && choreography.isOver() ? Status.REACHED : Status.MOVING;
    }

    private void driveClutches(Sensors sensors, Commands commands) {
        for (WalkingTables.Clutch clutch : clutches) {
            int leg = clutch.side() == stepper.side() ? 0 : 1;
            int mode = tuning.clutchModes[leg];
            clutch.drive()
                    .order(
                            clutch.extension() == 0 || mode == Tuning.EITHER
                                    ? ClutchDrive.EITHER
                                    : mode * clutch.extension(),
                            tuning.clutchBlends[leg]);
            clutch.drive().drive(sensors, commands);
        }
    }

    private boolean isUsable(Sensors sensors) {
        return Checks.plausible(sensors.jointPositions())
                && Checks.plausible(
                        sensors.soleWrench(config.leg(WalkingTables.LEFT).limb()))
                && Checks.plausible(
                        sensors.soleWrench(config.leg(WalkingTables.RIGHT).limb()))
                && (!config.hasImu() || Checks.plausible(sensors.imuOrientation()));
    }

    private void begin(Sensors sensors, double[] posture) {
        choreography.reset();
        config.leg(WalkingTables.LEFT).jacobian().run(posture, poses, jacobian);

        actual.read(poses, OTHER_SOLE);
        stepper.reset(actual);
        stepper.placeJoints(choreography.channels(), joints.offsets);
        joints.begin(posture, choreography);
        // The gap at the start closes gently, and takes the tasks' offsets with it.
        for (SmoothOffset offset : tuning.offsets) {
            offset.jumpToGoal();
        }
        contact.reset();
        balancer.reset();
        for (WalkingTables.Clutch clutch : clutches) {
            clutch.drive().reset();
        }
        estimator.update(sensors, stepper.side(), stepper.supportPose(), true);
        actual.read(poses, 0);
        placed.compose(stepper.supportPose(), actual);
        // Unless the measured CoM is fed back, starting from it would command the sag that the servos already have.
        targets.begin(stepper, estimator, config.feedsBackCom() ? estimator.com() : placed.position);
        stepper.placeOtherFoot(nominal);
        beginTracking(foot, OTHER_SOLE);
        targets.update(stepper, estimator, 1);
        for (int slot = 1; slot < slots.length; slot++) {
            place(slot);
            beginTracking(slots[slot], BodyTargets.poseOf(slot));
        }
    }

    private void beginTracking(PoseTracker tracker, int pose) {
        actual.read(poses, pose);
        placed.compose(stepper.supportPose(), actual);
        choreography.allowFor(tracker.begin(placed, nominal));
    }

    /** With both kernels, the commanded motion of Sugihara and Nakamura's (22) is what embedding makes of the plan alone. */
    private void resolve(WalkingTables.Leg leg) {
        if (leg.weighting() == null) {
            leg.embedding().run(jacobian, given, velocity, speeds);
            return;
        }
        if (leg.embedding() != null) {
            System.arraycopy(velocity, 0, balancing, 0, 3);
            System.arraycopy(balancer.plannedVelocity(), 0, velocity, 0, 3);
            leg.embedding().run(jacobian, given, velocity, speeds);
            System.arraycopy(speeds, 0, given, 0, given.length);
            System.arraycopy(balancing, 0, velocity, 0, 3);
        }
        leg.weighting().run(jacobian, given, velocity, speeds);
    }

    /** Fills the rows of the trunk, the other foot and the led limbs, in that order. */
    private void track(boolean changedFeet) {
        int row = trackSlot(1, 3);
        balancer.placeSole(1 - stepper.side(), nominal);
        foot.aim(nominal, choreography.openShare());
        if (changedFeet) {
            foot.standStill();
        }
        actual.read(poses, OTHER_SOLE);
        row = foot.demand(actual, balancer, velocity, row);
        for (int slot = 2; slot < slots.length; slot++) {
            row = trackSlot(slot, row);
        }
    }

    private int trackSlot(int slot, int row) {
        place(slot);
        slots[slot].aim(nominal, choreography.openShare());
        actual.read(poses, BodyTargets.poseOf(slot));
        return slots[slot].demand(actual, balancer, velocity, row);
    }

    private void place(int slot) {
        targets.place(slot, choreography.channels(), slot == 1 ? -1 : given.length + 6 * (slot - 2), nominal);
    }

    private Status hold(Sensors sensors, Commands commands) {
        joints.stop();
        if (started) {
            joints.write(commands);
            driveClutches(sensors, commands);
        } else {
            Arrays.fill(commands.jointVelocities(), 0);
        }
        return Status.INVALID_INPUT;
    }

    public void reset() {
        started = false;
    }

    public Stepper stepper() {
        return stepper;
    }

    public BodyEstimator estimator() {
        return estimator;
    }

    public BodyTargets targets() {
        return targets;
    }

    public Balancer balancer() {
        return balancer;
    }
}
