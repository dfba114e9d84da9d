package org.gaitsmith.lab.internal.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gaitsmith.runtime.hardware.HardwareRun;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.log.LogReader;
import org.gaitsmith.runtime.internal.log.TickRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An arm under torque control, on each vendor's drives behind each adapter, in physics. */
class CanDrivesTest {
    private static final String ARM = """
        robot Arm {
            drive torque
            body base
            body upper on base {
                joint shoulder revolute { axis y  limits (-100, 100) deg  speed 8 rad/s  effort 9 N*m  stiffness 60 N*m/rad  damping 4 N*m*s/rad }
                mass 1 kg  com (0.15, 0, 0) m
            }
            body lower on upper at (0.3, 0, 0) m {
                joint elbow revolute { axis y  limits (-120, 120) deg  speed 8 rad/s  effort 9 N*m  stiffness 60 N*m/rad  damping 4 N*m*s/rad }
                mass 0.5 kg  com (0.15, 0, 0) m
            }
            frame hand on lower at (0.3, 0, 0) m
            posture bent { shoulder = -20 deg  elbow = 50 deg }
        }
        controller Lift for Arm every 4 ms {
            follow bent
            task lift: position of hand on x, z { move by (-0.03, 0.08) m  p 5 /s  tolerance 3 mm }
            drive computed_torque { bandwidth 30 /s }
        }
        hardware Rack for Lift {
            bus %s "a" 1000000 baud {
                adapter %s
                servos {
                    | joint    | model | id | direction | gear |
                    | shoulder | %3$s  |  1 |         1 |    1 |
                    | elbow    | %3$s  |  2 |        -1 |    2 |
                }
            }
            safety { ramp 0.2 s  %4$s }
        }
        """;
    private static final Map<String, Rig.Built> BY_VENDOR =
            Map.of("robstride", arm("robstride", "slcan", ""), "damiao", arm("damiao", "vendor", ""));

    @TempDir
    private Path folder;

    private static Rig.Built arm(String vendor, String adapter, String safety) {
        return Rig.Built.of(ARM.formatted(vendor, adapter, vendor.equals("damiao") ? "DM4310" : "RS02", safety));
    }

    private static CanDrive elbow(Rig rig) {
        return (CanDrive) rig.servo("elbow");
    }

    @ParameterizedTest
    @CsvSource({"robstride, slcan", "robstride, vendor", "damiao, slcan", "damiao, vendor"})
    void theHandArrivesThenSinksSlowlyAndTheLogReplays(String vendor, String adapter) throws IOException {
        Rig.Built built = arm(vendor, adapter, "");
        Rig rig = Rig.inPhysics(built);
        rig.lastCycle = 1;
        rig.beforeCycle = cycle ->
                assertThat(cycle > 0 && cycle < 200 && !elbow(rig).isArmed()).isFalse();
        Path file = folder.resolve("run.gaitlog");
        assertThat(rig.run(file)).as(rig.heard()).isEqualTo(StopCause.FINISH);
        assertThat(rig.powered()).isZero();
        assertThat(new HardwareRun(built.binding()).replay(file)).isGreaterThan(100);
        double[] arrived = null;
        double fastest = 0;
        try (LogReader log = new LogReader(file)) {
            while (log.next()) {
                if (log.value("stage") == TickRecord.CONTROLLING) {
                    arrived = new double[] {log.value("position:0"), log.value("position:1"), log.value("effort:1")};
                } else if (log.value("stage") == TickRecord.DAMPING) {
                    fastest = Math.max(fastest, Math.abs(log.value("velocity:0")));
                    assertThat(List.of(
                                    log.value("goal_stiffness:0"),
                                    log.value("goal_damping:0"),
                                    log.value("goal_effort:0")))
                            .containsExactly(0.0, 4.0, 0.0);
                }
            }
        }
        double height = -0.3 * (Math.sin(arrived[0]) + Math.sin(arrived[0] + arrived[1]));
        assertThat(height).isCloseTo(0.3 * (Math.sin(Math.toRadians(20)) - 0.5) + 0.08, within(0.005));
        assertThat(arrived[2]).isCloseTo(-0.5 * 9.81 * 0.15 * Math.cos(arrived[0] + arrived[1]), within(0.05));
        // The weight's moment of under 3.7 N m, over the damping.
        assertThat(fastest).isBetween(0.5, 1.0);
    }

