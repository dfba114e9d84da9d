package org.gaitsmith.lab.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.internal.qp.Contacts;
import org.gaitsmith.runtime.internal.qp.DynamicsTerms;
import org.gaitsmith.runtime.internal.qp.InverseDynamicsQp;
import org.gaitsmith.runtime.internal.qp.QpResult;
import org.gaitsmith.runtime.internal.qp.WrenchCone;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;

/** The generated QP against Ipopt, which is given the problem with the torques written out and no factor of ours. */
class WholeBodyQpTest {
    private static final int SIX = DynamicsTerms.SIX;

    private final Random random = new Random(16);
    private InverseDynamicsQp qp;
    private DynamicsTerms terms;
    private WrenchCone cone;
    private double mass;

    private static <T> T part(Object owner, String name, Class<T> type) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return type.cast(field.get(owner));
    }

    @Test
    void matchesAnIndependentSolverOnRandomStatesAndBreaksNoLimit() throws IOException, ReflectiveOperationException {
        ControllerModel model = Models.parse(Files.readString(Checkout.file("examples/strider/strider.gait"))
                        .replace("resolve whole_body", "resolve whole_body { effort 30 % }"))
                .controllers()
                .stream()
                .filter(each -> each.name().equals("Waiter"))
                .findFirst()
                .orElseThrow();
        Walker walker =
                LoadedCode.compile(GaitCompiler.generate(Model.of(model))).create(model.heading(), Walker.class);
        qp = part(part(walker.locomotion(), "wholeBody", Object.class), "qp", InverseDynamicsQp.class);
        terms = part(qp, "terms", DynamicsTerms.class);
        cone = part(qp.contacts, "cone", WrenchCone.class);
        mass = walker.robot().mass();
        Sensors sensors = new Sensors(walker.robot());
        Commands commands = new Commands(walker.robot());
        int onOneFoot = 0;
        int atALimit = 0;
        for (int trial = 0; trial < 40; trial++) {
            walker.reset();
            disturb(walker, sensors, 0);
            walker.step(sensors, commands);
            disturb(walker, sensors, 0.2 * random.nextDouble());
            walker.step(sensors, commands);
            qp.contacts.touching[trial % 2] = trial % 3 == 0;
            assertThat(qp.solve(1000)).isEqualTo(QpResult.SOLVED);
            assertSameAsReference();
            onOneFoot += qp.contacts.touching[trial % 2] ? 0 : 1;
            atALimit += assertWithinLimits(walker.robot()) ? 1 : 0;
        }
        assertThat(List.of(onOneFoot, atALimit)).allMatch(count -> count > 5);
    }

    private void disturb(Walker walker, Sensors sensors, double size) {
        double[] stance = walker.startPosture();
        for (int joint = 0; joint < stance.length; joint++) {
            sensors.jointPositions()[joint] = stance[joint] + size * (2 * random.nextDouble() - 1) / 2;
            sensors.jointVelocities()[joint] = 10 * size * (2 * random.nextDouble() - 1);
        }
        for (int axis = 0; axis < 3; axis++) {
            sensors.imuAngularVelocity()[axis] = 3 * size * random.nextGaussian();
        }
        sensors.imuAcceleration()[2] = Robot.GRAVITY;
    }

    /** Returns whether a torque is at its limit. The friction and the sole are Strider's. */
    private boolean assertWithinLimits(RobotDescription robot) {
        boolean binds = false;
        for (int joint = 0; joint < qp.efforts.length; joint++) {
            double most = 0.3 * robot.effortLimit(joint);
            assertThat(Math.abs(qp.efforts[joint])).isLessThan(most + 1e-6);
            binds |= Math.abs(qp.efforts[joint]) > most - 1e-6;
            assertThat(qp.accelerations[SIX + joint])
                    .isBetween(qp.leastAcceleration[joint] - 1e-6, qp.greatestAcceleration[joint] + 1e-6);
        }
        for (int side = 0; side < 2; side++) {
            double[] wrench = Arrays.copyOfRange(qp.contacts.wrenches, SIX * side, SIX * side + SIX);
            assertThat(Math.hypot(wrench[0], wrench[1])).isLessThan(0.75 * wrench[2] + 1e-6);
            assertThat(Math.abs(wrench[3])).isLessThan(0.04 * wrench[2] + 1e-6);
            assertThat(Math.abs(wrench[4])).isLessThan(0.095 * wrench[2] + 1e-6);
        }
        return binds;
    }

    /** The variables are the accelerations and then both soles' wrenches. */
    private void assertSameAsReference() {
        int size = terms.freedoms + 2 * SIX;
        Squares cost = new Squares(size);
        for (int row = 0; row < qp.weights.length; row++) {
            cost.add(
                    row < terms.rows
                            ? Arrays.copyOf(
                                    Arrays.copyOfRange(
                                            terms.jacobian, row * terms.freedoms, (row + 1) * terms.freedoms),
                                    size)
                            : at(row - terms.rows, 1),
                    qp.weights[row],
                    qp.targets[row]);
        }
        Contacts soles = qp.contacts;
        for (int component = 0; component < 2 * SIX; component++) {
            cost.add(at(terms.freedoms + component, 1), soles.weights[component], soles.targets[component]);
        }
        for (int task = 0; task < soles.rows.length; task++) {
            cost.add(at(terms.freedoms, soles.rows[task]), soles.rowWeights[task], soles.rowTargets[task]);
        }
        ReferenceQp.Rows equal = new ReferenceQp.Rows();
        ReferenceQp.Rows atMost = new ReferenceQp.Rows();
        constrain(equal, atMost);
        double[] expected = ReferenceQp.solve(cost.hessian, cost.gradient, equal, atMost);
        assertThat(qp.accelerations).containsExactly(Arrays.copyOf(expected, terms.freedoms), within(1e-6));
        assertThat(soles.wrenches).containsExactly(Arrays.copyOfRange(expected, terms.freedoms, size), within(1e-6));
    }

    private void constrain(ReferenceQp.Rows equal, ReferenceQp.Rows atMost) {
        for (int freedom = 0; freedom < terms.freedoms; freedom++) {
            double[] force =
                    at(0, Arrays.copyOfRange(terms.mass, freedom * terms.freedoms, (freedom + 1) * terms.freedoms));
            for (int component = 0; component < 2 * SIX; component++) {
                force[terms.freedoms + component] = -mass * terms.jacobian[component * terms.freedoms + freedom];
            }
            if (freedom < SIX) {
                equal.add(force, -terms.bias[freedom]);
                continue;
            }
            atMost.add(force, qp.greatestEffort[freedom - SIX] - terms.bias[freedom]);
            atMost.add(negated(force), qp.greatestEffort[freedom - SIX] + terms.bias[freedom]);
            atMost.add(at(freedom, 1), qp.greatestAcceleration[freedom - SIX]);
            atMost.add(at(freedom, -1), -qp.leastAcceleration[freedom - SIX]);
        }
        for (int side = 0; side < 2; side++) {
            int first = terms.freedoms + SIX * side;
            if (!qp.contacts.touching[side]) {
                IntStream.range(first, first + SIX).forEach(component -> equal.add(at(component, 1), 0));
                continue;
            }
            IntStream.range(0, WrenchCone.FACES).forEach(face -> atMost.add(at(first, negated(cone.face(face))), 0));
            atMost.add(at(first + 2, -1), -qp.contacts.leastForce[side]);
            atMost.add(at(first + 2, 1), qp.contacts.greatestForce[side]);
        }
    }

    private double[] at(int first, double... entries) {
        double[] row = new double[terms.freedoms + 2 * SIX];
        System.arraycopy(entries, 0, row, first, entries.length);
        return row;
    }

    private static double[] negated(double[] row) {
        return DoubleStream.of(row).map(entry -> -entry).toArray();
    }

    private record Squares(double[][] hessian, double[] gradient) {
        Squares(int size) {
            this(new double[size][size], new double[size]);
        }

        void add(double[] row, double weight, double target) {
            for (int down = 0; down < row.length; down++) {
                gradient[down] += weight * target * row[down];
                for (int across = 0; across < row.length; across++) {
                    hessian[down][across] += weight * (row[down] * row[across]);
                }
            }
        }
    }
}
