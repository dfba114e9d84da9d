package org.gaitsmith.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.Hardware;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the compiler refuses of each kind of bus. */
class BusesTest {
    private static final String SOUND = """
        servo Own { ranges { position 12.5 rad  speed 30 rad/s  effort 10 N*m  stiffness 500 N*m/rad  damping 5 N*m*s/rad } }
        robot Leg {
            body base { mass 1 kg }
            imu imu on base
            limb leg on base {
                body a { joint hip revolute { limits (-1, 1) rad  speed 4 rad/s  effort 9 N*m  stiffness 40 N*m/rad  damping 1 N*m*s/rad }  mass 1 kg }
                body b { joint knee revolute { servo STS3250 }  mass 1 kg }
                sole 1 cm by 1 cm senses switch
            }
        }
        controller C for Leg every 4 ms { hold h: orientation of leg.end on rz }
        hardware H for C {
            bus robstride "a" 1000000 baud { adapter slcan  servos { | joint | model | id | | leg.hip | RS02 | 20 | } }
            bus feetech "b" 500000 baud { servos { | joint | model | id | | leg.knee | STS3250 | 1 | } }
            bus witmotion "c" 115200 baud { rate 200 Hz }
            bus firmata "d" 57600 baud { sensors { | signal | pin | | leg.switch | 2 | } }
            safety { on signal: damp }
        }
        """;

    @Test
    void aSoundModelGetsItsGainWrittenAndDampsByDefault() {
        Hardware hardware =
                TestModels.read(SOUND).model().orElseThrow().bindings().get(0);
        assertThat(TestModels.messages(SOUND)).isEmpty();
        assertThat(hardware.buses().get(1).settings()).containsExactly(new BusModel.Write(1, 21, 1, 32, 0));
        assertThat(Set.copyOf(hardware.safety().states().values())).containsExactly("damp");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
        adapter slcan # `` # say how the host reaches this CAN bus
        "a" 1000000 # "a" 921600 # this is the bit rate on the CAN bus
        "a" 1000000 # "a" 100000 # 1 drives * 2 frames * 160 bit / 100000 baud = 3.2 ms
        adapter slcan # adapter slcan serial 57600 # 27 bytes * 10 bit / 57600 baud to the adapter
        "b" 500000 # "b" 57600 # (11 goals + 9 request + 14 readings + 15 torque check) bytes
        "b" 500000 # "b" 115200 # warning: the bus may not keep a cycle of 4 ms
        "c" 115200 # "c" 9600 # 33 bytes * 10 bit * 200 Hz = 66000 baud
        "d" 57600 # "d" 9600 # (5 pins) bytes
        (-1, 1) rad # (-4, 4) rad # warning: this drive forgets its whole turns
        RS02 # DM4310 # speaks Damiao's protocol, not RobStride's
        bus robstride # bus damiao # 'id' must be a whole number from 1 to 15
        effort 9 N*m # effort 18 N*m # the joint's 'effort' is 18, and the range of 'RS02' ends at 17
        damping 1 N # damping 6 N # the joint's 'damping' is 6
        speed 30 rad/s # `` # the ranges lack 'speed'
        500000 baud { # 500000 baud { set { address 42 value 1 } # 'goal_position', which the driver looks after
        500000 baud { # 500000 baud { set { address 21 value 8 } # sets this servo's P gain to 8
        500000 baud { # 500000 baud { rate 1 Hz # is for a streaming IMU
        imu imu on base # `` # does not say where its IMU is
        imu imu on base # imu imu on base drive torque # only a 'robstride' or 'damiao' bus takes them
        | 2 | # | 2 | | leg.switch | 2 | # pin 2 has a switch already
        signal: damp # finish: hold # let go when the process ends
        signal: damp # signal: stand # only a walking controller
        """)
    void refuses(String sound, String spoilt, String message) {
        assertThat(String.join("\n", TestModels.messages(SOUND.replace(sound, spoilt))))
                .contains(message);
    }
}
