package org.gaitsmith.lab.internal.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.ServoType;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.bus.Clock;
import org.gaitsmith.runtime.internal.log.LogReader;
import org.gaitsmith.runtime.internal.log.Stop;
import org.gaitsmith.runtime.internal.log.TickRecord;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault is injected at one cycle, and must have reached its safe state two cycles later. */
@Execution(ExecutionMode.CONCURRENT)
class FaultsTest {
    private static final int AT = 120;
    private static final int KNEE = 14;
    private static final List<String> STATES = List.of("hold", "ramp_down", "torque_off", "damp");
    private static final Map<String, Rig.Built> BY_STATE = STATES.stream()
            .collect(Collectors.toMap(
                    state -> state,
                    state -> Rig.Built.of(Rig.mini()
                            .replace(
                                    "on signal: ramp_down",
                                    "on " + String.join(", ", Hardware.CAUSES) + ": " + state))));

    @TempDir
    private Path folder;

    static Stream<Arguments> faults() {
        Map<String, String> details = Map.of(
                "lost_replies",
                "no reply from id",
                "servo_fault",
                "id 14 (left_leg.knee) on line0 reports a hardware error (overload)",
                "non_finite",
                "finite",
                "position_limit",
                "left_leg.hip_yaw",
                "speed_limit",
                "left_leg.hip_yaw",
                "tracking_error",
                "left_leg.knee",
                "fall",
                "tilted by 40 deg",
                "exception",
                "on purpose",
                "overruns",
                "late",
                "signal",
                "told to end");
        return details.keySet().stream()
                .sorted()
                .flatMap(cause -> STATES.stream().map(state -> Arguments.of(cause, state, details.get(cause))));
    }

    /** A controller that goes wrong from the chosen cycle on. */
    private static Controller spoilt(Rig rig, Consumer<double[]> spoil) {
        Controller sound = rig.controller;
        return new Controller() {
            @Override
            public RobotDescription robot() {
                return sound.robot();
            }

            @Override
            public double period() {
                return sound.period();
            }

            @Override
            public Status step(Sensors sensors, Commands commands) {
                Status status = sound.step(sensors, commands);
                if (rig.cycles > AT) {
                    spoil.accept(commands.jointPositions());
                }
                return status;
            }

            @Override
            public void reset() {
                sound.reset();
            }
        };
    }

    private static void inject(String cause, Rig rig) {
        switch (cause) {
            case "non_finite" -> rig.controller = spoilt(rig, q -> q[0] = Double.NaN);
            case "position_limit" -> rig.controller = spoilt(rig, q -> q[0] = 1.1);
            case "speed_limit" -> rig.controller = spoilt(rig, q -> q[0] += 0.2);
            case "exception" ->
                rig.controller = spoilt(rig, q -> {
                    throw new IllegalStateException("on purpose");
                });
            case "overruns" -> rig.controller = spoilt(rig, q -> rig.now += 9_000_000);
            default -> {
                rig.orders.walk(0.05, 0, 0);
                rig.beforeCycle = cycle -> {
                    if (cycle == AT) {
                        strike(cause, rig);
                    }
                };
            }
        }
    }

