package org.gaitsmith.runtime.walking;

/**
 * What a walker's state estimator made of the last sensors. The values are live, and in the walk's frame. An axis is 0, 1
 * or 2 for x, y or z.
 */
public interface BodyEstimate {
    /** The centre of mass, in m. */
    double com(int axis);

    /** In m/s. */
    double comVelocity(int axis);

    /** The zero moment point in m; NaN while the feet carry too little to tell, or if nothing senses their load. */
    double zmp(int axis);

    /**
     * What the ground exerts on a leg's sole, in its axes and about its centre: the force for a component from 0 to 2, and
     * the moment for one from 3 to 5. With torque drives and no sole sensors it is found from the joints' torques.
     */
    double soleWrench(int limb, int component);
}
