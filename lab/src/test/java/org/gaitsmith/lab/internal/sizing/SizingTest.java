package org.gaitsmith.lab.internal.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.model.Motor;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;

/** Demands and catalogues whose answer is known by construction. */
class SizingTest {
    private static final Robot ROBOT = Models.parse("""
            robot Arm {
                body base { mass 6 kg }
                body upper on base { mass 3 kg  joint shoulder revolute }
                body lower on upper at (1, 0, 0) m { mass 1 kg  joint elbow revolute }
            }""").robots().get(0);

    /** At 5 rad/s, each gives half its stall torque: 4 N m per kg. */
    private static final List<Motor> MOTORS = DoubleStream.of(4, 1, 3, 0.5, 2)
            .mapToObj(mass -> new Motor("m" + mass, 8 * mass, 10, 1, mass))
            .toList();

    private static final Sizing.Rules ONCE = new Sizing.Rules(0, 0.01, false, OptionalDouble.empty());
    private static final Sizing.Rules REPEATED = new Sizing.Rules(0, 0.01, false, OptionalDouble.of(0));

    /** The elbow needs a third of the shoulder's torque, and both have a spike of so many rows. */
    private static Sizing size(Sizing.Rules rules, DoubleUnaryOperator torqueOfMass, int spike) throws BadInput {
        return new Sizing(MOTORS, rules, refit -> {
            Robot robot = refit.apply(ROBOT);
            double torque = torqueOfMass.applyAsDouble(robot.tree().mass());
            return Demand.of(
                    robot,
                    0.001,
                    IntStream.range(0, 200)
                            .mapToObj(row ->
                                    new double[] {-5, 5, (row >= 50 && row < 50 + spike ? 2 : 1) * torque, -torque / 3})
                            .toList());
        });
    }

    private static List<Double> masses(Sizing sizing) {
        return sizing.rounds().get(sizing.rounds().size() - 1).choice().values().stream()
                .map(Motor::mass)
                .toList();
    }

    @Test
    void picksTheLightestThatCovers() throws BadInput {
        assertThat(masses(size(ONCE, mass -> 7.9, 0))).containsExactly(2.0, 1.0);
        assertThat(masses(size(ONCE, mass -> 8.1, 0))).containsExactly(3.0, 1.0);
        assertThat(masses(size(new Sizing.Rules(0.2, 0, false, OptionalDouble.empty()), mass -> 7.9, 0)))
                .containsExactly(3.0, 1.0);
        assertThat(masses(size(new Sizing.Rules(0, 0, true, OptionalDouble.empty()), mass -> 7.9, 0)))
                .containsExactly(2.0, 2.0);
    }

    @Test
    void ignoresOnlyShortPeaks() throws BadInput {
        assertThat(masses(size(ONCE, mass -> 7.9, 10))).containsExactly(2.0, 1.0);
        assertThat(masses(size(ONCE, mass -> 7.9, 11))).containsExactly(4.0, 1.0);
    }

    @Test
    void saysWhereNothingFits() throws BadInput {
        assertThat(size(REPEATED, mass -> 17, 0).failure().orElseThrow().message())
                .startsWith("no motor covers shoulder;");
    }

    @Test
    void carriesItsOwnMotors() throws BadInput {
        Sizing sizing = size(REPEATED, mass -> 0.7 * mass, 0);
        assertThat(sizing.rounds())
                .extracting(round -> round.raw().robot().tree().mass())
                .containsExactly(10.0, 13.0, 14.0);
        assertThat(masses(sizing)).containsExactly(3.0, 1.0);
        assertThat(sizing.failure()).isEmpty();
        assertThat(masses(size(new Sizing.Rules(0, 0, false, OptionalDouble.of(2)), mass -> 0.7 * mass, 0)))
                .containsExactly(2.0, 1.0);
    }

    @Test
    void reportsThatTheWeightSpirals() throws BadInput {
        assertThat(size(REPEATED, mass -> 1.1 * mass, 0).failure().orElseThrow().message())
                .startsWith("the weight spirals: at 16 kg");
    }

    @Test
    void aChoiceThatSwingsEndsOnItsHeavySide() throws BadInput {
        Sizing sizing = size(REPEATED, mass -> mass > 13.5 ? 7 : 11, 0);
        assertThat(masses(sizing)).containsExactly(3.0, 1.0);
        assertThat(sizing.failure()).isEmpty();
    }
}
