package org.gaitsmith.lab.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.Optional;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;

/** What stands for a link that has no mesh. */
class SceneryTest {
    @Test
    void aHeadWhoseFrameIsAtTheWaistIsNoPole() {
        Robot robot = Models.parse("""
        robot R {
            body trunk { mass 5 kg }
            body head on trunk { mass 1 kg  com (0, 0, 45) cm  inertia (0.004, 0.004, 0.002) kg*m^2  joint neck revolute }
        }""").robots().get(0);
        JsonObject shape = new Gson()
                .toJsonTree(Scenery.of(robot, Optional.empty(), Scenario.Ground.LEVEL, Matrix3.IDENTITY)
                        .get("links"))
                .getAsJsonArray()
                .get(1)
                .getAsJsonObject()
                .getAsJsonObject("shape");
        assertThat(shape.getAsJsonObject("to").get("z").getAsDouble()).isBetween(0.5, 0.6);
    }
}
