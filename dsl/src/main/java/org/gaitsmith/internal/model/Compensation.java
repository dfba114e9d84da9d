package org.gaitsmith.internal.model;

/**
 * How much of a position servo's yielding its commands make up for, each as a share.
 *
 * @param sag of the load and the friction
 * @param lead of the servo's damping
 * @param inertia of the rotor's inertia
 */
public record Compensation(double sag, double lead, double inertia) {
    public static final Compensation FULL = new Compensation(1, 1, 1);
    public static final Compensation LEAD_ONLY = new Compensation(0, 1, 0);

    /** From this softness on, a leg's sag is too large to leave to the balance law. */
    private static final double SOFT = 0.35;

    public static boolean isSoft(Gait gait) {
        return softness(gait) > SOFT;
    }

    /** The angle by which a leg's servos yield to a moment of the weight times the CoM's height. */
    public static double softness(Gait gait) {
        LegCompliance leg = LegCompliance.of(gait, Double.POSITIVE_INFINITY, false);
        return gait.robot().tree().mass() * Robot.GRAVITY * gait.comHeight() * Math.max(leg.roll(), leg.pitch());
    }
}
