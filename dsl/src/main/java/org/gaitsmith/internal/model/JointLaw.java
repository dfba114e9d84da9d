package org.gaitsmith.internal.model;

/** How a controller turns its position commands into efforts. */
public sealed interface JointLaw {
    /** Each joint's stiffness and damping, plus the effort that holds the robot against gravity. */
    record PdGravity() implements JointLaw {}

    /** Inverse dynamics, with an error that decays critically at a bandwidth in 1/s. */
    record ComputedTorque(double bandwidth) implements JointLaw {}

    /** The tasks and the joints' limits in one quadratic program. */
    record Qp(QpLimits limits) implements JointLaw {}
}
