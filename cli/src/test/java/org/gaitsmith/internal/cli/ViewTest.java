package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.lab.internal.view.Choice;
import org.gaitsmith.lab.internal.view.Session;
import org.gaitsmith.lab.internal.view.ViewServer;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.MeshSamples;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The live view's server, without a browser. */
class ViewTest {
    static final String ARM = """
            robot Arm {
                body base { mass 3 kg }
                body rod on base { mass 1 kg  com (1, 0, 0) m  joint swing revolute { limits (-90, 90) deg } }
            }
            """;

    @TempDir
    private Path folder;

    private Path arm() throws IOException {
        return Files.writeString(folder.resolve("arm.gait"), ARM);
    }

    @Test
    void aWrongTokenHostOrOriginIsRefused() throws IOException {
        try (Viewer viewer = new Viewer(arm())) {
            String home = viewer.address().getPath();
            int port = viewer.address().getPort();
            String turn = "{\"kind\":\"joint\",\"values\":[0,1]}";
            for (String name : List.of("", "scene", "state", "view.js", "command")) {
                String method = name.equals("command") ? "POST" : "GET";
                String body = name.equals("command") ? turn : "";
                for (String wrong : List.of(
                        "/",
                        "/" + "0".repeat(32) + "/",
                        home.replaceFirst("./$", "/"),
                        home.replaceFirst("/$", "0/"))) {
                    assertThat(viewer.request(method, wrong + name, body, viewer.host())
                                    .status())
                            .as(wrong + name)
                            .isEqualTo(403);
                }
                for (String host : List.of(
                        "Host: other.test:" + port,
                        "Host: 127.0.0.1:1",
                        "Host: localhost.other.test:" + port,
                        "Accept: */*")) {
                    assertThat(viewer.request(method, home + name, body, host).status())
                            .as(host)
                            .isEqualTo(403);
                }
                for (String origin :
                        List.of("http://other.test", "null", "http://127.0.0.1:1", "https://127.0.0.1:" + port)) {
                    assertThat(viewer.request(method, home + name, body, viewer.host(), "Origin: " + origin)
                                    .status())
                            .as(origin)
                            .isEqualTo(403);
                }
                assertThat(viewer.state().get("joints").toString()).isEqualTo("[0.0]");
                assertThat(viewer.request(
                                        method,
                                        home + name,
                                        body,
                                        "Host: localhost:" + port,
                                        "Origin: http://localhost:" + port)
                                .status())
                        .isEqualTo(200);
            }
            assertThat(viewer.state().get("joints").toString()).isEqualTo("[1.0]");
        }
    }

    @Test
    void itServesNoFileButItsOwnAndOnlyOnLoopback() throws IOException {
        Path model = arm();
        try (Viewer viewer = new Viewer(model)) {
            for (String name : List.of(
                    "arm.gait",
                    "../arm.gait",
                    "%2e%2e/arm.gait",
                    model.toString(),
                    "Session.class",
                    "../report/page.js")) {
                assertThat(viewer.request("GET", viewer.address().getPath() + name, "", viewer.host())
                                .status())
                        .as(name)
                        .isEqualTo(404);
            }
            // Linux lists each listening socket by its address and port, in hexadecimal.
            Checkout.assume(Files.exists(Path.of("/proc/net/tcp")), "needs Linux");
            String port = String.format(Locale.ROOT, ":%04X", viewer.address().getPort());
            List<String> lines = new ArrayList<>(Files.readAllLines(Path.of("/proc/net/tcp")));
            lines.addAll(
                    Files.exists(Path.of("/proc/net/tcp6"))
                            ? Files.readAllLines(Path.of("/proc/net/tcp6"))
                            : List.of());
            assertThat(lines.stream()
                            .map(line -> line.strip().split(" +"))
                            .filter(cells -> cells[1].endsWith(port) && cells[3].equals("0A"))
                            .map(cells -> cells[1]))
                    .singleElement()
                    .asString()
                    .endsWith("0100007F" + port);
        }
    }

    @Test
    void aCommandThatDoesNotFitIsExplainedAndChangesNothing() throws IOException {
        try (Viewer viewer = new Viewer(arm())) {
            JsonObject before = viewer.state();
            for (String body : List.of(
                    "",
                    "[",
                    "{}",
                    "{kind:joint}",
                    "{kind:joint,values:[]}",
                    "{kind:joint,values:[0]}",
                    "{kind:joint,values:[1,0]}",
                    "{kind:joint,values:[0,NaN]}",
                    "{kind:joint,values:[0,null]}",
                    "{kind:choose,values:[0.5]}",
                    "{kind:save,values:[]}")) {
                Viewer.Reply reply = viewer.post(body);
                assertThat(reply.status()).as(body + ": " + reply.body()).isEqualTo(400);
            }
            assertThat(viewer.post(" ".repeat(5000)).status()).isEqualTo(413);
            assertThat(viewer.state()).isEqualTo(before);
        }
    }

