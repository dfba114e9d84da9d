package org.gaitsmith.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.IdealServos;
import org.gaitsmith.runtime.JacobiCompensation;
import org.junit.jupiter.api.Test;

/** A planar arm with a joint to spare. */
class NullSpaceTest {
    private static final Built BUILT = Built.from("""
            robot Arm {
                body base
                limb arm on base { dh standard {
                    | joint | alpha deg | a m | d m | theta deg | limits deg |
                    | shoulder | 0 | 0.4 | 0 | 0 | (-30, 30) |
                    | elbow | 0 | 0.3 | 0 | 0 | (-170, 170) |
                    | wrist | 0 | 0.3 | 0 | 0 | (-170, 170) |
                    | finger | 0 | 0.2 | 0 | 0 | (-170, 170) |
                } }
                posture start { arm = (0, 50, 50, 20) deg }
            }
            controller Plain for Arm every 2 ms {
                follow start
                task tip: position of arm.end on x, y { move by (-0.65, -0.05) m  p 2 /s }
            }
            controller Careful for Arm every 2 ms {
                follow start
                task tip: position of arm.end on x, y { move by (-0.65, -0.05) m  p 2 /s }
                resolve sr_inverse { avoid limits 50 /s  comfort 0.5 /s }
            }""");

    private static double widestShoulder(String name) {
        JacobiCompensation controller = BUILT.controller(name);
        ControlLoop loop = new ControlLoop(controller, new IdealServos(controller.startPosture()));
        double widest = 0;
        while (loop.time() < 6) {
            loop.step();
            widest = Math.max(widest, Math.abs(loop.commands().jointPositions()[0]));
        }
        assertThat(controller.tasks().get(0).positionResidual()).isLessThan(1e-4);
        return Math.toDegrees(widest);
    }

    @Test
    void spareMotionKeepsAJointOffALimitThatItOtherwiseHits() {
        assertThat(widestShoulder("Plain")).isCloseTo(30, within(1e-9));
        assertThat(widestShoulder("Careful")).isLessThan(25);
    }

    /** Both controllers read the same sensors, so they differ by the spare motion alone. */
    @Test
    void spareMotionDoesNotMoveTheTask() {
        JacobiCompensation careful = BUILT.controller("Careful");
        JacobiCompensation plain = BUILT.controller("Plain");
        ControlLoop loop = new ControlLoop(careful, new IdealServos(careful.startPosture()));
        Commands without = new Commands(plain.robot());
        DMatrixRMaj jacobian = new DMatrixRMaj();
        double largest = 0;
        while (loop.time() < 0.4) {
            loop.step();
            plain.step(loop.sensors(), without);
            careful.jacobian(loop.sensors().jointPositions(), jacobian);
            DMatrixRMaj spare = CommonOps_DDRM.subtract(
                    new DMatrixRMaj(loop.commands().jointVelocities()),
                    new DMatrixRMaj(without.jointVelocities()),
                    null);
            assertThat(NormOps_DDRM.normF(CommonOps_DDRM.mult(jacobian, spare, null)))
                    .isLessThan(1e-9);
            largest = Math.max(largest, NormOps_DDRM.normF(spare));
        }
        assertThat(largest).isGreaterThan(1e-3);
    }
}
