package org.gaitsmith.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaitsmith.internal.model.Balancing;
import org.gaitsmith.internal.model.Compensation;
import org.gaitsmith.internal.model.WalkingController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A controller may ask only for what its robot can sense, and by default asks for what suits it. */
class SensorNeedsTest {
    private static String soft(String... replacements) throws IOException {
        String model = Files.readString(Path.of("../examples/soft/soft.gait"));
        for (int index = 0; index < replacements.length; index += 2) {
            assertThat(model).contains(replacements[index]);
            model = model.replace(replacements[index], replacements[index + 1]);
        }
        return model;
    }

    private static WalkingController controller(String model) {
        return (WalkingController)
                TestModels.read(model).model().orElseThrow().controllers().get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "balance zmp_com | none | needs the force and torque on both soles",
                "balance dtad | switch | needs the force and torque on both soles",
                "balance hybrid | none | balance by dcm",
                "balance dcm  adjust steps | none | times its own steps",
                "balance dcm { dcm gain 0 } | none | keep it above 0",
                "balance dcm { timing gain -1 } | none | cannot be negative",
                "balance dcm  compensate { sag 0 } | none | keep it above zero",
                "compensate { lead 51 } | none | keep it within 200 %",
                "balance zmp_com { timing gain 2 } | wrench | has no effect"
            })
    void refuses(String lines, String senses, String why) throws IOException {
        assertThat(TestModels.messages(soft("balance dcm", lines, "senses none", "senses " + senses)))
                .singleElement()
                .asString()
                .contains("error: ", why);
    }

    @Test
    void theDcmLawNeedsAnImu() throws IOException {
        assertThat(TestModels.messages(soft("imu imu on trunk", "")))
                .singleElement()
                .asString()
                .contains("error: ", "an 'imu'");
    }

    @Test
    void theDefaultLawIsTheBestThatTheSensorsAllow() throws IOException {
        assertThat(controller(soft("balance dcm", "")).balancing()).isInstanceOf(Balancing.Dcm.class);
        assertThat(controller(soft("balance dcm", "", "senses none", "")).balancing())
                .isInstanceOf(Balancing.ZmpCom.class);
        assertThat(TestModels.messages(soft("balance dcm", "", "imu imu on trunk", "")))
                .singleElement()
                .asString()
                .contains("warning: ", "without feedback");
    }

    @Test
    void onlySoftLegsAreCompensatedUnasked() throws IOException {
        assertThat(controller(soft("balance dcm", "balance none")).compensation())
                .isEqualTo(Compensation.FULL);
        assertThat(controller(soft(
                                "balance dcm",
                                "balance none",
                                "| servo      |",
                                "| stiffness N*m/rad |",
                                "XM430_W350",
                                "200"))
                        .compensation())
                .isEqualTo(Compensation.LEAD_ONLY);
    }
}
