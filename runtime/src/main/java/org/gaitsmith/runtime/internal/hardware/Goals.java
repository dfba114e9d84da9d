package org.gaitsmith.runtime.internal.hardware;

import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.math.Checks;

/** What is sent to the joints. Only drives in MIT mode get more than the positions. */
record Goals(BindingConfig config, Commands sent) {
    Goals(BindingConfig config) {
        this(config, new Commands(config.robot()));
    }

    double[] positions() {
        return sent.jointPositions();
    }

    /** Makes each drive a position servo with its joint's gains. */
    void serve() {
        setGains(1);
    }

    /** No spring: a drive only damps, and a position servo is aimed at where it is, so that its motor does. */
    void damp(Sensors sensors) {
        setGains(0);
        aimAt(sensors);
    }

    private void setGains(double shareOfStiffness) {
        for (int joint = 0; joint < positions().length; joint++) {
            BindingConfig.Strength strength = config.strengthOf(joint);
            sent.jointVelocities()[joint] = 0;
            sent.jointEfforts()[joint] = 0;
            sent.jointStiffnesses()[joint] = strength == null ? 0 : shareOfStiffness * strength.stiffness();
            sent.jointDampings()[joint] = strength == null ? 0 : strength.damping();
        }
    }

    void aimAt(Sensors sensors) {
        for (int joint = 0; joint < positions().length; joint++) {
            positions()[joint] = Checks.clamp(
                    sensors.jointPositions()[joint],
                    config.range(joint).lower(),
                    config.range(joint).upper());
        }
    }

    /** A controller's gains are cut to the model's. */
    void follow(Commands commands, boolean withEfforts) {
        System.arraycopy(commands.jointPositions(), 0, positions(), 0, positions().length);
        for (int joint = 0; withEfforts && joint < positions().length; joint++) {
            sent.jointVelocities()[joint] = commands.jointVelocities()[joint];
            sent.jointEfforts()[joint] = commands.jointEfforts()[joint];
            sent.jointStiffnesses()[joint] = Checks.clamp(
                    commands.jointStiffnesses()[joint],
                    0,
                    config.strengthOf(joint).stiffness());
            sent.jointDampings()[joint] = Checks.clamp(
                    commands.jointDampings()[joint], 0, config.strengthOf(joint).damping());
        }
    }
}
