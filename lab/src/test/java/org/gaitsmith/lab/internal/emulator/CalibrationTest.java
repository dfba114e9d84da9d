package org.gaitsmith.lab.internal.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.editor.ServoRows;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.lab.internal.calibrate.Calibration;
import org.gaitsmith.runtime.internal.hardware.Survey;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A robot that is wired otherwise than its model says, moved by a hand that does as it is told. */
class CalibrationTest {
    private static final String MODEL = """
        robot Arm {
            body base
            body upper on base { joint shoulder revolute { axis z  limits (-100, 100) deg  speed 4 rad/s  effort 2 N*m  stiffness 9 N*m/rad  damping 1 N*m*s/rad }  mass 1 kg }
            body lower on upper { joint elbow revolute { axis y  limits (-120, 0) deg  speed 2 rad/s  effort 2 N*m  stiffness 9 N*m/rad  damping 1 N*m*s/rad }  mass 1 kg }
        }
        controller Still for Arm every 10 ms { hold h: orientation of lower on rz }
        hardware Bench for Still {
            bus %s {
                %s
                servos { // As built.
                    %s
                }
            }
        }
        """;
    private static final String WRITTEN =
            "| joint | model | id | gear |\n| shoulder | %1$s | 1 | 1 |\n| elbow | %1$s | 2 | 1.25 |";
    private static final String TRUE =
            "| joint | model | id | gear | direction | zero deg |\n| shoulder | %1$s | 7 | 1 | -1 | 30 |\n| elbow | %1$s | 1 | 1.25 | 1 | -45 |";

    @ParameterizedTest
    @CsvSource({
        "dynamixel, XM430_W350, ''",
        "feetech, STS3250, ''",
        "robstride, RS02, adapter vendor",
        "damiao, DM4310, adapter slcan"
    })
    void findsIdsDirectionsAndZerosAndWritesThem(String protocol, String servo, String adapter)
            throws IOException, BadInput {
        String bus = protocol + " \"a\" 1000000 baud";
        String text = MODEL.formatted(bus, adapter, WRITTEN.formatted(servo));
        Rig.Built written = Rig.Built.of(text);
        Rig.Built real = Rig.Built.of(MODEL.formatted(bus, adapter, TRUE.formatted(servo)));
        Rig rig = new Rig(real);
        double[] q = new double[2];
        rig.tamper = sensors -> System.arraycopy(q, 0, sensors.jointPositions(), 0, q.length);
        // The first try at the shoulder moves both joints.
        double[][] hand = {{0.1, -0.1}, {0, 0}, {0.4, -0.3}, {0, 0}, {0.4, -0.02}, {0, -0.4}};
        Iterator<String> answers = Stream.of(hand)
                .map(posture -> {
                    System.arraycopy(posture, 0, q, 0, q.length);
                    return "";
                })
                .iterator();
        List<Optional<ServoRows.Wiring>> found;
        try (Survey survey = Survey.open(written.binding().config(), 0, "a", rig.lines[0])) {
            found = new Calibration(written.hardware(), Map.of(0, survey), answers, rig.notes::add).run(new double[2]);
        }
        assertThat(rig.heard())
                .contains(
                        "ids [1, 7]",
                        "have both moved",
                        "shoulder carries by 20 deg, counter-clockwise as seen from above",
                        "elbow carries by 16 deg, counter-clockwise as seen from the robot's right");
        String rewritten = ServoRows.rewrite(new SourceText(Path.of("arm.gait"), text), "Bench", found);
        assertThat(rewritten).startsWith(text.substring(0, text.indexOf("| joint")));
        for (int joint = 0; joint < q.length; joint++) {
            BusModel.Actuator now = Models.parse(rewritten)
                    .bindings()
                    .get(0)
                    .buses()
                    .get(0)
                    .actuators()
                    .get(joint);
            BusModel.Actuator truth = real.hardware().buses().get(0).actuators().get(joint);
            assertThat(List.of(now.id(), now.scale())).isEqualTo(List.of(truth.id(), truth.scale()));
            assertThat(Math.IEEEremainder(
                            (now.zero() - truth.zero()) / now.type().countsPerRadian(), 2 * Math.PI))
                    .isCloseTo(0, within(0.002));
        }
        assertThat(rig.emulator.servos()).allMatch(each -> each.storedWrites() == 0 && !each.hasTorque());
    }
}
