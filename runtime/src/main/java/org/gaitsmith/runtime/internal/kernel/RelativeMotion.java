package org.gaitsmith.runtime.internal.kernel;

/**
 * How a frame moves relative to a link above it, while every joint between them keeps its speed. It is built from the
 * frame towards the root, a joint at a time, in one set of axes.
 */
final class RelativeMotion {
    double accelerationX;
    double accelerationY;
    double accelerationZ;
    double spinRateX;
    double spinRateY;
    double spinRateZ;
    private double velocityX;
    private double velocityY;
    private double velocityZ;
    private double spinX;
    private double spinY;
    private double spinZ;

    void clear() {
        accelerationX = accelerationY = accelerationZ = 0;
        spinRateX = spinRateY = spinRateZ = 0;
        velocityX = velocityY = velocityZ = 0;
        spinX = spinY = spinZ = 0;
    }

    /** Crosses a slide that moves at a velocity. */
    void slide(double x, double y, double z) {
        velocityX += x;
        velocityY += y;
        velocityZ += z;
    }

    /** Crosses a hinge of an angular velocity, which adds the centripetal and Coriolis terms. The lever ends at the frame. */
    void turn(double x, double y, double z, double leverX, double leverY, double leverZ) {
        double sweptX = y * leverZ - z * leverY;
        double sweptY = z * leverX - x * leverZ;
        double sweptZ = x * leverY - y * leverX;
        double turnedX = sweptX + 2 * velocityX;
        double turnedY = sweptY + 2 * velocityY;
        double turnedZ = sweptZ + 2 * velocityZ;
        accelerationX += y * turnedZ - z * turnedY;
        accelerationY += z * turnedX - x * turnedZ;
        accelerationZ += x * turnedY - y * turnedX;
        spinRateX += y * spinZ - z * spinY;
        spinRateY += z * spinX - x * spinZ;
        spinRateZ += x * spinY - y * spinX;
        slide(sweptX, sweptY, sweptZ);
        spinX += x;
        spinY += y;
        spinZ += z;
    }
}
