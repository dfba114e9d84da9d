package org.gaitsmith.runtime.internal.math;

import static org.gaitsmith.runtime.internal.math.Arithmetic.fma;

/** Sines and cosines in pairs: the nearest of 256 tabulated angles, turned by a short Taylor series. */
public final class SinCos {
    private static final int STEPS = 256;
    private static final double STEP = 2 * Math.PI / STEPS;
    private static final double STEPS_PER_RADIAN = 1 / STEP;

    /** The step in two parts. The first has 30 bits, so its product with a count under 2^23 is exact. */
    private static final double STEP_HIGH = Double.longBitsToDouble(Double.doubleToLongBits(STEP) & -(1L << 23));

    private static final double STEP_LOW = STEP - STEP_HIGH + StrictMath.sin(Math.PI) * 2 / STEPS;
    private static final double LARGEST_FAST_ANGLE = 1e5;

    /** Adding this rounds to a whole number, and leaves that number in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double[] SINES = table();

    private SinCos() {}

    public static void compute(double[] angles, double[] sin, double[] cos) {
        for (int index = 0; index < angles.length; index++) {
            double angle = angles[index];
            if (Math.abs(angle) <= LARGEST_FAST_ANGLE) {
                double shifted = fma(angle, STEPS_PER_RADIAN, ROUNDER);
                int step = (int) Double.doubleToRawLongBits(shifted) & (STEPS - 1);
                double steps = shifted - ROUNDER;
                double rest = fma(steps, -STEP_LOW, fma(steps, -STEP_HIGH, angle));
                double square = rest * rest;
                double restSin = fma(rest * square, fma(square, 1.0 / 120, -1.0 / 6), rest);
                double restCosLessOne = square * fma(square, fma(square, -1.0 / 720, 1.0 / 24), -0.5);
                double stepSin = SINES[step];
                double stepCos = SINES[step + STEPS / 4];
                sin[index] = stepSin + fma(stepSin, restCosLessOne, stepCos * restSin);
                cos[index] = stepCos + (stepCos * restCosLessOne - stepSin * restSin);
            } else {
                sin[index] = Math.sin(angle);
                cos[index] = Math.cos(angle);
            }
        }
    }

    /** Built from the first eighth of a turn, where the rounding of the angle matters least. */
    private static double[] table() {
        int quarter = STEPS / 4;
        double[] sines = new double[STEPS + quarter];
        for (int step = 0; step < sines.length; step++) {
            int inHalf = step % (2 * quarter);
            int fromZero = Math.min(inHalf, 2 * quarter - inHalf);
            double size = fromZero <= quarter / 2
                    ? StrictMath.sin(fromZero * STEP)
                    : StrictMath.cos((quarter - fromZero) * STEP);
            sines[step] = step / (2 * quarter) == 1 ? -size : size;
        }
        return sines;
    }
}
