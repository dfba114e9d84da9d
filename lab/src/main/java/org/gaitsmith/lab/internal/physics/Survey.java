package org.gaitsmith.lab.internal.physics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.gaitsmith.internal.model.Block;
import org.gaitsmith.internal.model.Landscape;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Vector3;

/** Makes the map that a scenario's controller gets. */
public final class Survey {
    private Survey() {}

    /**
     * Each flight, ramp and stone is moved by the whole error along x and along y, and each of its blocks by the whole
     * error up or down. The seed draws the signs.
     */
    public static List<Block> of(Scenario scenario) {
        Landscape landscape = scenario.ground().landscape();
        if (!landscape.isKnown()) {
            return List.of();
        }
        Random random = Draws.MAP.of(scenario);
        DoubleSupplier error =
                () -> (random.nextBoolean() ? 1 : -1) * landscape.mapError().orElseThrow();
        Map<Integer, Vector3> shifts = new HashMap<>();
        List<Block> map = new ArrayList<>();
        for (Block block : landscape.blocks()) {
            Vector3 shift = shifts.computeIfAbsent(
                    block.piece(), piece -> new Vector3(error.getAsDouble(), error.getAsDouble(), 0));
            map.add(block.moved(shift.plus(Vector3.Z.times(error.getAsDouble()))));
        }
        return map;
    }
}
