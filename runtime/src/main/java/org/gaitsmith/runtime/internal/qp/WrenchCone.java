package org.gaitsmith.runtime.internal.qp;

/**
 * The wrenches that a rectangular sole can take without slipping or tipping, in its own axes and about its centre: Caron,
 * Pham and Nakamura, "Stability of Surface Contacts for Humanoid Robots", 2015. Each face says face . wrench >= 0.
 */
public final class WrenchCone {
    public static final int FACES = 16;

    private final double[][] faces = new double[FACES][];

    /** The friction cone at each corner is replaced by the pyramid inside it. */
    public WrenchCone(double friction, double halfLength, double halfWidth) {
        double mu = friction / Math.sqrt(2);
        int face = 0;
        for (int sign = -1; sign <= 1; sign += 2) {
            faces[face++] = new double[] {sign, 0, mu, 0, 0, 0};
            faces[face++] = new double[] {0, sign, mu, 0, 0, 0};
            faces[face++] = new double[] {0, 0, halfWidth, sign, 0, 0};
            faces[face++] = new double[] {0, 0, halfLength, 0, sign, 0};
        }
        // What friction has left for turning about the normal.
        for (int signs = 0; signs < 8; signs++) {
            int along = 1 - (signs & 1) * 2;
            int across = 1 - (signs & 2);
            int about = 1 - (signs & 4) / 2;
            faces[face++] = new double[] {
                along * halfWidth,
                across * halfLength,
                mu * (halfLength + halfWidth),
                -about * along * mu,
                -about * across * mu,
                about
            };
        }
    }

    public double[] face(int index) {
        return faces[index];
    }
}
