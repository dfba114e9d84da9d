package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.testkit.Checkout;

/** Asks the system's MuJoCo what a file means, through a small C program, and compares a model's generated code with that. */
final class MujocoProbe {
    private final Path program;
    private final Path folder;

    MujocoProbe(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        Checkout.assume(Files.exists(Path.of("/usr/include/mujoco/mujoco.h")), "needs libmujoco-dev");
        program = folder.resolve("probe");
        run(
                "",
                Checkout.program("gcc").toString(),
                Checkout.file("cli/src/test/resources/mujoco-probe.c").toString(),
                "-o",
                program.toString(),
                "-lmujoco");
    }

    private String run(String input, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(
                        Files.writeString(folder.resolve("input.txt"), input).toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor())
                .as(String.join(" ", command) + ": " + said)
                .isZero();
        return said;
    }

    private static Map<String, double[]> parse(String said) {
        Map<String, double[]> values = new LinkedHashMap<>();
        said.lines()
                .map(line -> line.split("\t"))
                .forEach(words -> values.put(
                        words[0].strip(),
                        Stream.of(words)
                                .skip(1)
                                .mapToDouble(Double::parseDouble)
                                .toArray()));
        return values;
    }

    /** The root's place before and after, and the sensors. */
    Map<String, double[]> stand(Path mjcf) throws IOException, InterruptedException {
        return parse(run("", program.toString(), mjcf.toString(), "stand"));
    }

    /** The largest difference in each quantity at a random state, in SI units. Torques are as a share of the largest. */
    Map<String, Double> differences(Path model, Path mjcf, long seed) throws IOException, InterruptedException {
        Robot robot = ModelReader.read(List.of(model), Sources.DISK)
                .model()
                .orElseThrow()
                .robots()
                .get(0);
        Random random = new Random(seed);
        Map<String, Map<String, Double>> state = new HashMap<>();
        List<String> kinds = List.of("position", "velocity", "acceleration");
        kinds.forEach(kind -> state.put(kind, new HashMap<>()));
        List<Joint> joints = robot.tree().links().stream()
                .map(Link::joint)
                .filter(Joint::moves)
                .toList();
        Map<String, double[]> plain = parse(run("", program.toString(), mjcf.toString()));
        for (Coordinate joint : robot.coordinates()) {
            // A ball's hinges, and a joint without a name, have no counterpart to set.
            double scale = plain.containsKey("torque " + joint.name()) ? 1 : 0;
            kinds.forEach(kind -> state.get(kind).put(joint.name(), scale * (2 * random.nextDouble() - 1)));
        }
        StringBuilder input = new StringBuilder();
        for (Joint joint : joints) {
            input.append(joint.name());
            kinds.forEach(kind -> input.append('\t')
                    .append(joint.drive().multiplier() * state.get(kind).get(leader(robot, joint))
                            + (kind.equals("position") ? joint.drive().offset() : 0)));
            input.append('\n');
        }
        Map<String, double[]> theirs = parse(run(input.toString(), program.toString(), mjcf.toString()));
        Invocation eval = Invocation.of(
                "eval", model, "--state", Files.writeString(folder.resolve("state.json"), new Gson().toJson(state)));
        assertThat(eval.status()).as(eval.err()).isZero();
        return compare(robot, joints, JsonParser.parseString(eval.out()).getAsJsonObject(), theirs);
    }

    private static String leader(Robot robot, Joint joint) {
        return robot.coordinates().get(joint.drive().coordinate()).name();
    }

    private static Map<String, Double> compare(
            Robot robot, List<Joint> joints, JsonObject ours, Map<String, double[]> theirs) {
        Map<String, Double> worst = new TreeMap<>();
        Map<String, Joint> byName = joints.stream().collect(Collectors.toMap(Joint::name, joint -> joint));
        Map<String, Double> torques = new HashMap<>();
        theirs.forEach((key, values) -> {
            String kind = key.split(" ")[0];
            String name = key.substring(kind.length()).strip();
            Joint joint = byName.get(name);
            if (name.isEmpty() && !List.of("mass", "com").contains(kind)) {
                return;
            }
            if (kind.equals("torque")) {
                torques.merge(leader(robot, joint), joint.drive().multiplier() * values[0], Double::sum);
                return;
            }
            JsonObject frames = ours.getAsJsonObject("frames");
            double[] own =
                    switch (kind) {
                        case "mass", "com" -> flat(ours.get(kind)).toArray();
                        // The export's own links, before a DH frame or in the place of "world", are no frames of the
                        // model.
                        case "position", "rotation" ->
                            name.matches(".*\\.link|world_")
                                    ? values
                                    : flat(frames.getAsJsonObject(name).get(kind))
                                            .toArray();
                        case "armature" -> new double[] {joint.servo().armature()};
                        case "friction" -> new double[] {joint.servo().friction()};
                        case "range" ->
                            DoubleStream.of(
                                            joint.limits().lower(),
                                            joint.limits().upper())
                                    .filter(Double::isFinite)
                                    .toArray();
                        default -> new double[1];
                    };
            assertThat(own).as(key).hasSameSizeAs(values);
            IntStream.range(0, own.length)
                    .forEach(index -> worst.merge(kind, Math.abs(own[index] - values[index]), Math::max));
        });
        double largest = torques.values().stream().mapToDouble(Math::abs).max().orElseThrow();
        torques.forEach((name, torque) -> worst.merge(
                "torque",
                Math.abs(ours.getAsJsonObject("torque").get(name).getAsDouble() - torque) / largest,
                Math::max));
        assertThat(worst).containsKeys("mass", "com", "position", "rotation", "torque");
        return worst;
    }

    private static DoubleStream flat(JsonElement numbers) {
        return numbers.isJsonArray()
                ? numbers.getAsJsonArray().asList().stream().flatMapToDouble(MujocoProbe::flat)
                : DoubleStream.of(numbers.getAsDouble());
    }
}