    private static void strike(String cause, Rig rig) {
        switch (cause) {
            case "lost_replies" -> rig.device(18).setMute(true);
            case "servo_fault" -> rig.device(KNEE).breakDown(0x20);
            case "signal" -> rig.orders.signal();
            case "fall" ->
                rig.tamper = sensors -> Rotations.rollPitchYaw(0, Math.toRadians(40), 1, sensors.imuOrientation());
            default -> {
                rig.device(KNEE).jam();
                rig.device(KNEE).set(ServoType.Register.PRESENT_POSITION, 1000);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("faults")
    void reachesItsSafeStateWithinThreeCycles(String cause, String state, String detail) throws IOException {
        Rig rig = new Rig(BY_STATE.get(state));
        inject(cause, rig);
        Path file = folder.resolve("run.gaitlog");
        assertThat(rig.run(file).name()).isEqualToIgnoringCase(cause);

        try (LogReader log = new LogReader(file)) {
            double[] before = null;
            while (log.next()) {
                double[] goals = log.vector("goal", 0, 20);
                for (int joint = 0;
                        before != null && !cause.equals("tracking_error") && joint < goals.length;
                        joint++) {
                    assertThat(goals[joint]).isCloseTo(before[joint], within(0.04));
                }
                before = goals;
                assertThat(log.value("stage") > TickRecord.CONTROLLING || log.value("tick") < AT + 2)
                        .isTrue();
            }
            // A servo that is silent cannot confirm that it has let go.
            assertThat(log.stops())
                    .hasSize(cause.equals("lost_replies") && !state.equals("hold") ? 2 : 1)
                    .first()
                    .satisfies(stop -> {
                        assertThat(stop.describe()).contains(cause, state, detail);
                        assertThat(stop.tick()).isBetween((long) AT, AT + 2L);
                    });
        }
        assertThat(rig.powered()).isEqualTo(!state.equals("hold") ? 0 : cause.equals("servo_fault") ? 19 : 20);
        int crouchedKnee = (int) Math.rint(2048 + 2.2 * 2048 / Math.PI);
        assertThat(rig.device(13).get(ServoType.Register.GOAL_POSITION) == crouchedKnee)
                .isEqualTo(state.equals("ramp_down"));
        if (cause.equals("tracking_error") && state.equals("hold")) {
            assertThat(rig.device(KNEE).get(ServoType.Register.GOAL_POSITION)).isEqualTo(1000);
        }
    }

    @Test
    void waitingForLostRepliesDoesNotCutARampDownShort() throws IOException {
        Rig rig = new Rig(Rig.Built.of(Rig.mini().replace("on signal", "on lost_replies")));
        rig.beforeCycle = cycle -> {
            rig.device(KNEE).setMute(cycle >= AT);
            rig.now += cycle >= AT ? 9_000_000 : 0;
        };
        assertThat(rig.run(folder.resolve("run.gaitlog"))).isEqualTo(StopCause.LOST_REPLIES);
        assertThat(rig.powered()).isZero();
    }

    @Test
    void withoutAnImuUnloadedSolesAreAFall() throws IOException {
        Rig rig = new Rig(Rig.Built.of(Rig.mini().replaceAll("(?m)^.*(imu imu|\\| imu\\.).*$", "")));
        rig.tamper = sensors -> sensors.soleWrench(0)[2] = rig.cycles > AT ? 0 : 30;
        assertThat(rig.run(folder.resolve("run.gaitlog"))).isEqualTo(StopCause.FALL);
        assertThat(rig.cycles).isBetween(AT + 12, AT + 14);
        assertThat(rig.powered()).isZero();
    }

    @Test
    void twoLostCyclesAreRiddenOut() throws IOException {
        Rig rig = new Rig(BY_STATE.get("hold"));
        rig.beforeCycle = cycle -> rig.device(KNEE).setMute(cycle > 30 && cycle % 10 < 2);
        rig.orders.finish();
        assertThat(rig.run(folder.resolve("run.gaitlog"))).isEqualTo(StopCause.FINISH);
        assertThat(String.join("\n", rig.notes)).containsPattern("[1-9]\\d* cycles lacked a reply");
    }

    @Test
    void aWatchdogThatTrippedDuringAStallIsNoticed() throws IOException {
        Rig rig = new Rig(BY_STATE.get("hold"));
        rig.beforeCycle = cycle -> {
            if (cycle == AT) {
                Clock.REAL.waitUntil(System.nanoTime() + 110_000_000);
                rig.emulator.buses().get(0).hearNothingFor(0.11);
            }
        };
        assertThat(rig.run(folder.resolve("run.gaitlog"))).isEqualTo(StopCause.SERVO_FAULT);
        assertThat(String.join("\n", rig.notes)).contains("tick " + AT, "watchdog has tripped");
    }

    @Test
    void aSafeStateThatCouldNotBeSentIsLogged() throws IOException {
        Rig rig = new Rig(BY_STATE.get("torque_off"));
        SerialLine sound = rig.lines[0];
        rig.lines[0] = new SerialLine() {
            @Override
            public int read(byte[] buffer, int offset, int most) throws IOException {
                return sound.read(buffer, offset, most);
            }

            @Override
            public void write(byte[] buffer, int length) throws IOException {
                if (rig.cycles > AT) {
                    throw new IOException("unplugged");
                }
                sound.write(buffer, length);
            }

            @Override
            public void close() throws IOException {
                sound.close();
            }
        };
        assertThat(rig.run(folder.resolve("run.gaitlog"))).isEqualTo(StopCause.LOST_REPLIES);
        assertThat(rig.powered()).isEqualTo(20);
        try (LogReader log = new LogReader(folder.resolve("run.gaitlog"))) {
            while (log.next()) {
                assertThat(log.value("tick")).isLessThan(AT + 2);
            }
            assertThat(log.stops()).extracting(Stop::state).containsExactly("torque_off", "unknown");
        }
        assertThat(String.join("\n", rig.notes)).contains("may not have reached every servo", "unplugged");
    }
}