    @ParameterizedTest
    @CsvSource({
        "robstride, heat, OVERHEATING, elbow is at 90 deg C",
        "damiao, heat, OVERHEATING, elbow is at 90 deg C",
        "robstride, fault, SERVO_FAULT, encoder fault",
        "damiao, fault, SERVO_FAULT, overvoltage",
        "robstride, timeout, SERVO_FAULT, lost its torque",
        "damiao, timeout, SERVO_FAULT, timeout has run out",
        "robstride, cable, LOST_REPLIES, no reply from id 2 (elbow)",
        "damiao, strain, OVERLOAD, 'elbow exerts, or was told to exert, 8.8'",
        "robstride, race, SPEED_LIMIT, elbow moves at",
        "robstride, overtravel, POSITION_LIMIT, elbow is at"
    })
    void aFaultLeadsToDamping(String vendor, String fault, StopCause cause, String words) throws IOException {
        Rig rig = new Rig(BY_VENDOR.get(vendor));
        rig.beforeCycle = cycle -> {
            if (cycle == 60) {
                switch (fault) {
                    case "heat" -> elbow(rig).heatTo(90);
                    case "fault" -> elbow(rig).breakDown(8);
                    case "timeout" -> elbow(rig).hearNothingFor(0.1);
                    case "cable" -> elbow(rig).setMute(true);
                    case "strain" -> rig.tamper = sensors -> sensors.jointEfforts()[1] = 8.8;
                    case "race" -> rig.tamper = sensors -> sensors.jointVelocities()[1] = 13;
                    default -> rig.tamper = sensors -> sensors.jointPositions()[1] = 2.3;
                }
            }
        };
        assertThat(rig.run()).as(rig.heard()).isEqualTo(cause);
        assertThat(rig.heard()).contains(words, "with damp");
        assertThat(rig.powered()).isZero();
    }

    @Test
    void aDriveThatHoldsIsLetDownBeforeTheProcessEnds() throws IOException {
        Rig rig = new Rig(arm("damiao", "slcan", "on signal: hold"));
        rig.beforeCycle = cycle -> {
            if (cycle == 60) {
                rig.orders.signal();
            }
        };
        assertThat(rig.run()).isEqualTo(StopCause.SIGNAL);
        assertThat(rig.cycles).isBetween(60 + 500 + 125, 60 + 500 + 130);
        assertThat(rig.powered()).isZero();
    }

    @Test
    void damiaosOwnRangesMustBeTheModelsAndAnOldTimeoutIsCleared() throws IOException {
        Rig rig = new Rig(BY_VENDOR.get("damiao"));
        elbow(rig).parameters().put(22, Float.floatToIntBits(50));
        assertThatThrownBy(rig::run).hasMessageContaining("id 2 has a speed range of 50.0, and the model says 30.0");
        elbow(rig).parameters().putAll(Map.of(22, Float.floatToIntBits(30), 10, 2, 7, 0x12));
        elbow(rig).breakDown(0xD);
        rig.beforeCycle = cycle -> {
            if (cycle == 20) {
                rig.orders.signal();
            }
        };
        assertThat(rig.run()).isEqualTo(StopCause.SIGNAL);
        assertThat(elbow(rig).parameters()).containsEntry(9, 2000).containsEntry(10, 1);
    }

    @Test
    void aRobStrideWithoutATimeoutIsRefusedAndOneWithAFaultCanBeCleared() throws IOException {
        Rig rig = new Rig(BY_VENDOR.get("robstride"));
        elbow(rig).breakDown(16);
        assertThatThrownBy(rig::run).hasMessageContaining("a stall; --reboot");
        assertThat(new HardwareRun(BY_VENDOR.get("robstride").binding())
                        .line(0, rig.lines[0])
                        .reboot())
                .containsExactly("id 2 (elbow) on a");
        elbow(rig).parameters().remove(0x7028);
        assertThatThrownBy(rig::run).hasMessageContaining("id 2 does not give its parameter 0x7028");
    }

    @ParameterizedTest
    @ValueSource(strings = {"robstride", "damiao"})
    void noCycleAllocates(String vendor) throws IOException {
        Rig rig = new Rig(Rig.Built.of(ARM.formatted(vendor, "vendor", vendor.equals("damiao") ? "DM4310" : "RS02", "")
                .replaceAll("drive .*", "")));
        assertThat(rig.allocationOver(100_000)).isZero();
    }
}
