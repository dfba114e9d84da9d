package org.gaitsmith.internal.dsl.resolve.walking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.control.TaskResolver;
import org.gaitsmith.internal.dsl.resolve.scope.Namespace;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.syntax.Property;
import org.gaitsmith.internal.dsl.syntax.TaskDecl;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Subject;
import org.gaitsmith.internal.model.TaskAxis;
import org.gaitsmith.internal.model.TaskLayout;
import org.gaitsmith.internal.model.TaskModel;
import org.gaitsmith.internal.model.WalkingController;

/** Reads a walking controller's tasks, which offset the CoM, turn the trunk or lead a limb's end. */
final class WalkingTasks {
    private final Gait gait;
    private final boolean weighted;
    private final TaskResolver resolver;
    private final Problems problems;
    private final List<WalkingController.Effector> effectors = new ArrayList<>();

    WalkingTasks(Gait gait, RobotNames names, double period, boolean weighted, Evaluator evaluator) {
        this.gait = gait;
        this.weighted = weighted;
        this.resolver = new TaskResolver(names, period, evaluator);
        this.problems = evaluator.problems();
    }

    List<WalkingController.Effector> effectors() {
        return effectors;
    }

    List<WalkingController.Offset> read(List<TaskDecl> tasks) {
        Namespace<TaskDecl> taskNames = new Namespace<>("task", problems);
        Map<Integer, WalkingController.Offset> offsets = new LinkedHashMap<>();
        for (TaskDecl written : tasks) {
            taskNames.declare(written.getName(), written, written);
            resolver.resolve(written)
                    .ifPresent(task -> slot(written, task).ifPresent(slot -> {
                        if (offsets.put(slot, offset(written, task, slot)) != null) {
                            problems.error(
                                    written,
                                    "another task here moves " + task.subject().describe() + "; merge the two");
                        }
                    }));
        }
        return List.copyOf(offsets.values());
    }

    private WalkingController.Offset offset(TaskDecl written, TaskModel task, int slot) {
        for (Property property : written.getProperties()) {
            if (!property.getKey().matches(weighted ? "p|weight" : "p")) {
                problems.error(
                        property,
                        (weighted
                                        ? "whole_body takes a task's gains from the robot's size"
                                        : "embedded motion meets its tasks exactly")
                                + " and has no use for this; remove it");
            }
        }
        if (written.getBase() != null || task.move().absolute() || task.turn().absolute()) {
            problems.error(
                    written, "this task travels with the walk; write 'move by' or 'turn by', without 'relative to'");
        }
        boolean paced = written.getProperties().stream()
                .anyMatch(property -> property.getKey().equals("p"));
        return new WalkingController.Offset(
                slot,
                task.move().value(),
                task.turn().value(),
                paced ? task.rows().get(0).p() : gait.omega(),
                task.rows().get(0).weight());
    }

    private Optional<Integer> slot(TaskDecl written, TaskModel task) {
        if (task.subject() instanceof Subject.CentreOfMass com && com.limb().isEmpty()) {
            return Optional.of(WalkingController.COM_SLOT);
        }
        List<TaskAxis> axes =
                task.rows().stream().map(TaskModel.AxisGains::axis).toList();
        if (task.subject() instanceof Subject.CentreOfMass com
                && com.limb().orElseThrow().sole().isEmpty()) {
            return effector(written, new WalkingController.Effector(com.limb().orElseThrow(), com, axes));
        }
        if (task.subject() instanceof Subject.OfFrame moved) {
            if (written.getQuantity().equals("orientation") && isOnTrunk(moved.frame())) {
                return Optional.of(WalkingController.TRUNK_SLOT);
            }
            Optional<Limb> limb = gait.robot().limbs().stream()
                    .filter(each ->
                            each.end().equals(moved.frame()) && each.sole().isEmpty())
                    .findFirst();
            if (limb.isPresent()) {
                return effector(written, new WalkingController.Effector(limb.get(), moved, axes));
            }
        }
        problems.error(
                written,
                "the gait places the legs; a walking controller's tasks are 'com', the root's orientation, and the end or com of another limb");
        return Optional.empty();
    }

    private boolean isOnTrunk(Frame frame) {
        LinkTree tree = gait.robot().tree();
        return tree.coordinatesOf(tree.between(0, LinkTree.only(frame.link()))).isEmpty();
    }

    private Optional<Integer> effector(TaskDecl written, WalkingController.Effector effector) {
        if (!effectors.contains(effector)) {
            Optional<String> trouble = trouble(effector);
            if (trouble.isPresent()) {
                problems.error(written, trouble.get());
                return Optional.empty();
            }
            effectors.add(effector);
        }
        return Optional.of(WalkingController.FIRST_EFFECTOR_SLOT + effectors.indexOf(effector));
    }

    private Optional<String> trouble(WalkingController.Effector effector) {
        Limb limb = effector.limb();
        if (effector.subject().links(gait.robot().tree()).isEmpty()) {
            return Optional.of(Wording.quote(limb.name()) + " has no mass; give its links their masses");
        }
        if (effector.axes().size() > limb.coordinates().size()) {
            return Optional.of("the task has " + effector.axes().size() + " rows, but " + Wording.quote(limb.name())
                    + " has " + Wording.count(limb.coordinates().size(), "joint") + "; choose fewer axes with 'on'");
        }
        if (TaskLayout.ROWS_OF_LEGS
                        + effector.axes().size()
                        + effectors.stream()
                                .mapToInt(other -> other.axes().size())
                                .sum()
                > InputLimits.TASK_ROWS) {
            return Optional.of(
                    "the legs and tasks have more than the limit of " + InputLimits.TASK_ROWS + " rows; drop some");
        }
        return placedLimbs()
                .filter(other -> moves(limb, other) || moves(other, limb))
                .findFirst()
                .map(other -> other.equals(limb)
                        ? Wording.quote(limb.name())
                                + " has a task on other axes elsewhere; use the same axes in every phase"
                        : Wording.quote(limb.name()) + " and " + Wording.quote(other.name())
                                + " move each other; give only one a task");
    }

    private boolean moves(Limb mover, Limb moved) {
        LinkTree tree = gait.robot().tree();
        return !Collections.disjoint(
                mover.coordinates(),
                tree.coordinatesOf(tree.between(0, LinkTree.only(moved.end().link()))));
    }

    private Stream<Limb> placedLimbs() {
        return Stream.concat(gait.stance().legs().stream(), effectors.stream().map(WalkingController.Effector::limb));
    }

    /** Why a motion cannot drive a channel, if it cannot. Call this after all the tasks are read. */
    Optional<String> conflict(Motion.Channel channel) {
        String title = Wording.quote(channel.title());
        if (channel instanceof Motion.OfJoint joint) {
            return placedLimbs()
                    .filter(limb -> limb.coordinates().contains(joint.coordinate()))
                    .findFirst()
                    .map(limb -> "the motion sets " + title + ", but " + Wording.quote(limb.name())
                            + " is placed by its end; remove that column");
        }
        Motion.OfLimbEnd end = (Motion.OfLimbEnd) channel;
        boolean led = effectors.stream()
                .anyMatch(effector ->
                        effector.limb().equals(end.limb()) && effector.axes().contains(end.axis()));
        return led
                ? Optional.empty()
                : Optional.of("the motion sets " + title + "; add a task for "
                        + Wording.quote(end.limb().end().name()) + " on that axis");
    }
}
