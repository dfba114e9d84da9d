package org.gaitsmith.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.testkit.Allocation;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StabiliserTicksTest {
    @ParameterizedTest
    @CsvSource({
        "mahru/dtad.gait, DtadStepping",
        "mahru/viip.gait, Viip",
        "mahru/hybrid.gait, Hybrid",
        "mini/jump.gait, Jump",
        "soft/soft.gait, Walk",
        "strider/strider.gait, Waiter",
        "mahru/ballistic.gait, Ballistic",
        "prototype/prototype.gait, Taught",
        "theta/theta.gait, Walk"
    })
    void aTickAllocatesNothingAndAResetForgetsEverything(String file, String name) {
        ControllerModel model = Models.read("examples/" + file).controllers().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        Walker walker = Built.from(Model.of(model)).controller(name, Walker.class);
        Sensors sensors = new Sensors(walker.robot());
        Commands commands = new Commands(walker.robot());
        double[] start = walker.startPosture();
        Random random = new Random(7);
        int[] runs = {0};
        double[] firstEnd = new double[start.length];
        assertThat(Allocation.bytesIn(200_000, tick -> {
                    if (tick % 5000 == 0) {
                        if (++runs[0] == 2) {
                            System.arraycopy(commands.jointPositions(), 0, firstEnd, 0, start.length);
                        }
                        random.setSeed(7);
                        System.arraycopy(start, 0, commands.jointPositions(), 0, start.length);
                        walker.reset();
                        walker.walk(0.1, 0.02, -0.1);
                    }
                    System.arraycopy(commands.jointPositions(), 0, sensors.jointPositions(), 0, start.length);
                    sensors.soleWrench(0)[2] = 10 * walker.robot().mass() * random.nextDouble();
                    sensors.soleWrench(1)[2] = 10 * walker.robot().mass() * random.nextDouble();
                    walker.step(sensors, commands);
                }))
                .isZero();
        assertThat(walker.stepsBegun()).isPositive();
        assertThat(commands.jointPositions()).containsExactly(firstEnd);
    }

    /** A comment that names an argument is the runtime's own name for it, or it would mislead. */
    @ParameterizedTest
    @ValueSource(strings = {"mahru/hybrid", "mahru/viip", "mahru/ballistic", "soft/soft", "strider/strider", "op3/op3"})
    void theGeneratedConfigurationNamesItsValues(String file) throws IOException {
        Set<String> known = new HashSet<>();
        try (Stream<Path> sources = Files.walk(Checkout.file("runtime/src/main/java"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                Pattern.compile("[\\w>\\].] (\\w+)[,)]")
                        .matcher(Files.readString(source))
                        .results()
                        .forEach(parameter -> known.add(parameter.group(1)));
            }
        }
        String code = GaitCompiler.generate(Models.read("examples/" + file + ".gait")).stream()
                .map(source -> source.text())
                .collect(Collectors.joining());
        assertThat(Pattern.compile("/\\* (\\w+)= \\*/").matcher(code).results().map(name -> name.group(1)))
                .isNotEmpty()
                .isSubsetOf(known);
        assertThat(Pattern.compile("new [A-Z][\\w.]*\\((-?[\\d.E-]+|true|false), (-?\\d|true|false).*")
                        .matcher(code)
                        .results()
                        .map(call -> call.group()))
                .allMatch(call -> call.startsWith("new DMatrixRMaj"));
    }

    /** Without a disturbance, (22) leaves the commanded motion as it is, and (29) lets the arms help. */
    @Test
    void nearestMotionKeepsToTheCommandedMotion() throws IOException {
        Built built = Built.from(Files.readString(Checkout.file("examples/mahru/mahru.gait")) + """
                controller Near for Mahru every 1 ms { follow forward  balance none  resolve nearest_motion }
                controller Least for Mahru every 1 ms { follow forward  balance none  resolve least_motion { weight left_arm 0.1 } }""");
        ToDoubleFunction<String> armTravel = name -> {
            KinematicWalk walk = new KinematicWalk(built, name);
            walk.walker.walk(0.2, 0, 0);
            walk.runFor(4.4);
            assertThat(walk.com()
                            .minus(KinematicWalk.point(walk.walker::plannedCom))
                            .norm())
                    .isLessThan(1e-4);
            return walk.robot.limbs().get(2).coordinates().stream()
                    .mapToDouble(joint -> Math.abs(walk.q[joint]))
                    .sum();
        };
        assertThat(armTravel.applyAsDouble("Near")).isLessThan(1e-5);
        assertThat(armTravel.applyAsDouble("Least")).isGreaterThan(1e-3);
    }
}
