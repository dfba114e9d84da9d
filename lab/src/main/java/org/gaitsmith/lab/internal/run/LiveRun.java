package org.gaitsmith.lab.internal.run;

import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.report.Columns;

/** A controller in physics that goes on for as long as somebody watches it. Nothing judges it. */
public interface LiveRun extends AutoCloseable {
    /** The code is the controller's. */
    static LiveRun start(ControllerModel controller, Scenario scenario, LoadedCode code) {
        return controller instanceof WalkingController walking
                ? new LiveWalk(walking, scenario, code)
                : new LiveTasks(controller, scenario, code);
    }

    /** Lets one period of the controller pass. */
    void tick();

    double time();

    World world();

    Columns columns();

    /** The trace's row for now. Its peaks are those since the last. */
    double[] row();

    /** The push has not begun yet. */
    void push(Scenario.Push push);

    @Override
    default void close() {
        world().close();
    }
}
