package org.gaitsmith.lab.internal.optimal;

import java.io.IOException;
import java.nio.file.Files;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.lab.internal.solver.IpoptLibrary;
import org.gaitsmith.lab.internal.solver.Program;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;

/** Problems for the tests. */
final class Problems {
    private Problems() {}

    static String planarText() throws IOException {
        return Files.readString(Checkout.file("examples/planar/planar.gait")).replaceFirst("(?s)optimize Model1.*", "")
                + "motors m { | motor | mass g | stall_torque N*m | no_load_speed rpm |\n | weak | 100 | 5 | 140 | }\n";
    }

    static Optimization planar(String settings) throws IOException {
        return Models.parse(planarText() + "optimize O for Light { planar on left_leg, right_leg  speed 0.555 m/s "
                        + settings + "}")
                .optimizations()
                .get(0);
    }

    static GaitOptimizer optimizer(Optimization problem) throws BadInput {
        Checkout.assume(IpoptLibrary.find().isPresent(), "needs the Ipopt library");
        return new GaitOptimizer(
                problem, GaitOptimizer.USUAL_ITERATIONS, subject -> (iteration, cost, violation) -> {});
    }

    static Program program(Optimization problem) throws BadInput {
        Freedoms freedoms = new Freedoms(problem);
        return new Collocation(
                        freedoms,
                        new BodyFormulas(freedoms),
                        new JointFormulas(freedoms),
                        problem.planar() ? PlanarSketch.of(freedoms).get(0) : Sketch.analytic(problem),
                        Collocation.Kind.STEADY)
                .program;
    }
}
