package org.gaitsmith.internal.model;

import java.util.List;

/** All that some files and their imports declare; what an import declares comes before what uses it. */
public record Model(
        List<Robot> robots,
        List<ControllerModel> controllers,
        List<Scenario> scenarios,
        List<Hardware> bindings,
        List<Catalogue> catalogues,
        List<Optimization> optimizations) {
    public Model {
        bindings = List.copyOf(bindings);
        robots = List.copyOf(robots);
        controllers = List.copyOf(controllers);
        scenarios = List.copyOf(scenarios);
        catalogues = List.copyOf(catalogues);
        optimizations = List.copyOf(optimizations);
    }

    /** All that code is generated from. */
    public Model(List<Robot> robots, List<ControllerModel> controllers, List<Hardware> bindings) {
        this(robots, controllers, List.of(), bindings, List.of(), List.of());
    }

    /** Just enough to run one controller. */
    public static Model of(ControllerModel controller) {
        return new Model(List.of(controller.robot()), List.of(controller), List.of());
    }

    public static Model of(Robot robot) {
        return new Model(List.of(robot), List.of(), List.of());
    }

    public static Model of(Hardware hardware) {
        return new Model(List.of(hardware.robot()), List.of(hardware.controller()), List.of(hardware));
    }

    public <T extends ControllerModel> List<T> controllers(Class<T> kind) {
        return controllers.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
