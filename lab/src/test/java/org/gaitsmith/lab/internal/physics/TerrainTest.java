package org.gaitsmith.lab.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.gaitsmith.internal.model.Block;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Transform;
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

    @Test
    void aTurnedRampPushesAlongItsNormalAndHasNoFaceWhereItMeetsTheFloor() {
        double slope = 0.2;
        Terrain terrain = new Terrain(List.of(new Block(0, 1, Math.tan(slope), 2, 1, Math.PI / 2, 0, -slope, 0)));
        Vector3 normal = new Vector3(0, -Math.sin(slope), Math.cos(slope));
        List<Vector3> corners = new Sole(null, 0.2, 0.1).corners();
        Transform lying = new Transform(
                Matrix3.rollPitchYaw(0, -slope, Math.PI / 2),
                new Vector3(0, 1.5, 1.5 * Math.tan(slope)).minus(normal.times(0.001)));

        assertThat(terrain.heightAt(new Vector3(0.4, 0.5, 0))).isCloseTo(0.5 * Math.tan(slope), within(1e-12));
        assertThat(terrain.touches(corners.stream().map(lying::apply).toList()))
                .hasSize(4)
                .allMatch(touch ->
                        touch.normal().minus(normal).norm() < 1e-12 && Math.abs(touch.depth() - 0.001) < 1e-12);
        assertThat(terrain.touches(corners.stream()
                        .map(new Vector3(0, -0.0499, -0.001)::plus)
                        .toList()))
                .isNotEmpty()
                .allMatch(touch -> touch.normal().z() > 0.9);
    }
}
