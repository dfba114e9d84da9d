package org.gaitsmith.lab.internal.optimal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.internal.model.Range;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.report.Document;
import org.gaitsmith.lab.internal.report.TrajectoryFile;

/** The trajectories of an optimised gait, and a model that walks them. */
public final class StepFiles {
    public static final String MODEL = "replay.gait";
    private static final List<String> NAMES = List.of("start", "step", "stop");
    private static final int ROWS_PER_INTERVAL = 3;

    /** Rows are rounded, and must still be within the limits. */
    private static final double INSET = 1e-6;

    private StepFiles() {}

    /** Renames what an earlier search left, so that nothing passes for the result of one that fails. */
    public static void retire(Path folder) throws BadInput {
        for (String name : Stream.concat(
                        NAMES.stream().map(each -> each + ".csv"), Stream.of(MODEL, "report.html", "summary.json"))
                .toList()) {
            try {
                if (Files.exists(folder.resolve(name))) {
                    Files.move(
                            folder.resolve(name), folder.resolve(name + ".old"), StandardCopyOption.REPLACE_EXISTING);
                }
            } catch (IOException failure) {
                throw BadInput.cannotWrite(folder, failure);
            }
        }
    }

    /** The steady step alone, or the first, the steady and the last. */
    public static void write(Optimization problem, List<Step> steps, Path model, Path folder) throws BadInput {
        Freedoms freedoms = new Freedoms(problem);
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            List<double[]> rows = step.samples(ROWS_PER_INTERVAL * (step.knots().size() - 1)).stream()
                    .map(knot -> Stream.of(
                                    DoubleStream.of(knot.time()),
                                    IntStream.range(0, freedoms.joints)
                                            .mapToDouble(joint -> new Range(
                                                            freedoms.limits(joint)
                                                                            .lower()
                                                                    + INSET,
                                                            freedoms.limits(joint)
                                                                            .upper()
                                                                    - INSET)
                                                    .clamp(knot.q()[joint])),
                                    DoubleStream.of(knot.ground()).limit(problem.planar() ? 0 : 2))
                            .flatMapToDouble(part -> part)
                            .toArray())
                    .toList();
            Document.write(
                    folder,
                    NAMES.get(steps.size() == 1 ? 1 : index) + ".csv",
                    TrajectoryFile.text(problem.robot(), problem.joints(), rows));
        }
        if (!problem.planar()) {
            Document.write(folder, MODEL, replay(problem, seenFrom(folder, model)));
        }
    }

    private static String seenFrom(Path folder, Path file) throws BadInput {
        try {
            Path from = folder.toRealPath();
            Path to = file.toRealPath();
            return (from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to)
                    .toString()
                    .replace(File.separatorChar, '/');
        } catch (IOException failure) {
            throw new BadInput(Location.startOf(file), "cannot find this file again: " + BadInput.reason(failure));
        }
    }

    private static String replay(Optimization problem, String model) {
        WalkingController analytic = problem.analytic().orElseThrow();
        String robot = Spelling.name(problem.robot().name());
        List<String> steps = NAMES.stream()
                .map(step -> Spelling.name(problem.heading().name() + "_" + step))
                .toList();
        return String.join(
                "\n",
                "// Written by 'gaitsmith optimize', which replaces it.",
                "import " + Spelling.quoted(model),
                "",
                IntStream.range(0, steps.size())
                        .mapToObj(index -> "trajectory " + steps.get(index) + " for " + robot + " from \""
                                + NAMES.get(index) + ".csv\"")
                        .collect(Collectors.joining("\n")),
                "",
                "controller " + Spelling.name(problem.heading().name() + "Replay") + " for " + robot + " every "
                        + Numbers.exact(Numbers.round(1000 * analytic.period(), 9)) + " ms {",
                "    follow " + Spelling.name(analytic.gait().stance().posture().name()),
                "    replay " + String.join(", ", steps),
                "    balance zmp_com",
                "}",
                "");
    }
}
