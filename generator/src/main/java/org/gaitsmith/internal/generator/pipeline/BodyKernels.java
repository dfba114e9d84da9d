package org.gaitsmith.internal.generator.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.kinematics.TaskKernels;
import org.gaitsmith.internal.generator.source.ClassFamily;
import org.gaitsmith.internal.generator.wholebody.TaskDynamics;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Subject;
import org.gaitsmith.internal.model.TaskAxis;
import org.gaitsmith.internal.model.TaskLayout;
import org.gaitsmith.internal.model.TaskModel;
import org.gaitsmith.internal.model.WalkingController;

/** The kernels of a walker's whole-body QP, and where they put each subject. */
final class BodyKernels {
    private static final List<TaskAxis> POSE = List.of(TaskAxis.values());

    private final WalkingController controller;
    private final ClassFamily family;
    private final List<TaskDynamics.Task> tasks = new ArrayList<>();
    private final TaskDynamics dynamics;

    BodyKernels(WalkingController controller, ClassFamily family) {
        this.controller = controller;
        this.family = family;
        Robot robot = controller.robot();
        controller
                .gait()
                .stance()
                .legs()
                .forEach(leg -> tasks.add(new TaskDynamics.Task(
                        leg.name(), new Subject.OfFrame(Stance.soleOf(leg)), POSE, TaskDynamics.Along.OWN_AXES)));
        tasks.add(new TaskDynamics.Task(
                "trunk",
                new Subject.OfFrame(robot.rootFrame()),
                controller.layout().trunk().axes(),
                TaskDynamics.Along.WORLD));
        controller
                .effectors()
                .forEach(led -> tasks.add(new TaskDynamics.Task(
                        led.limb().name(),
                        led.subject(),
                        led.axes().stream().sorted().toList(),
                        TaskDynamics.Along.HEADING)));
        tasks.add(new TaskDynamics.Task(
                "imu", new Subject.OfFrame(robot.imu().orElseThrow()), List.of(), TaskDynamics.Along.WORLD));
        dynamics = new TaskDynamics(robot, tasks);
    }

    /** The trunk and the led limbs. */
    List<TaskLayout.Entry> carried() {
        return IntStream.range(2, imu())
                .mapToObj(index -> new TaskLayout.Entry(
                        tasks.get(index).name(), tasks.get(index).axes(), rowsBefore(index), index))
                .toList();
    }

    int imu() {
        return tasks.size() - 1;
    }

    int subjects() {
        return tasks.size();
    }

    int rows() {
        return rowsBefore(tasks.size());
    }

    private int rowsBefore(int task) {
        return tasks.stream().limit(task).mapToInt(each -> each.axes().size()).sum();
    }

    TaskDynamics dynamics() {
        return dynamics;
    }

    String mounting() {
        Robot robot = controller.robot();
        TaskModel imu = TaskModel.bare(
                "imu",
                new Subject.OfFrame(robot.imu().orElseThrow()),
                robot.rootFrame(),
                controller.layout().trunk().axes());
        return family.instantiate(new TaskKernels(robot, List.of(imu), " of imu", true).jacobian());
    }
}
