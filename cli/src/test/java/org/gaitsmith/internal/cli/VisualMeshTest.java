package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.editor.Facets;
import org.gaitsmith.internal.dsl.editor.Sketch;
import org.gaitsmith.internal.dsl.mesh.MeshFiles;
import org.gaitsmith.internal.dsl.mesh.Simplified;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.Visual;
import org.gaitsmith.lab.internal.setup.Starter;
import org.gaitsmith.testkit.MeshSamples;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a URDF's mesh names to the report's triangles. */
class VisualMeshTest {
    @TempDir
    private Path folder;

    private Path write(String name, byte[] content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), content);
    }

    @ParameterizedTest
    @CsvSource({
        "package://bot/meshes/a.stl, ws/bot/meshes/a.stl, true",
        "package://parts/a.stl, ws/parts/a.stl, true",
        "package://renamed/meshes/a.STL, ws/bot/meshes/a.stl, true",
        "package://a.stl, ws/bot/urdf/a.stl, true",
        "package://far/m/a.obj, other/src/far/m/a.obj, true",
        "$(find far)/a.dae, other/far/a.dae, true",
        "..\\meshes\\a.stl, ws/bot/meshes/a.stl, true",
        "meshes/a.stl, ws/bot/meshes/a.stl, true",
        "file://FOLDER/x/a.stl, x/a.stl, true",
        "a.txt, ws/bot/urdf/a.txt, false",
        "http://localhost/a.stl, ws/bot/urdf/http:/localhost/a.stl, false"
    })
    void aMeshIsFoundAsInRos(String written, String place, boolean found) throws IOException {
        Path mesh = write(place, new byte[0]).toRealPath();
        String text =
                "<robot name='r'><link name='a'><visual><origin xyz='0 0 1' rpy='0.5 0 0'/><geometry><mesh filename='%s' scale='-2 2 3'/></geometry></visual></link></robot>";
        Path urdf = write(
                "ws/bot/urdf/r.urdf",
                text.formatted(written.replace("FOLDER", folder.toString())).getBytes(StandardCharsets.UTF_8));
        Path model = folder.resolve("out/r.gait");
        Invocation run = Invocation.of(
                "import", urdf, "--package-path", Files.createDirectories(folder.resolve("other")), "-o", model);
        assertThat(run.out().contains("Found no")).as(run.out() + run.err()).isEqualTo(!found);
        assertThat(model).content().doesNotContain(folder.toString());
        List<Visual> visuals = ModelReader.read(List.of(model), Sources.DISK)
                .model()
                .orElseThrow()
                .robots()
                .get(0)
                .tree()
                .get(0)
                .visuals();
        assertThat(visuals).extracting(Visual::file).isEqualTo(found ? List.of(mesh) : List.of());
        visuals.forEach(visual -> assertThat(
                        visual.placement().apply(new Vector3(1, 1, 1)).toArray())
                .containsExactly(
                        Matrix3.rotationX(0.5)
                                .times(new Vector3(-2, 2, 3))
                                .plus(Vector3.Z)
                                .toArray(),
                        within(1e-4)));
    }

    @ParameterizedTest
    @CsvSource({"notes.txt, a mesh is a .stl", "https://localhost/a.stl, never fetched"})
    void aModelNamesNothingButMeshFiles(String name, String why) throws IOException {
        assertThat(Invocation.of(
                                "check",
                                Files.writeString(
                                        folder.resolve("r.gait"), "robot R {\nbody a { mesh \"" + name + "\" }\n}\n"))
                        .err())
                .contains("r.gait:2:", why);
    }

    @Test
    void aMirroredLimbHasMirroredMeshes() {
        Robot robot = Models.parse("""
                robot R {
                    body trunk
                    limb left on trunk at (0, 0.1, 0) m { body arm { joint j revolute  mesh "arm.stl" at (0, 0.2, 0) m } }
                    limb right mirrors left
                }""").robots().get(0);
        assertThat(robot.tree().links().stream()
                        .flatMap(link -> link.visuals().stream())
                        .map(visual -> visual.placement().apply(Vector3.Y).y()))
                .containsExactly(1.2, -1.2);
    }

    @Test
    void theEditorsViewPosesTheMeshesThatAreThere() throws IOException {
        String text = "robot R {\nbody a { mesh \"absent.stl\" }\nbody b on a { joint j prismatic  mesh %s }\n}"
                .formatted(Spelling.quoted(write("shoe.stl", MeshSamples.binary(MeshSamples.shoe()))
                        .toString()));
        Robot robot = Models.parse(text).robots().get(0);
        Facets meshes = Facets.of(robot);
        List<Sketch.Facet> facets = Sketch.of(robot, new double[] {1}, meshes).facets();
        assertThat(facets).hasSize(20).allMatch(facet -> facet.link() == 1);
        assertThat(facets.stream()
                        .flatMap(facet -> facet.corners().stream())
                        .mapToDouble(Vector3::z)
                        .min()
                        .orElseThrow())
                .isCloseTo(0.94, within(1e-5));
        assertThat(meshes.suit(
                        Models.parse(text.replace("absent", "other")).robots().get(0)))
                .isFalse();
    }

    @Test
    void aSimplifiedMeshKeepsItsShape() throws IOException, BadInput {
        Simplified ball = Simplified.of(
                MeshFiles.read(write("ball.stl", MeshSamples.binary(MeshSamples.ball(100)))),
                new Transform(Matrix3.IDENTITY.times(2), Vector3.X),
                2000);
        assertThat(ball.corners().length / 3).isBetween(1000, 2000);
        IntFunction<Vector3> corner = index -> ball.corner(index).minus(Vector3.X);
        double volume = IntStream.range(0, ball.corners().length / 3)
                .mapToDouble(face ->
                        new Matrix3(corner.apply(3 * face), corner.apply(3 * face + 1), corner.apply(3 * face + 2))
                                        .determinant()
                                / 6)
                .sum();
        assertThat(volume).isCloseTo(4 * Math.PI * 8 / 3, within(1.0));
    }

    @Test
    void aReportOfHeavyMeshesStaysSmallAndNamesThoseThatAreMissing() throws IOException {
        write("ball.stl", MeshSamples.binary(MeshSamples.ball(200)));
        String starter = new String(Starter.model(), StandardCharsets.UTF_8);
        String root = Models.parse(starter).robots().get(0).tree().get(0).name();
        String meshes =
                ("mesh \"ball.stl\" on " + root + " scale 0.05\n").repeat(8) + "mesh \"absent.obj\" on " + root + "\n";
        Path model = Files.writeString(
                folder.resolve("biped.gait"), starter.replaceFirst("(?m)^robot .*\\{\n", "$0" + meshes));
        Invocation.of("simulate", model, "--steps", 1, "-o", folder.resolve("report"));
        Path page = folder.resolve("report/report.html");
        assertThat(Files.size(page)).isBetween(3_000_000L, 8_000_000L);
        assertThat(Files.readString(page).contains("1 of 9 meshes cannot be shown, such as absent.obj"))
                .isTrue();
    }
}
