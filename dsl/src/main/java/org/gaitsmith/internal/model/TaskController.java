package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Optional;

/** A resolved Jacobi compensation controller. Without a reference posture it starts from wherever the robot is. */
public record TaskController(
        Heading heading,
        Robot robot,
        double period,
        Optional<Posture> reference,
        List<TaskModel> tasks,
        Resolution resolution,
        Optional<JointLaw> law,
        Optional<Motion> trajectory)
        implements ControllerModel {
    public TaskController {
        tasks = List.copyOf(tasks);
    }
}
