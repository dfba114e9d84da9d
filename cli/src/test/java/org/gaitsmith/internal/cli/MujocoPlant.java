package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.spi.ToolProvider;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;

/** A robot's card, the model that the import makes of it, and that model's walks in ../shared/mujoco. */
final class MujocoPlant {
    /** Names a folder with NAME.urdf for each card whose URDF is not in ../shared. */
    static final String URDFS = "GAITSMITH_URDFS";

    private final Path script;
    private final Path card;
    private final Path urdf;
    private final Path folder;

    MujocoPlant(Path card, Path folder) throws IOException, InterruptedException {
        this.card = card;
        this.folder = folder;
        script = Checkout.shared("mujoco/walk");
        Checkout.program("gcc");
        Checkout.assume(Files.exists(Path.of("/usr/include/mujoco/mujoco.h")), "needs libmujoco-dev");
        Checkout.assume(hasNumpy(), "needs python3-numpy");
        JsonObject facts = JsonParser.parseString(Files.readString(card)).getAsJsonObject();
        String name = card.getFileName().toString().replace(".json", "");
        urdf = facts.has("urdf")
                ? card.resolveSibling(facts.get("urdf").getAsString())
                : Path.of(System.getenv().getOrDefault(URDFS, "."), name + ".urdf");
        Checkout.assume(
                Files.exists(urdf), "needs the URDF that " + card + " names, as " + name + ".urdf in $" + URDFS);

        List<Object> arguments = new ArrayList<>(
                List.of("import", urdf, "--actuators", card.resolveSibling(name + ".csv"), "-o", model()));
        facts.getAsJsonArray("import").forEach(argument -> arguments.add(argument.getAsString()));
        Invocation run = Invocation.of(arguments.toArray());
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).as(run.err()).contains("It walks");
        layOutDistribution();
    }

    private static boolean hasNumpy() throws IOException, InterruptedException {
        return Files.exists(Path.of("/usr/bin/python3"))
                && new ProcessBuilder("/usr/bin/python3", "-c", "import numpy")
                                .start()
                                .waitFor()
                        == 0;
    }

    /** The plant wants a launcher with the jars beside it, and the checkout's own would start a second build. */
    private void layOutDistribution() throws IOException {
        Files.copy(
                Checkout.file("cli/src/main/distribution/bin/gaitsmith"),
                Files.createDirectory(folder.resolve("bin")).resolve("gaitsmith"));
        Path lib = Files.createDirectory(folder.resolve("lib"));
        for (String type : List.of("org.gaitsmith.runtime.Walker", "org.ejml.data.DMatrixRMaj")) {
            Path from = LoadedCode.jarOf(type);
            Path to = lib.resolve(type + ".jar");
            if (Files.isDirectory(from)) {
                ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf", to.toString(), "-C", from.toString(), ".");
            } else {
                Files.copy(from, to);
            }
        }
    }

    Gait gait() throws IOException {
        return ((WalkingController)
                        Models.parse(Files.readString(model())).controllers().get(0))
                .gait();
    }

    Path model() {
        return folder.resolve("robot.gait");
    }

    /** The plant's verdict on a run with some of its options. The robot has to stay up and come to rest. */
    JsonObject walk(String format, Object... values) throws IOException, InterruptedException {
        String options = String.format(Locale.ROOT, format, values);
        List<String> command = new ArrayList<>(List.of(
                "/usr/bin/python3",
                "-B",
                script.toString(),
                card.toString(),
                model().toString(),
                "--urdf",
                urdf.toString(),
                "--gaitsmith",
                folder.resolve("bin/gaitsmith").toString(),
                "--cache",
                folder.resolve("cache").toString()));
        command.addAll(List.of(options.split(" ")));
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
        builder.environment().put("GAITSMITH_CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        System.out.print(card.getFileName() + " " + options + ": " + said);
        assertThat(process.waitFor())
                .as(options + "\n" + said + Files.readString(errors))
                .isZero();
        return JsonParser.parseString(said).getAsJsonObject();
    }
}
