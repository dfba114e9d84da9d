package org.gaitsmith.lab.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.gaitsmith.internal.model.Block;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Vector3;
import org.junit.jupiter.api.Test;

class TerrainTest {
    @Test
    void aBoardIsStoodOnAndStopsAFootThatKicksIt() {
        Terrain terrain = new Terrain(List.of(Block.of(new Scenario.Bump(0, 0, 0.1, 1, 0.02))));
        Function<Vector3, List<Terrain.Touch>> at = centre -> terrain.touches(
                new Sole(null, 0.2, 0.1).corners().stream().map(centre::plus).toList());
        assertThat(at.apply(new Vector3(0, 0, 0.019)))
                .hasSize(4)
                .allMatch(touch -> touch.normal().equals(Vector3.Z) && Math.abs(touch.depth() - 0.001) < 1e-12);
        assertThat(at.apply(new Vector3(-0.149, 0, 0.005)))
                .hasSize(2)
                .allMatch(touch -> touch.normal().x() == -1);
        assertThat(at.apply(new Vector3(0, 0, 0.021))).isEmpty();
    }
}
