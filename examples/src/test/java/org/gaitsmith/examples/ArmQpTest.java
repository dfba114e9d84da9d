package org.gaitsmith.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fixed arm under the whole-body QP, in physics. */
class ArmQpTest {
    @TempDir
    private Path folder;

    private Summary reach(String settings) throws IOException {
        Files.copy(Path.of("scara/scara.gait"), folder.resolve("scara.gait"), StandardCopyOption.REPLACE_EXISTING);
        Path model = Files.writeString(folder.resolve("arm.gait"), """
                import "scara.gait"
                robot Driven like Scara {
                    drive torque
                    joints {
                        | joint | effort N*m |
                        | arm   |         60 |
                    }
                }
                controller Reach for Driven every 1 ms {
                    follow start
                    task hip: position of hip on x, z { move by (0.2, 0) m  p 4 /s }
                    hold foot: position of foot on x, z { p 8 /s }
                    resolve whole_body { %s }
                }""".formatted(settings));
        return Simulation.of(model).controller("Reach").run();
    }

    @Test
    void reachesItsTargetsUnlessItsTorquesAreTooWeak() throws IOException {
        Summary strong = reach("");
        assertThat(strong.failures()).as(strong.toString()).isEmpty();
        assertThat(strong.get("taskError")).isLessThan(1e-3);
        assertThat(reach("effort 5 %").passed()).isFalse();
    }
}
