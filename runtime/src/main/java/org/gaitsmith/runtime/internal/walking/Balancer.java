package org.gaitsmith.runtime.internal.walking;

import org.gaitsmith.runtime.Sensors;

/** Runs the balance law that the model chose, and gives the CoM's velocity and the soles' poses that result. */
public final class Balancer {
    private final double period;
    private final double kinematicGain;
    private final Tuning tuning;
    private final Stepper stepper;
    private final BodyEstimator estimator;
    private final BodyTargets targets;
    private final ZmpComLaw zmpCom;
    private final PendulumFeedback feedback;
    private final ZmpManipulation manipulation;
    private final HybridControl hybrid;
    private final DcmLaw dcm;
    private final JointLoads loads;
    private final double[] noShift = new double[3];
    private final StepAdjustment adjustment;
    private final ComDeviation deviation;
    private final Placement base = new Placement();
    private final Placement baseBefore = new Placement();
    private final double[] before = new double[3];
    private final double[] planned = new double[3];
    private final double[] scratch = new double[3];

    Balancer(WalkingTables config, Tuning tuning, Stepper stepper, BodyEstimator estimator, BodyTargets targets) {
        this.tuning = tuning;
        this.stepper = stepper;
        this.estimator = estimator;
        this.targets = targets;
        period = config.period();
        kinematicGain = config.kinematicGain();
        StabiliserTables chosen = config.stabiliser();
        zmpCom = config.feedback() == null
                ? null
                : new ZmpComLaw(config.feedback(), config.pace().omega(), period);
        feedback = config.pendulumGains() == null ? null : new PendulumFeedback(config, tuning);
        hybrid = chosen.force == null ? null : new HybridControl(config, feedback);
        manipulation = feedback == null || hybrid != null ? null : new ZmpManipulation(config, feedback);
        adjustment = chosen.stepReach == 0 ? null : new StepAdjustment(config);
        dcm = chosen.dcm == null ? null : new DcmLaw(config);
        loads = config.compensation().sag() == 0 ? null : new JointLoads(config);
        deviation = feedback == null && adjustment == null && dcm == null ? null : new ComDeviation(config);
        targets.steerBy(adjustment);
    }

    void reset() {
        if (loads != null) {
            loads.reset();
        }

        if (zmpCom != null) {
            zmpCom.reset();
        }
        if (manipulation != null) {
            manipulation.reset();
        }
        if (hybrid != null) {
            hybrid.reset();
        }
        if (adjustment != null) {
            adjustment.reset();
        }
        if (deviation != null) {
            deviation.reset();
        }
    }

    /** Measures, and lets step adjustment change the plan. That may change the supporting foot. */
    void observe(Sensors sensors, boolean changedFeet) {
        int side = stepper.side();
        measure(sensors);
        if (deviation != null) {
            deviation.update(estimator, targets.com(), changedFeet);
        }
        if (adjustment != null) {
            adjustment.advance((PendulumStepper) stepper, deviation);
        }
        if (stepper.side() != side) {
            measure(sensors);
            deviation.update(estimator, targets.com(), true);
        }
        if (dcm != null) {
            dcm.update(stepper, deviation);
            if (stepper instanceof PendulumStepper paced) {
                dcm.time(paced);
            }
        }
    }

    private void measure(Sensors sensors) {
        placeSole(stepper.side(), baseBefore);
        estimator.update(sensors, stepper.side(), baseBefore, false);
    }

    /**
     * Fills the CoM's three rows, given where the commanded posture has it. The measurements are compared with the last
     * tick's targets, which they result from.
     */
    void steer(Sensors sensors, double openShare, double[] commanded, double[] velocity) {
        if (zmpCom != null) {
            zmpCom.observe(targets.zmp(), estimator.zmp());
        }
        baseBefore.toLocal(targets.com(), before);
        targets.update(stepper, estimator, openShare);
        if (hybrid != null) {
            hybrid.advance(stepper, targets.zmp(), deviation, sensors);
        }
        placeSole(stepper.side(), base);
        base.toLocal(targets.com(), planned);
        for (int axis = 0; axis < 3; axis++) {
            planned[axis] = (planned[axis] - before[axis]) / period;
            velocity[axis] = planned[axis];
        }
        if (zmpCom != null) {
            base.toLocal(estimator.com(), scratch);
            for (int axis = 0; axis < 3; axis++) {
                scratch[axis] = before[axis] - scratch[axis];
            }
            zmpCom.correct(scratch, base, tuning, velocity);
        } else if (manipulation != null && !stepper.isFlying()) {
            manipulation.steer(stepper, targets.zmp(), estimator, deviation, scratch);
            if (adjustment != null) {
                manipulation.discount(adjustment, scratch);
            }
            base.addTurnedBack(scratch, velocity);
        } else {
            if (manipulation != null) {
                manipulation.reset();
            }
            for (int axis = 0; axis < 3; axis++) {
                velocity[axis] += kinematicGain * (before[axis] - commanded[axis]);
            }
        }
    }

    /** The torques that carry the robot, with the ZMP where the law wants it. Zero unless sag is made up for. */
    void findLoads(ServoFeedforward servos, double[] poses, double[] jacobian) {
        if (loads != null) {
            loads.move(stepper, servos, estimator.lean(0), estimator.lean(1));
            loads.distribute(stepper, poses, targets.zmp(), dcm == null ? noShift : dcm.shift);

            loads.write(jacobian, servos.loads);
        }
    }

    void placeSole(int side, Placement sole) {
        if (side == stepper.side()) {
            sole.set(stepper.supportPose());
        } else {
            stepper.placeOtherFoot(sole);
        }
        if (hybrid != null) {
            hybrid.modify(side, sole);
        }
    }

    /** The supporting sole as commanded now. */
    Placement base() {
        return base;
    }

    /** The same sole, before this tick's force control moved it. */
    Placement baseBefore() {
        return baseBefore;
    }

    /** The CoM's velocity without feedback. */
    double[] plannedVelocity() {
        return planned;
    }

    public ZmpComLaw zmpCom() {
        return present(zmpCom, "zmp_com");
    }

    public PendulumFeedback feedback() {
        return present(feedback, "dtad, viip or hybrid");
    }

    public HybridControl hybrid() {
        return present(hybrid, "hybrid");
    }

    private static <T> T present(T law, String name) {
        if (law == null) {
            throw new IllegalStateException("this needs a model that balances by " + name);
        }
        return law;
    }
}
