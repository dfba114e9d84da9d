package org.gaitsmith.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a whole-body controller cannot be given. */
class WholeBodyTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "drive torque | '' | this robot has position servos",
                "imu imu on pelvis | '' | from an IMU",
                "resolve whole_body | resolve whole_body  balance dtad | is for position servos",
                "resolve whole_body | resolve whole_body  compensate { sag 0 } | no sag to make up for",
                "resolve whole_body | resolve whole_body { margin 100 % } | keep it under 100 %",
                "resolve whole_body | resolve whole_body { effort 120 % } | keep it within 100 %",
                "resolve whole_body | resolve whole_body { k 1e-4 } | has no effect with whole_body",
                "zmp ramp | zmp ramp  acceleration 1 m/s^2 | not replanned"
            })
    void refuses(String written, String instead, String why) throws IOException {
        String model = Files.readString(Path.of("../examples/strider/strider.gait"));
        assertThat(model).contains(written);
        assertThat(TestModels.read(model.replace(written, instead)).diagnostics())
                .anyMatch(found -> found.message().contains(why));
    }
}
