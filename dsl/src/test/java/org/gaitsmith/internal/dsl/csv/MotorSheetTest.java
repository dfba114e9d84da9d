package org.gaitsmith.internal.dsl.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.Motor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MotorSheetTest {
    @TempDir
    private Path folder;

    private final List<Diagnostic> warnings = new ArrayList<>();

    private List<Motor> read(String text) throws IOException, BadInput {
        return MotorSheet.read(Files.writeString(folder.resolve("motors.csv"), text), warnings::add);
    }

    @Test
    void mapsTheMotorThroughItsGear() throws IOException, BadInput {
        List<Motor> motors = read("""
                Name;Weight [g];STALL TORQUE (MNM);No-load speed (rad/s);Voltage (V);Resistance (ohm);Torque constant (mNm/A);Gear ratio;Efficiency %;Price
                given;250;600;480;;;;40:1;75;9,5
                derived;0,25 kg;-;-;24;2;50;40;75 %;12
                """);
        for (Motor motor : motors) {
            assertThat(new double[] {motor.stall(), motor.speed(), motor.heat(), motor.mass()})
                    .containsExactly(new double[] {18, 12, 0.5, 0.25}, within(1e-12));
        }
        assertThat(motors).hasSize(2);
        assertThat(warnings).singleElement().asString().contains("1:10", "Price");
    }

    @Test
    void readsADataSheetsTorque() throws IOException, BadInput {
        Map.of("oz-in", 0.7061552, "oz*in", 0.7061552, "kgf.cm", 9.80665, "kgf\u00B7cm", 9.80665, "N-m", 100.0)
                .forEach((unit, stall) -> assertThatCode(() -> assertThat(read("motor,mass (g),stall torque (" + unit
                                                + "),no-load speed (rpm)\na,1,100,1")
                                        .get(0)
                                        .stall())
                                .isCloseTo(stall, within(1e-6)))
                        .doesNotThrowAnyException());
    }

    @Test
    void refusesWhatItWouldMisread() {
        String header = "motor,mass (g),stall torque (Nm),no-load speed (rpm),efficiency\n";
        Map.of(
                        header + "a,1,1,1,80",
                        "2:1: error: 'efficiency' is at most 1",
                        header + "a,1,,1,1",
                        "2:1: error: a motor needs",
                        header + "a,1,-1,1,1",
                        "2:3: error: 'stall_torque' must be greater",
                        header + "a,1,1,1,1\na,1,1,1,1",
                        "3:1: error: each motor needs a name",
                        header.replace("efficiency", "efficency") + "a,1,1,1,1",
                        "1:5: error: unknown column",
                        header.replace(" (rpm)", "") + "a,1,1,1,1",
                        "1:4: error: column 'no-load speed' must be",
                        header.replace("(Nm)", "(st-ft)") + "a,1,1,1,1",
                        "1:3: error: the unit in",
                        header,
                        "1:1: error: there is no motor")
                .forEach((text, message) -> assertThatThrownBy(() -> read(text)).hasMessageContaining(message));
    }
}
