package org.gaitsmith.internal.generator;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.runtime.Dynamics;
import org.gaitsmith.runtime.RobotState;

/** Seeded states, and their neighbours for finite differences. */
final class RandomStates {
    private RandomStates() {}

    static RobotState of(Dynamics dynamics, int seed) {
        RobotState state = dynamics.newState();
        Random random = new Random(seed);
        Stream.of(state.positions(), state.velocities(), state.accelerations())
                .forEach(values -> Arrays.setAll(values, index -> 2 * random.nextDouble() - 1));
        Matrix3 turn = Matrix3.rollPitchYaw(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        for (int row = 0; state.velocities().length > state.positions().length && row < 3; row++) {
            state.base().set(row, 3, random.nextGaussian());
            for (int column = 0; column < 3; column++) {
                state.base().set(row, column, turn.get(row, column));
            }
        }
        return state;
    }

    /** A copy that has moved at some velocities for a time, with its own velocities and accelerations as they were. */
    static RobotState moved(Dynamics dynamics, RobotState state, double[] velocities, double time) {
        RobotState moved = dynamics.newState();
        int first = velocities.length - state.positions().length;
        Arrays.setAll(moved.positions(), joint -> state.positions()[joint] + time * velocities[first + joint]);
        Arrays.setAll(moved.velocities(), index -> state.velocities()[index]);
        Arrays.setAll(moved.accelerations(), index -> state.accelerations()[index]);
        if (first > 0) {
            Vector3 spin = Vector3.of(Arrays.copyOfRange(velocities, 3, 6));
            Matrix3 turn = spin.norm() == 0 ? Matrix3.IDENTITY : Matrix3.about(spin.normalized(), time * spin.norm());
            for (int axis = 0; axis < 3; axis++) {
                moved.base().set(axis, 3, state.base().get(axis, 3) + time * velocities[axis]);
                Vector3 turned = turn.times(new Vector3(
                        state.base().get(0, axis),
                        state.base().get(1, axis),
                        state.base().get(2, axis)));
                for (int row = 0; row < 3; row++) {
                    moved.base().set(row, axis, turned.get(row));
                }
            }
        }
        return moved;
    }
}
