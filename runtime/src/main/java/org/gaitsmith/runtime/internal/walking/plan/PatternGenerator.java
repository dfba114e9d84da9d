package org.gaitsmith.runtime.internal.walking.plan;

import java.util.List;
import java.util.Optional;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.config.Phased;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Guidance;
import org.gaitsmith.runtime.internal.walking.state.Locomotion;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** A stepper's feet, CoM and ZMP, with the tasks and motions that travel on them. */
public final class PatternGenerator implements Planner {
    private final Biped biped;
    private final Stepper stepper;
    private final MotionPlayer player;
    private final BodyTargets targets;
    private final Kernel onLeft;
    private final boolean startsAsMeasured;
    private final double[] poses;
    private final Placement pose = new Placement();
    private boolean reacted;

    /**
     * @param onLeft gives the poses of the task layout from the left sole
     * @param startsAsMeasured whether the CoM's target starts at the measured CoM. Unless that is fed back, it would
     *     command the sag that the servos already have.
     */
    public PatternGenerator(
            Biped biped,
            Stepper stepper,
            Motions motions,
            Phased<List<TaskOffset>> offsets,
            Kernel onLeft,
            boolean startsAsMeasured) {
        this.biped = biped;
        this.stepper = stepper;
        this.onLeft = onLeft;
        this.startsAsMeasured = startsAsMeasured;
        player = new MotionPlayer(biped, motions.played());
        poses = biped.tasks().newPoses();
        onLeft.run(biped.stancePosture(), poses);
        targets = new BodyTargets(biped, stepper, offsets, player.channels(), poses);
    }

    @Override
    public void reset(double[] posture, Plan plan) {
        plan.start.reset();
        plan.heading.set(Placement.IDENTITY);
        plan.replans = false;
        player.sample(plan.start);
        onLeft.run(posture, poses);
        pose.read(poses, biped.tasks().otherFoot().pose());
        stepper.reset(pose);
        stepper.publish(plan);
        placeJoints(plan);
        targets.reset();
    }

    @Override
    public void begin(Estimate estimate, Plan plan) {
        pose.read(poses, biped.tasks().com().pose());
        plan.support.toParent(pose.position, pose.position);
        targets.begin(estimate, startsAsMeasured ? estimate.com : pose.position, plan);
    }

    @Override
    public void advance(Estimate estimate, Demand demand, Plan plan) {
        stepper.advance(plan.start.isClosedFor(0), estimate, demand);
        stepper.publish(plan);
        plan.start.advance(biped.period());
        player.sample(plan.start);
        placeJoints(plan);
        targets.advance();
        reacted = false;
    }

    private void placeJoints(Plan plan) {
        System.arraycopy(player.channels(), 0, plan.joints, 0, plan.joints.length);
        stepper.placeJoints(plan.joints, plan.jointOffsets);
    }

    @Override
    public boolean react(Estimate estimate, Plan plan) {
        int side = plan.side;
        if (!reacted) {
            reacted = true;
            stepper.react(estimate, plan);
        }
        if (plan.side != side) {
            return true;
        }
        targets.update(estimate, plan.start.openShare(), plan);
        plan.finished = plan.atRest && player.isOver(plan.start);
        return false;
    }

    @Override
    public void walk(double forward, double sideways, double turn) {
        if (!guidance().walk(forward, sideways, turn)) {
            stepper.walk(forward, sideways, turn);
        }
    }

    @Override
    public void stopAfter(int steps) {
        stepper.stopAfter(steps);
        guidance().stopAfter(steps);
    }

    @Override
    public Guidance guidance() {
        return stepper.guidance();
    }

    /** Of a walker that replays trajectories. */
    public static Teaching teachingOf(Locomotion walker) {
        return Optional.of(walker.orders())
                .filter(PatternGenerator.class::isInstance)
                .map(PatternGenerator.class::cast)
                .flatMap(planner -> planner.stepper.teaching())
                .orElseThrow(() -> new IllegalStateException("this controller replays no trajectories"));
    }
}