    @Test
    void theBrowsersAddressWorksOnce() throws IOException, BadInput {
        try (Session session = new Session(arm(), new Choice(null, null, null), warning -> {});
                ViewServer server = new ViewServer(session, 0)) {
            URI once = server.oneTimeAddress();
            assertThat(once).isNotEqualTo(server.address());
            for (int status : new int[] {200, 403}) {
                assertThat(((HttpURLConnection) once.toURL().openConnection(Proxy.NO_PROXY)).getResponseCode())
                        .isEqualTo(status);
            }
        }
    }

    @Test
    void whatCannotBeShownEndsTheCommand() throws IOException {
        assertThat(Invocation.of("view", folder.resolve("absent.gait"))).satisfies(run -> {
            assertThat(run.status()).isOne();
            assertThat(run.err()).contains("no such file");
        });
        assertThat(Invocation.of("view", arm(), "--robot", "Arn").err()).contains("did you mean 'Arm'");
        try (Viewer viewer = new Viewer(arm())) {
            assertThat(Invocation.of(
                                    "view",
                                    arm(),
                                    "--no-browser",
                                    "--port",
                                    viewer.address().getPort())
                            .err())
                    .contains("choose another with --port");
        }
    }

    @Test
    void itFollowsAnImportAndAMeshAndKeepsTheLastSoundModel() throws IOException {
        Path arm = Files.writeString(arm(), ARM.replace("3 kg", "3 kg  mesh \"base.stl\""));
        try (Viewer viewer = new Viewer(Files.writeString(folder.resolve("main.gait"), "import \"arm.gait\""))) {
            assertThat(viewer.get("scene").get("notes").toString()).contains("base.stl");
            Files.write(folder.resolve("base.stl"), MeshSamples.binary(MeshSamples.ball(4)));
            Viewer.await(
                    "the mesh",
                    () -> viewer.get("scene").get("meshes").toString(),
                    meshes -> meshes.contains("corners"));
            Files.writeString(arm, "robot {");
            Viewer.await(
                    "the error", () -> viewer.state().get("problems").toString(), text -> text.contains("arm.gait:1:"));
            assertThat(Viewer.com(viewer.state())[0]).isEqualTo(0.25);
            Files.writeString(arm, ARM.replace("3 kg", "1 kg"));
            assertThat(Viewer.await("the change", viewer::state, state -> Viewer.com(state)[0] == 0.5)
                            .get("problems")
                            .toString())
                    .isEqualTo("[]");
        }
    }

    @Test
    void aFixedRobotRunsItsTasksAndTakesAPush() {
        try (Viewer viewer = new Viewer(Checkout.file("cli/src/test/resources/releases/0.2/collisions.gait"))) {
            long start = System.nanoTime();
            viewer.pass(2.5);
            assertThat((System.nanoTime() - start) / 1e9)
                    .as("no faster than real time")
                    .isGreaterThan(2.3);
            double before = viewer.state().getAsJsonArray("joints").get(1).getAsDouble();
            double time = viewer.state().get("time").getAsDouble();
            viewer.send("push", 3, 0, 0, 3, 0.3, 0, 0);
            viewer.pass(0.3);
            int bend = viewer.get("scene").getAsJsonArray("columns").size() + 4;
            assertThat(viewer.get("state?since=" + time).getAsJsonArray("rows"))
                    .anyMatch(row -> Math.abs(row.getAsJsonArray().get(bend).getAsDouble() - before) > 0.02);
            assertThat(viewer.post("{kind:walk,values:[1,0,0]}").status()).isEqualTo(400);
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"strider, stairs.gait, 0.5, 0.3", "mahru, stairs.gait, 0.1, 0.05"})
    void aGoalOnAScenariosGroundIsReachedAndReplayed(String example, String file, double x, double y)
            throws IOException {
        for (Path each : ManualTest.files("examples/" + example, ".gait")) {
            Files.copy(each, folder.resolve(each.getFileName()));
        }
        String scenario = Models.read("examples/" + example + "/" + file).scenarios().stream()
                .filter(each -> !each.ground().blocks().isEmpty()
                        && each.ground().landscape().isKnown())
                .findFirst()
                .orElseThrow()
                .heading()
                .name();
        try (Viewer viewer = new Viewer(folder.resolve(file), "--scenario", scenario)) {
            assertThat(viewer.get("scene").getAsJsonArray("bumps")).hasSizeGreaterThan(5);
            assertThat(viewer.send("goal", -x, -y)).isEmpty();
            Viewer.await(
                    "the arrival",
                    viewer::state,
                    state -> !state.has("goal")
                            || state.get("status").getAsString().equals("Fell"));
            viewer.send("pause", 1);
            viewer.send("walk", 0, 0, 0);
            assertThat(Arrays.copyOf(Viewer.com(viewer.state()), 2))
                    .containsExactly(new double[] {-x, -y}, within(0.08));
            viewer.assertReplays(viewer.send("save"), folder.resolve("report"));
        }
    }
}
