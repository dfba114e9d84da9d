package org.gaitsmith.runtime.internal.walking.wholebody;

/** Inverse kinematics at the velocity level: from the tasks' velocities to the joints'. */
public interface DifferentialIk {
    /** Whether the joints that no task places move exactly as they are told. */
    default boolean isExact() {
        return false;
    }

    /** Whether a joint's reference speed contains its planned motion. */
    boolean follows(boolean placed);

    /**
     * @param reference the speeds to keep, or to stay near; may be overwritten
     * @param planned the tasks' velocities without the balance law's share, as the next has them with it
     */
    void solve(int side, double[] jacobian, double[] reference, double[] planned, double[] demanded, double[] speeds);
}
