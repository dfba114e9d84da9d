package org.gaitsmith.internal.generator.kinematics;

import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.generator.graph.Graph;

/**
 * A kernel before it is printed.
 *
 * @param role what its class is named after
 */
public record KernelPlan(String role, String summary, Signature signature, Graph graph, Optional<JointLoops> loops) {
    /** An array that any kernel may read. Its constructor then takes it, so that all kernels of a robot share one. */
    public static final String PAYLOADS = "payloads";

    /** One that is all unrolled. */
    public KernelPlan(String role, String summary, Signature signature, Graph graph) {
        this(role, summary, signature, graph, Optional.empty());
    }

    /** The runtime interface that the kernel implements, and the names of the arrays that it takes. */
    public enum Signature {
        PLAIN("Kernel", "q result"),
        WITH_JACOBIAN("Kernel.WithJacobian", "q result jacobian"),
        FLOATING("Kernel.Floating", "base q result jacobian"),
        WHOLE_BODY("Kernel.WholeBody", "base q ends result jacobian"),
        EMBEDDING("Kernel.Embedding", "jacobian nominal velocity speeds"),
        DYNAMICS("Kernel.Dynamics", "base q velocity input result"),
        DERIVATIVES("Kernel.Derivatives", "base q velocity input byPosition byVelocity byAcceleration"),
        TASK_DYNAMICS("Kernel.TaskDynamics", "base q velocity poses twists jacobian drift mass bias"),
        LINK_MOTIONS("Kernel.LinkMotions", "q velocity poses twists drift jacobian"),
        FACTORS("Kernel.Factors", "jacobian weights targets factors gradient"),
        LINEAR("Kernel.Linear", "matrix vector result"),
        SOLVER("Kernel.Solver", "jacobian mobility damping velocity speeds pivots");

        private final String type;
        private final String arrays;

        Signature(String type, String arrays) {
            this.type = type;
            this.arrays = arrays;
        }

        public String type() {
            return type;
        }

        public List<String> arrays() {
            return List.of(arrays.split(" "));
        }
    }
}
