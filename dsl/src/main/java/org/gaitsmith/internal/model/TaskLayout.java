package org.gaitsmith.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tasks of a walking controller, in the order of their rows in the Jacobian and of their poses. */
public final class TaskLayout {
    private static final List<TaskAxis> POSE = List.of(TaskAxis.values());

    /** The rows of the CoM, the trunk and the foot that is not the support. */
    public static final int ROWS_OF_LEGS = 12;

    /** Where one task is. */
    public record Entry(String name, List<TaskAxis> axes, int firstRow, int pose) {
        /** With x lowest. */
        public int mask() {
            return TaskAxis.mask(axes);
        }
    }

    private final Robot robot;
    private final List<WalkingController.Effector> effectors;
    private final List<Entry> entries = new ArrayList<>();

    public TaskLayout(Robot robot, List<WalkingController.Effector> effectors) {
        this.robot = robot;
        this.effectors = effectors;
        add("com", POSE.subList(0, 3));
        add("trunk", POSE.subList(3, 6));
        add("foot", POSE);
        effectors.forEach(led -> add(led.limb().name(), led.axes()));
    }

    private void add(String name, List<TaskAxis> axes) {
        entries.add(new Entry(name, axes, rows(), entries.size()));
    }

    public Entry com() {
        return entries.get(0);
    }

    public Entry trunk() {
        return entries.get(1);
    }

    public Entry otherFoot() {
        return entries.get(2);
    }

    public Entry of(WalkingController.Effector effector) {
        return entries.get(imuPose() + effectors.indexOf(effector));
    }

    /** A measuring kernel has the IMU in the effectors' place. */
    public int imuPose() {
        return otherFoot().pose() + 1;
    }

    public int rows() {
        return entries.stream().mapToInt(entry -> entry.axes().size()).sum();
    }

    /** Enough for either kernel. */
    public int poses() {
        return Math.max(entries.size(), imuPose() + 1);
    }

    /** All the tasks, seen from one leg's sole. */
    public List<TaskModel> tracked(Limb support, Limb other) {
        return Stream.concat(
                        ofLegs(support, other), effectors.stream().map(led -> task(of(led), led.subject(), support)))
                .toList();
    }

    /** What the state estimator needs. */
    public List<TaskModel> measured(Limb support, Limb other) {
        return Stream.concat(
                        ofLegs(support, other),
                        robot.imu().stream()
                                .map(imu -> TaskModel.bare(
                                        "imu", new Subject.OfFrame(imu), Stance.soleOf(support), List.of())))
                .toList();
    }

    private Stream<TaskModel> ofLegs(Limb support, Limb other) {
        return Stream.of(
                task(com(), new Subject.CentreOfMass(Optional.empty()), support),
                task(trunk(), new Subject.OfFrame(robot.rootFrame()), support),
                task(otherFoot(), new Subject.OfFrame(Stance.soleOf(other)), support));
    }

    private static TaskModel task(Entry entry, Subject subject, Limb support) {
        return TaskModel.bare(entry.name(), subject, Stance.soleOf(support), entry.axes());
    }
}
