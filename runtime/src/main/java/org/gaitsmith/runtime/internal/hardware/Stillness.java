package org.gaitsmith.runtime.internal.hardware;

/** How long all joints have stayed near where they were. Positions tell that better than speeds, which are noisy. */
final class Stillness {
    /** In rad or m. */
    private static final double NEAR = 0.01;

    private final double[] anchor;
    private long cycles;

    Stillness(int joints) {
        anchor = new double[joints];
    }

    /** Called once in each cycle. Returns the count of still cycles so far. */
    long observe(double[] positions) {
        cycles++;
        for (int joint = 0; joint < anchor.length; joint++) {
            cycles = Math.abs(positions[joint] - anchor[joint]) > NEAR ? 0 : cycles;
        }
        if (cycles == 0) {
            System.arraycopy(positions, 0, anchor, 0, anchor.length);
        }
        return cycles;
    }
}
