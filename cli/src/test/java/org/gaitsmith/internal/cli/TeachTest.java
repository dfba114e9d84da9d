package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.gaitsmith.internal.model.Replay;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class TeachTest {
    @TempDir
    private Path folder;

    private Path prototype() throws IOException {
        for (String name : List.of("prototype.gait", "lead.csv", "stride.csv", "close.csv")) {
            Files.copy(Checkout.file("examples/prototype/" + name), folder.resolve(name));
        }
        return folder.resolve("prototype.gait");
    }

    private Invocation teach(Path model, Object script) {
        return Invocation.of("teach", model, "--scenario", "worn", "--controller", "Taught", "--script", script);
    }

    @Test
    void aWornRobotWalksOnceItIsTaught() throws IOException {
        Path model = prototype();
        Simulation worn = Simulation.of(model).scenario("worn").controller("Taught");
        assertThat(worn.run().fell()).isTrue();
        assertThat(teach(model, Checkout.file("examples/prototype/lesson.txt")).status())
                .isZero();
        assertThat(folder.resolve("taught.csv"))
                .hasSameTextualContentAs(Checkout.file("examples/prototype/taught.csv"));
        assertThat(worn.run().failures()).isEmpty();
    }

    @Test
    void aFallKeepsWhatWasTaughtAndALaterRunAddsToIt() throws IOException {
        Path model = prototype();
        Invocation run = teach(
                model,
                Files.writeString(
                        folder.resolve("a.txt"), "left_leg.knee -1 deg\n" + "com.y -30 mm\nnext\n".repeat(12)));
        assertThat(run.err()).contains("fell", "kept");
        teach(model, Files.writeString(folder.resolve("b.txt"), "left_leg.knee -0.5 deg\nquit"));
        assertThat(folder.resolve("taught.csv")).content().contains("lead,left,2,left_leg.knee,-1.5 deg");
        assertThat(teach(model, Files.writeString(folder.resolve("c.txt"), "next\ncom.y 3 m"))
                        .err())
                .contains("c.txt:2:1", "at most");
    }

    /** Corrections of format 1, as stored. */
    @Test
    void storedCorrectionsOpenWhole() throws IOException {
        Path model = prototype();
        Files.writeString(folder.resolve("taught.csv"), """
                # Gaitsmith corrections: format 1
                trajectory,support,time (s),coordinate,offset
                lead,left,2,com.y,32 mm
                stride,right,6,trunk.rx,-1.5 deg
                """);
        assertThat(Models.read(model.toString())
                        .controllers(WalkingController.class)
                        .get(1)
                        .replay()
                        .orElseThrow()
                        .corrections())
                .containsExactly(
                        new Replay.Correction("lead", true, 2, 1, 0.032),
                        new Replay.Correction("stride", false, 6, 3, Math.toRadians(-1.5)));
    }

    @Test
    void teachesThroughABinding() throws IOException {
        String biped = Files.readString(Path.of("src/test/resources/sensing-biped.gait"))
                .replace(
                        "zmp ramp",
                        "zmp ramp  phase a 0.7 s { support both }  phase b 1 s { support stance }  phase c 0.7 s { support both }");
        Path model = Files.writeString(folder.resolve("biped.gait"), biped);
        assertThat(Invocation.of("analyze", model, "--steps", 2, "-o", folder).status())
                .isZero();
        Files.writeString(
                model,
                biped.replace("follow forward\n    balance zmp_com", "replay a, b taught \"taught.csv\"")
                        + "trajectory a for Biped from \"step-1.csv\"  trajectory b for Biped from \"step-2.csv\"");
        PipedWriter announcements = new PipedWriter();
        BufferedReader emulator = new BufferedReader(new PipedReader(announcements, 1 << 16));
        CompletableFuture<Integer> served = CompletableFuture.supplyAsync(() -> Main.run(
                new PrintWriter(announcements, true), new PrintWriter(System.err), "emulate", model.toString()));
        String port = emulator.readLine().replaceFirst(".* --port ", "");
        Invocation run = Invocation.of(
                "teach",
                model,
                "--hardware",
                "Bench",
                "--port",
                port,
                "--steps",
                2,
                "--every",
                1.5,
                "--script",
                Files.writeString(folder.resolve("a.txt"), "com.x 2 mm\nquit"));
        assertThat(run.status()).as(run.toString()).isZero();
        assertThat(served.join()).isZero();
        assertThat(emulator.lines().filter(line -> line.startsWith("Simulated")).findFirst())
                .hasValueSatisfying(verdict -> assertThat(verdict).contains("2 steps", "no fall"));
        assertThat(folder.resolve("taught.csv")).content().contains("a,left,1.5,com.x,2 mm");
    }
}
