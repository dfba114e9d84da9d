package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.Summary;
import org.gaitsmith.lab.internal.solver.IpoptLibrary;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands optimize and size. */
class DesignTest {
    private static final Path PLANAR = Checkout.file("examples/planar/planar.gait");

    @TempDir
    private Path folder;

    private static void needIpopt() {
        Checkout.assume(IpoptLibrary.find().isPresent(), "needs the Ipopt library");
    }

    @Test
    void mahruWalksAStepThatCostsFarLessThanThePapers() throws IOException {
        needIpopt();
        Invocation run = Invocation.of("optimize", Checkout.file("examples/mahru/optimal.gait"), "-o", folder);
        assertThat(run.out()).as(run.err()).contains("Solving for the step: iteration 0", "left_leg.knee");
        JsonObject summary = JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                .getAsJsonObject();
        assertThat(summary.get("cost").getAsDouble())
                .isLessThan(0.8 * summary.get("analyticCost").getAsDouble());
        assertThat(summary.get("violation").getAsDouble()).isLessThan(1e-6);
        Summary walk = Simulation.of(folder.resolve("replay.gait")).steps(10).run();
        assertThat(walk.failures()).isEmpty();
        assertThat(walk.steps()).isEqualTo(10);
        assertThat(walk.get("distance")).isCloseTo(9 * summary.get("length").getAsDouble(), within(0.05));
    }

    @Test
    void aFailedSearchLeavesNoTrajectoryAndLosesNone() throws IOException {
        needIpopt();
        String walker = Files.readString(PLANAR).replaceFirst("(?s)optimize Model1.*", "");
        assertThat(Invocation.of("optimize", PLANAR, "-o", folder).status()).isZero();
        Models.read(
                Files.writeString(folder.resolve("follow.gait"), walker + "trajectory t for Light from \"step.csv\"")
                        .toString());
        Invocation cut = Invocation.of("optimize", PLANAR, "--iterations", 2, "-o", folder);
        assertThat(cut.status()).isEqualTo(1);
        assertThat(cut.err()).contains("did not converge in 2 iterations", "the worst constraint is");
        Invocation stride = Invocation.of(
                "optimize",
                Files.writeString(
                        folder.resolve("far.gait"),
                        walker
                                + "optimize Far for Light { planar on left_leg, right_leg  speed 1 m/s  step length 0.7 m  nodes 8 }"),
                "-o",
                folder);
        assertThat(stride.status()).isEqualTo(1);
        assertThat(stride.err()).contains("is infeasible", "the foothold");
        assertThat(folder.resolve("step.csv")).doesNotExist();
        assertThat(folder.resolve("step.csv.old")).exists();
    }

    @Test
    void withoutIpoptItSaysHowToInstallIt() {
        System.setProperty(IpoptLibrary.LOCATION, folder.resolve("absent").toString());
        try {
            assertThat(Invocation.of("optimize", PLANAR, "-o", folder).err())
                    .contains("apt install", "brew install", "Windows");
            assertThat(Invocation.of(
                                    "size",
                                    Checkout.file("examples/scara/scara.gait"),
                                    "--motors",
                                    PLANAR.resolveSibling("motors.csv"),
                                    "--once",
                                    "-o",
                                    folder)
                            .out())
                    .contains("Load (%)");
        } finally {
            System.clearProperty(IpoptLibrary.LOCATION);
        }
    }

    @Test
    void sizesMotorsForAnOptimisedGait() {
        needIpopt();
        Invocation run = Invocation.of("size", PLANAR, "--problem", "Model2", "--same", "-o", folder);
        assertThat(run.out()).contains("The choice holds after 2 rounds, for a robot of 12.959 kg");
        assertThat(folder.resolve("motors.csv")).content().contains("left_leg.knee,Medium 30,0.24");
        Invocation greedy = Invocation.of("size", PLANAR, "--margin", 900, "-o", folder);
        assertThat(greedy.status()).isEqualTo(1);
        assertThat(greedy.err()).contains("no motor covers");
    }
}
