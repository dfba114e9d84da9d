package org.gaitsmith.lab.internal.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.gaitsmith.internal.model.ServoType.Register;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that follow each other, or that come outside the walk. */
class SafetyNetTest {
    private static final String OP3 = Rig.example("op3/op3.gait");
    private static final Rig.Built PLAIN = Rig.Built.of(OP3);
    private static final Rig.Built RAMPING = Rig.Built.of(
            OP3.replace("on signal, servo_alert: stand", "on servo_fault, finish: ramp_down  patience 100"));
    private static final int AT = 60;
    private static final int KNEE = 14;

    private static void at(Rig rig, int when, Runnable event) {
        rig.beforeCycle = rig.beforeCycle.andThen(cycle -> {
            if (cycle == when) {
                event.run();
            }
        });
    }

    private static void topple(Rig rig) {
        rig.tamper = sensors -> Rotations.rollPitchYaw(0, 1.1, 0, sensors.imuOrientation());
    }

    @Test
    void aRobotThatLiesGetsNoTorque() {
        Rig rig = new Rig(PLAIN);
        topple(rig);
        assertThatThrownBy(rig::run).hasMessageContaining("not upright: the IMU is tilted by 63 deg");
        assertThat(rig.powered()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 250})
    void aFallInEitherRampLetsGoAtOnce(int when) throws IOException {
        Rig rig = new Rig(RAMPING);
        rig.orders.finish();
        at(rig, when, () -> topple(rig));
        assertThat(rig.run()).isEqualTo(StopCause.FALL);
        assertThat(rig.heard().contains("on finish, with ramp_down")).isEqualTo(when > AT);
        assertThat(rig.cycles).isLessThan(when + 3);
        assertThat(rig.powered()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRobotThatHoldsAfterAFaultIsLetGoWhenItFalls(boolean kneeStaysSilent) throws IOException {
        Rig rig = new Rig(PLAIN);
        at(rig, AT, kneeStaysSilent ? () -> rig.device(KNEE).setMute(true) : rig.device(KNEE)::reboot);
        at(rig, 1500, () -> topple(rig));
        rig.run();
        assertThat(rig.heard())
                .contains(
                        kneeStaysSilent
                                ? "no reply from id 14 (left_leg.knee)"
                                : "id 14 (left_leg.knee) on line0 has lost its torque",
                        "with hold",
                        "on fall, with torque_off");
        assertThat(rig.cycles).isBetween(1500, 1504);
        assertThat(rig.powered()).isZero();
    }

    @Test
    void lostTorqueIsFoundWithinARoundAndTheWatchEndsWithItsTime() throws IOException {
        Rig rig = new Rig(Rig.Built.of(OP3.replace("rest crouch", "rest crouch watch 2 s")));
        rig.orders.finish();
        at(rig, 5, () -> rig.device(16).set(Register.TORQUE_ENABLE, 0));
        assertThat(rig.run()).isEqualTo(StopCause.SERVO_FAULT);
        assertThat(rig.cycles).isBetween(5 + 250, 5 + 22 + 250);
        assertThat(rig.powered()).isEqualTo(19);
    }

    @Test
    void aFallOnADeafBusIsNotPassedOffAsSafe() throws IOException {
        Rig rig = new Rig(PLAIN);
        at(rig, AT, () -> {
            topple(rig);
            rig.device(20).setUnplugged(true);
        });
        rig.run();
        assertThat(rig.heard()).contains("cut their power", "may still be on at id 20 (head.tilt)");
    }

    @Test
    void aWatchdogThatTrippedBehindALooseCableIsFoundAndClearedForTheRamp() throws IOException {
        Rig rig = new Rig(RAMPING);
        at(rig, AT, () -> rig.device(KNEE).setUnplugged(true));
        at(rig, AT + 15, () -> {
            rig.device(KNEE).hearNothingFor(0.12);
            rig.device(KNEE).setUnplugged(false);
        });
        assertThat(rig.run()).isEqualTo(StopCause.SERVO_FAULT);
        assertThat(rig.heard()).containsPattern("tick 7[56] on servo_fault.*id 14.*watchdog has tripped");
        assertThat(rig.device(KNEE).get(Register.GOAL_POSITION)).isEqualTo((int) Math.rint(2048 + 140 * 4096 / 360.0));
        assertThat(rig.device(KNEE).get(Register.BUS_WATCHDOG)).isZero();
    }

    @Test
    void aFastReadNamesTheServoThatIsSilent() throws IOException {
        Rig rig = new Rig(Rig.Built.of(Rig.mini()));
        at(rig, AT, () -> rig.device(KNEE).setUnplugged(true));
        assertThat(rig.run()).isEqualTo(StopCause.LOST_REPLIES);
        assertThat(rig.heard()).contains("no reply from id 14 (left_leg.knee)");
    }

    @Test
    void aSignalEndsAControllerThatNeverComesToRest() throws IOException {
        Rig rig = new Rig(PLAIN);
        Controller walker = rig.controller;
        rig.controller = new Controller() {
            @Override
            public RobotDescription robot() {
                return walker.robot();
            }

            @Override
            public double period() {
                return walker.period();
            }

            @Override
            public Status step(Sensors sensors, Commands commands) {
                return Status.MOVING;
            }

            @Override
            public void reset() {}
        };
        at(rig, 200, rig.orders::signal);
        at(rig, 4000, () -> topple(rig));
        assertThat(rig.run()).isEqualTo(StopCause.SIGNAL);
        assertThat(rig.heard())
                .contains("on signal, with stand", "has not come to rest in 20 s")
                .doesNotContain("on fall");
        assertThat(rig.cycles).isCloseTo(200 + 2500, within(5));
    }

    @Test
    void anAlertOnAnArmEndsTheWalkOnBothFeet() throws IOException {
        Rig rig = new Rig(Rig.Built.of(OP3.replace("balance dcm", "balance none")));
        rig.orders.walk(0.05, 0, 0);
        at(rig, 200, () -> rig.device(5).breakDown(1));
        at(rig, 210, () -> rig.orders.walk(0.05, 0, 0));
        assertThat(rig.run()).isEqualTo(StopCause.SERVO_ALERT);
        assertThat(rig.heard()).contains("on servo_alert, with stand", "input voltage", "on finish, with hold");
        assertThat(((Walker) rig.controller).phase()).isEqualTo(Walker.STANDING);
        assertThat(rig.cycles).isBetween(260, 700);
        assertThat(rig.powered()).isEqualTo(20);
    }

    /** A soft servo at speed is far behind its goal by design; a blocked one is not moving. */
    @ParameterizedTest
    @CsvSource({"4, FINISH", "0, TRACKING_ERROR"})
    void aJointMayTrailItsGoalOnlyWhileItMoves(double speed, StopCause expected) throws IOException {
        Rig rig = new Rig(Rig.Built.of(OP3.replace("rest crouch", "rest crouch tracking 5 deg")));
        int pan = rig.controller.robot().jointNames().indexOf("head.pan");
        rig.orders.finish();
        // It has been pushed away by 12 degrees, and the guard is spared that moment.
        at(rig, 3, () -> rig.device(20).setMute(true));
        at(rig, 4, () -> rig.device(20).setMute(false));
        rig.tamper = sensors -> sensors.jointPositions()[pan] =
                rig.cycles < 4 ? 0 : Math.max(0, 0.21 - speed * 0.008 * (rig.cycles - 4));
        assertThat(rig.run()).as(rig.heard()).isEqualTo(expected);
    }
}
