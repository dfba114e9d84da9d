package org.gaitsmith.runtime.internal.jacobi;

import org.gaitsmith.runtime.internal.math.Rotations;

/** Where a task should be, and how far a measured pose is from there. */
final class TaskTarget {
    private final double[] move = new double[3];
    private final double[] turn = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    private final double[] position = new double[3];
    private final double[] rotation = new double[9];
    private final double[] difference = new double[9];
    private boolean movesTo;
    private boolean turnsTo;

    void setMove(boolean absolute, double x, double y, double z) {
        movesTo = absolute;
        move[0] = x;
        move[1] = y;
        move[2] = z;
    }

    void setTurn(boolean absolute, double roll, double pitch, double yaw) {
        turnsTo = absolute;
        Rotations.rollPitchYaw(roll, pitch, yaw, turn);
    }

    void copyFrom(TaskTarget other) {
        movesTo = other.movesTo;
        turnsTo = other.turnsTo;
        System.arraycopy(other.move, 0, move, 0, move.length);
        System.arraycopy(other.turn, 0, turn, 0, turn.length);
    }

    /** Adds a position, and then a roll, pitch and yaw. */
    void shift(double[] offset) {
        Rotations.rollPitchYaw(offset[3], offset[4], offset[5], difference);
        System.arraycopy(turn, 0, rotation, 0, turn.length);
        for (int row = 0; row < 3; row++) {
            move[row] += offset[row];
            for (int column = 0; column < 3; column++) {
                turn[3 * row + column] = difference[3 * row] * rotation[column]
                        + difference[3 * row + 1] * rotation[3 + column]
                        + difference[3 * row + 2] * rotation[6 + column];
            }
        }
    }

    /** Works out the pose to aim at from the pose, at an offset, that the reference gives the subject. */
    void place(double[] reference, int at) {
        for (int row = 0; row < 3; row++) {
            position[row] = move[row] + (movesTo ? 0 : reference[at + 4 * row + 3]);
            for (int column = 0; column < 3; column++) {
                rotation[3 * row + column] = turnsTo
                        ? turn[3 * row + column]
                        : turn[3 * row] * reference[at + column]
                                + turn[3 * row + 1] * reference[at + 4 + column]
                                + turn[3 * row + 2] * reference[at + 8 + column];
            }
        }
    }

    /** Writes the error by axis. The angular axes are a bit mask, with x lowest. */
    void error(double[] measured, int at, int angularAxes, double[] error) {
        for (int row = 0; row < 3; row++) {
            error[row] = position[row] - measured[at + 4 * row + 3];
        }
        if (angularAxes == 0) {
            return;
        }
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                int from = at + 4 * column;
                difference[3 * row + column] = rotation[3 * row] * measured[from]
                        + rotation[3 * row + 1] * measured[from + 1]
                        + rotation[3 * row + 2] * measured[from + 2];
            }
        }
        Rotations.error(difference, angularAxes, error, 3);
    }
}
