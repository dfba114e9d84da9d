package org.gaitsmith.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The laws of friction and of a servo, as a user reads them in the results. */
class PhysicsCasesTest {
    @TempDir
    private Path folder;

    @Test
    @Tag("long")
    void mahruSlidesAsFarAtAnyHeading() throws IOException {
        Files.copy(Checkout.file("examples/mahru/mahru.gait"), folder.resolve("mahru.gait"));
        Path model = Files.writeString(folder.resolve("friction.gait"), """
                import "mahru.gait"
                controller None for Mahru every 1 ms { follow forward  balance none }
                scenario heading0 for None { steps 0  duration 3 s  slope 3 deg  friction 0.04 }
                scenario heading45 for None { steps 0  duration 3 s  slope 3 deg  friction 0.04  start yaw 45 deg }""");
        Summary along = Simulation.of(model).scenario("heading0").run();
        Summary turned = Simulation.of(model).scenario("heading45").run();
        assertThat(along.get("drift")).isGreaterThan(0.1).isCloseTo(turned.get("drift"), within(1e-3));
        assertThat(turned.get("frictionMax")).isBetween(0.0399, 0.04);
    }

    @Test
    void theTraceShowsALightlyDampedServosWholeTorque() throws IOException {
        Path model = Files.writeString(folder.resolve("cap.gait"), """
                robot Arm {
                    body base { mass 1 kg }
                    body link on base {
                        joint knee revolute { axis y  speed 20 rad/s  effort 139 N*m  stiffness 500 N*m/rad  damping 1 N*m*s/rad }
                        mass 5 kg  com (0.5, 0, 0) m
                    }
                    frame tip on link at (0.5, 0, 0) m
                }
                controller Hold for Arm every 1 ms { task tip: position of tip on z { move by 1 mm } }""");
        Simulation.of(model).output(folder.resolve("out")).run();
        List<double[]> joint = Files.readAllLines(folder.resolve("out/trace.csv")).stream()
                .skip(1)
                .limit(30)
                .map(line -> line.split(","))
                .map(cells -> List.of(cells).subList(cells.length - 4, cells.length).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        // Position, command, speed and torque. The last is a peak, so it is the row's own only while it grows.
        assertThat(joint)
                .anySatisfy(row ->
                        assertThat(row[3]).isLessThan(-50).isCloseTo(500 * (row[1] - row[0]) - row[2], within(1.0)));
    }
}
