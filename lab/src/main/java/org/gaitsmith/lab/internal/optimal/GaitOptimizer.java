package org.gaitsmith.lab.internal.optimal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.lab.internal.solver.Ipopt;
import org.gaitsmith.lab.internal.solver.IpoptLibrary;

/** Finds the best step of a problem, and for a robot on soles the steps into it and out of it. */
public final class GaitOptimizer {
    public static final int USUAL_ITERATIONS = 1000;

    private final Optimization problem;
    private final IpoptLibrary library;
    private final Freedoms freedoms;
    private final BodyFormulas body;
    private final JointFormulas joints;
    private final List<Sketch> analytic;
    private final int mostIterations;
    private final Function<String, Ipopt.Progress> progress;

    /** A step, how the search for it went, and its costs by name without their weights. */
    public record Result(Step step, Ipopt.Solution search, Map<String, Double> costs) {}

    /** The progress is asked for with the name of each search. */
    public GaitOptimizer(Optimization problem, int mostIterations, Function<String, Ipopt.Progress> progress)
            throws BadInput {
        this.problem = problem;
        this.mostIterations = mostIterations;
        this.progress = progress;
        library = IpoptLibrary.find()
                .orElseThrow(() -> new BadInput(problem.heading().location(), IpoptLibrary.advice()));
        freedoms = new Freedoms(problem);
        body = new BodyFormulas(freedoms);
        joints = new JointFormulas(freedoms);
        analytic = problem.planar() ? PlanarSketch.of(freedoms) : List.of(Sketch.analytic(problem));
    }

    public Result steady() throws BadInput {
        return solve("the step", analytic, Collocation.Kind.STEADY);
    }

    /** What the analytic gait of a robot on soles costs, with its load shared at best and no bound in the way. */
    public Result yardstick() throws BadInput {
        return solve("the analytic gait", analytic, Collocation.Kind.YARDSTICK);
    }

    /** From the stance into a steady step, or out of one into the stance. */
    public Result transition(Step steady, boolean starts) throws BadInput {
        double[] stance = problem.moving(problem.stance());
        return solve(
                starts ? "the first step" : "the last step",
                List.of(Sketch.fading(steady, stance, starts)),
                starts ? Collocation.Kind.START : Collocation.Kind.STOP);
    }

    /** The best that any of some guesses leads to. */
    private Result solve(String subject, List<Sketch> guesses, Collocation.Kind kind) throws BadInput {
        Result best = guesses.stream()
                .map(sketch -> {
                    Collocation collocation = new Collocation(freedoms, body, joints, sketch, kind);
                    Ipopt.Solution search =
                            new Ipopt(library, collocation.program).solve(mostIterations, progress.apply(subject));
                    return new Result(collocation.step(search.x()), search, collocation.program.costs(search.x()));
                })
                .min(Comparator.comparingDouble(result ->
                        result.search().trouble().isEmpty() ? result.search().cost() : Double.POSITIVE_INFINITY))
                .orElseThrow();
        if (best.search().trouble().isPresent()) {
            throw new BadInput(
                    problem.heading().location(),
                    subject + " of " + Wording.quote(problem.heading().name()) + " "
                            + best.search().trouble().get() + "; relax those, or lower the speed");
        }
        return best;
    }
}
