package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.MeshSamples;
import org.gaitsmith.testkit.Models;
import org.gaitsmith.testkit.RandomRobots;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** MJCF import and export against the system's MuJoCo. */
class MjcfAgreementTest {
    /** Names a file that lists published MJCF files, one a line, by their paths from it. */
    private static final String PUBLISHED = "GAITSMITH_MJCFS";

    private static final double EXACT = 1e-9;

    /** MuJoCo's mju_eig3 stops with the principal axes up to 1.4e-6 rad off, so its own inertia is that far from the file's. */
    private static final double DIAGONALISED = 3e-6;

    @TempDir
    private Path folder;

    private MujocoProbe mujoco;

    @BeforeEach
    void buildTheProbe() throws IOException, InterruptedException {
        mujoco = new MujocoProbe(folder);
    }

    private Path convert(String command, Path from, String to) {
        Invocation run = Invocation.of(command, from, "-o", folder.resolve(to), "--force");
        assertThat(run.status()).as(run.err()).isZero();
        return folder.resolve(to);
    }

    private void assertAgrees(String what, Path model, Path mjcf, double torque)
            throws IOException, InterruptedException {
        Map<String, Double> differences = mujoco.differences(model, mjcf, what.hashCode());
        System.out.println(what + ": " + differences);
        assertThat(differences)
                .allSatisfy((kind, difference) -> assertThat(difference)
                        .as(what + ", " + kind)
                        .isLessThan(kind.equals("torque") ? torque : EXACT));
    }

    private void trees(int first, int count) throws IOException, InterruptedException {
        for (int seed = first; seed < first + count; seed++) {
            boolean diagonal = seed % 5 != 4;
            Path mjcf = Files.writeString(folder.resolve("tree.xml"), RandomMjcf.of(seed, diagonal));
            assertAgrees("import " + seed, convert("import", mjcf, "tree.gait"), mjcf, diagonal ? EXACT : DIAGONALISED);
            Path model = Files.writeString(folder.resolve("ours.gait"), RandomRobots.tree(seed, 10));
            assertAgrees("export " + seed, model, convert("export", model, "ours.xml"), EXACT);
        }
    }

    @Test
    void randomTrees() throws IOException, InterruptedException {
        trees(0, 5);
    }

    @Tag("long")
    @Test
    void manyRandomTrees() throws IOException, InterruptedException {
        trees(5, 35);
    }

    @Test
    void aDhRobotIsExportedAndReadBack() throws IOException, InterruptedException {
        Path model = Checkout.file("examples/mahru/mahru.gait");
        Path mjcf = convert("export", model, "mahru.xml");
        assertAgrees("mahru", model, mjcf, EXACT);
        assertAgrees(
                "mahru again",
                Files.writeString(folder.resolve("again.gait"), "robot Again from \"mahru.xml\"\n"),
                mjcf,
                EXACT);
    }

    @Test
    void anExportedBipedStandsOnItsServosAndFeelsItsWeight() throws IOException, InterruptedException {
        Path model = Files.copy(Path.of("src/test/resources/sensing-biped.gait"), folder.resolve("biped.gait"));
        assertThat(Invocation.of("export", model, "--format", "mjcf").err()).contains("has no armature");
        Files.writeString(
                model,
                Files.readString(model)
                        .replaceFirst(
                                "(?m)^robot .*\\{\n",
                                "$0joints {\n| joint | armature kg*m^2 |\n| left_leg | 0.01 |\n| right_leg | 0.01 |\n}\n"));
        Robot robot = Models.parse(Files.readString(model)).robots().get(0);
        Map<String, double[]> said = mujoco.stand(convert("export", model, "biped.xml"));
        assertThat(said.get("end")).containsExactly(said.get("start"), within(0.02 * said.get("start")[2]));
        double borne = robot.legs().stream()
                .mapToDouble(leg -> -said.get("sensor " + leg.name() + ".sole.force")[2])
                .sum();
        double feet = robot.legs().stream()
                .mapToDouble(
                        leg -> robot.tree().get(leg.foot().link()).inertial().mass())
                .sum();
        assertThat(borne).isCloseTo((robot.tree().mass() - feet) * Robot.GRAVITY, within(1e-3));
    }

    /** MuJoCo keeps a mesh in single precision. */
    @Test
    void aMeshGivesItsBodyItsInertia() throws IOException, InterruptedException {
        Files.write(folder.resolve("wedge.stl"), MeshSamples.binary(MeshSamples.shoe()));
        Path mjcf = Files.writeString(folder.resolve("mesh.xml"), """
                <mujoco><asset><mesh file="wedge.stl" scale="1 2 3" refpos="0.01 0 0.02" refquat="1 0.2 0 0.1"/></asset>
                <worldbody><body name="b"><joint name="j" axis="1 1 0"/><joint name="k" axis="0 1 1"/>
                <geom type="mesh" mesh="wedge" mass="2" pos="0.1 0 0" euler="10 20 30"/></body></worldbody></mujoco>""");
        assertThat(mujoco.differences(convert("import", mjcf, "mesh.gait"), mjcf, 1)
                        .values())
                .allMatch(difference -> difference < 1e-6);
    }

    @Tag("long")
    @Test
    void publishedModels() throws IOException, InterruptedException {
        Checkout.assume(System.getenv(PUBLISHED) != null, "needs a list of published MJCF files in $" + PUBLISHED);
        Path list = Path.of(System.getenv(PUBLISHED));
        for (String name : Files.readAllLines(list)) {
            Path mjcf = list.resolveSibling(name);
            Path model = convert("import", mjcf, "published.gait");
            assertAgrees("import " + name, model, mjcf, DIAGONALISED);
            assertAgrees("export " + name, model, convert("export", model, "published.xml"), EXACT);
        }
    }
}
