package org.gaitsmith.internal.generator;

import java.util.List;
import org.gaitsmith.internal.generator.dynamics.DynamicsKernels;
import org.gaitsmith.internal.generator.kinematics.KernelPlan;
import org.gaitsmith.internal.generator.kinematics.KinematicsKernels;
import org.gaitsmith.internal.generator.source.ClassFamily;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.generator.source.RobotConfigTemplate;
import org.gaitsmith.internal.generator.source.RobotTemplate;
import org.gaitsmith.internal.model.Robot;

/** Generates the files of a robot. */
final class RobotSources {
    private final Robot robot;

    RobotSources(Robot robot) {
        this.robot = robot;
    }

    List<JavaFile> generate() {
        ClassFamily family = new ClassFamily(robot.heading());
        KinematicsKernels kernels = new KinematicsKernels(robot);
        List<KernelPlan> dynamics = DynamicsKernels.plans(robot);
        List<KernelPlan> inWorld =
                robot.floating() ? List.of(kernels.floatingComJacobian(), kernels.wholeBody()) : List.of();
        String config = family.helperName("config");
        family.add(config, new RobotConfigTemplate(robot, family, kernels).print(config, dynamics));
        family.add(family.className(), RobotTemplate.print(robot, family, config, inWorld));
        return family.files();
    }
}
