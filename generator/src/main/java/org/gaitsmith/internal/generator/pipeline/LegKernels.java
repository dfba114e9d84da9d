package org.gaitsmith.internal.generator.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gaitsmith.internal.generator.dynamics.SupportDynamics;
import org.gaitsmith.internal.generator.kinematics.EmbeddedMotion;
import org.gaitsmith.internal.generator.kinematics.TaskKernels;
import org.gaitsmith.internal.generator.kinematics.WeightedMotion;
import org.gaitsmith.internal.generator.source.ClassFamily;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Subject;
import org.gaitsmith.internal.model.TaskModel;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.internal.model.WholeBody;

/** The kernels for standing on one leg. Each class is written once, when a template first asks for an instance. */
final class LegKernels {
    private final WalkingController controller;
    private final ClassFamily family;
    private final Limb support;
    private final Limb other;
    private final TaskKernels tracked;
    private final Map<String, String> written = new HashMap<>();

    LegKernels(WalkingController controller, ClassFamily family, Limb support, Limb other) {
        this.controller = controller;
        this.family = family;
        this.support = support;
        this.other = other;
        tracked = kernels(controller.layout().tracked(support, other));
    }

    private TaskKernels kernels(List<TaskModel> tasks) {
        return new TaskKernels(controller.robot(), tasks, " on " + support.name(), true);
    }

    String measuring() {
        return written.computeIfAbsent(
                "measuring",
                absent -> family.instantiate(
                        kernels(controller.layout().measured(support, other)).subjects()));
    }

    String jacobian() {
        return written.computeIfAbsent("jacobian", absent -> family.instantiate(tracked.jacobian()));
    }

    String poses() {
        return family.instantiate(tracked.subjects());
    }

    String embedding(double damping, boolean embeds) {
        List<WalkingController.Effector> cartesian = new ArrayList<>(List.of(new WalkingController.Effector(
                other,
                new Subject.OfFrame(Stance.soleOf(other)),
                controller.layout().otherFoot().axes())));
        cartesian.addAll(controller.effectors());
        return family.instantiate(EmbeddedMotion.plan(tracked.jacobianRows(), support, cartesian, damping, embeds));
    }

    String weighting(WholeBody.Weighted method) {
        return family.instantiate(WeightedMotion.plan(tracked.jacobianRows(), support, method));
    }

    String loads() {
        return family.instantiate(SupportDynamics.plan(controller.robot(), support));
    }
}
