package org.gaitsmith.lab.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;

class MotionAnalysisTest {
    @Test
    void thePrototypesStepShowsThePapersTradeOff() throws BadInput {
        List<TaskSet> sets = MotionAnalysis.of(
                        Models.read("examples/prototype/prototype.gait")
                                .controllers()
                                .get(0),
                        3)
                .sets();
        TaskSet stacked = sets.get(1);
        for (int at = 0; at < stacked.samples().size(); at++) {
            Conditioning sample = stacked.samples().get(at);
            assertThat(sample.condition(0))
                    .isGreaterThan(sets.get(0).samples().get(at).condition(0));
            for (double k : new double[] {1e-6, 1e-5, 1e-4, 1e-3}) {
                assertThat(sample.condition(10 * k)).isLessThan(sample.condition(k));
                assertThat(sample.error(10 * k)).isGreaterThan(sample.error(k));
            }
        }
        assertThat(sets.get(0).recommendedDamping()).isEqualTo(1e-4);
    }

    @Test
    void theMeasuresAgreeWithExplicitInverses() {
        DMatrixRMaj jacobian =
                new DMatrixRMaj(3, 7, true, new Random(8).doubles(21, -1, 1).toArray());
        DMatrixRMaj gram = CommonOps_DDRM.multTransB(jacobian, jacobian, null);
        CommonOps_DDRM.addEquals(gram, 0.01, CommonOps_DDRM.identity(3));
        CommonOps_DDRM.invert(gram);
        DMatrixRMaj inverse = CommonOps_DDRM.multTransA(jacobian, gram, null);
        Conditioning measures = new Conditioning(jacobian);
        assertThat(measures.inverse(0.01).data).containsExactly(inverse.data, within(1e-12));
        assertThat(measures.condition(0.01)).isCloseTo(NormOps_DDRM.conditionP2(inverse), within(1e-9));
        DMatrixRMaj miss =
                CommonOps_DDRM.subtract(CommonOps_DDRM.mult(jacobian, inverse, null), CommonOps_DDRM.identity(3), null);
        assertThat(measures.error(0.01)).isCloseTo(CommonOps_DDRM.elementSumAbs(miss), within(1e-12));
    }

    @Test
    void pointsAtAStretchedElbowOnATrajectory() throws BadInput {
        MotionAnalysis analysis =
                MotionAnalysis.of(Models.parse("""
                robot Arm { body base  limb arm on base { dh standard {
                    | joint | alpha deg | a m | d m | theta deg | mass kg |
                    | shoulder | 0 | 0.3 | 0 | 0 | 1 |
                    | elbow | 0 | 0.3 | 0 | 0 | 1 | } } }
                trajectory wave for Arm { | arm.elbow deg | time s |
                    | 60 | 0 |
                    | 45 | 0.5 |
                    | -60 | 4 | }
                controller Wave for Arm every 4 ms { follow wave  task tip: position of arm.end on x, y }""").controllers().get(0), 1);
        assertThat(analysis.sets().get(0).nearSingular())
                .singleElement()
                .satisfies(at -> assertThat(analysis.times()[at]).isCloseTo(2, within(0.05)));
    }
}
