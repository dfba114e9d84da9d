package org.gaitsmith.lab.internal.physics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.function.UnaryOperator;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;

/** The test walker in its stance, with no controller. */
record Standing(Scenario scenario, Robot robot, Stance stance, World world) implements AutoCloseable {
    static Scenario scenario(String conditions, UnaryOperator<String> edit) {
        try {
            String text = edit.apply(Files.readString(Checkout.file("dsl/src/test/resources/walker.gait")));
            return Models.parse(text + " scenario own for Bow { duration 1 s " + conditions + " }")
                    .scenarios()
                    .get(1);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Standing in(Scenario scenario) {
        WalkingController controller = (WalkingController) scenario.controller();
        Stance stance = controller.gait().stance();
        return new Standing(scenario, controller.robot(), stance, World.standing(controller.robot(), stance, scenario));
    }

    /** As a rehearsal, which is quicker. */
    static Standing under(String conditions) {
        return in(scenario(conditions, UnaryOperator.identity()).rehearsed());
    }

    SimulatedRobot io(double period, boolean takesEfforts) {
        return new SimulatedRobot(world, robot, scenario, period, takesEfforts);
    }

    @Override
    public void close() {
        world.close();
    }
}
