package org.gaitsmith.lab.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.Block;
import org.gaitsmith.internal.model.Destination;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.physics.Survey;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.walking.Footstep;
import org.gaitsmith.runtime.walking.Refusal;
import org.gaitsmith.runtime.walking.Surface;

/** Gives a walker a scenario's map, goals and footsteps, through its public methods. */
final class Guide {
    /** The side of the surface that stands for the floor, in m. */
    private static final double FLOOR = 1e6;

    private final Walker walker;
    private final Deque<Destination.Step> unsent = new ArrayDeque<>();
    private final Footstep footstep = new Footstep();

    /** The walk's frame begins at the soles, which may stand on something. */
    private final double startHeight;

    private Refusal refusal = Refusal.NONE;

    Guide(Walker walker, WalkingController controller, Scenario scenario) {
        this.walker = walker;
        startHeight = scenario.ground()
                .landscape()
                .heightAt(Vector3.Y.times(controller.gait().stance().width() / 2));
        List<Surface> map = new ArrayList<>();
        for (Block block : Survey.of(scenario)) {
            map.add(new Surface(
                    block.x(),
                    block.y(),
                    block.height() - startHeight,
                    block.length(),
                    block.width(),
                    block.yaw(),
                    block.roll(),
                    block.pitch()));
        }
        if (!map.isEmpty() && controller.takesFootholds()) {
            if (startHeight > 0) {
                map.add(new Surface(0, 0, -startHeight, FLOOR, FLOOR, 0, 0, 0));
            }
            walker.setGround(map);
        }
    }

    void send(Destination destination) {
        if (destination instanceof Destination.Goal goal) {
            unsent.clear();
            refusal = walker.walkTo(goal.x(), goal.y(), goal.yaw());
        } else if (destination instanceof Destination.Footsteps footsteps) {
            refusal = Refusal.NONE;
            unsent.addAll(footsteps.steps());
            feed();
        }
    }

    /** Call this before each tick: a long table does not fit into the walker at once. */
    void feed() {
        while (!unsent.isEmpty()) {
            Destination.Step step = unsent.peek();
            Refusal answer = walker.addFootstep(footstep.left(step.left())
                    .at(step.place().x(), step.place().y(), step.place().z() - startHeight)
                    .yaw(step.yaw())
                    .tilt(step.roll(), step.pitch())
                    .duration(step.duration()));
            if (answer == Refusal.FULL) {
                return;
            } else if (answer == Refusal.NONE) {
                unsent.remove();
            } else {
                refusal = answer;
                unsent.clear();
            }
        }
    }

    void cancel() {
        unsent.clear();
    }

    boolean isUnderWay() {
        return walker.isUnderWay();
    }

    /** The controller's own account of a miss. It explains a verdict, and never makes one. */
    Optional<String> excuse() {
        return Stream.of(refusal, walker.refusal())
                .filter(each -> each != Refusal.NONE)
                .findFirst()
                .map(Refusal::reason);
    }
}
