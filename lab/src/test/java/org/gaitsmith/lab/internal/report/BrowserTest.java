package org.gaitsmith.lab.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.internal.verdict.Trials;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a report in headless Chromium, and works its controls. */
class BrowserTest {
    private static final String HOSTILE = "=1+1,</script><img src=x onerror=alert(1)>{{data}}";

    /** Runs after the page's own script. */
    private static final String DRIVER = """
            <script type="module">
            const byId = (id) => document.getElementById(id);
            const picture = (id) => document.querySelector(`#${id} canvas`).toDataURL();
            const pause = () => new Promise((resolve) => setTimeout(resolve, 50));
            await pause();
            const before = ["playback", "topview"].map(picture);
            byId("scrub").value = 249;
            byId("scrub").dispatchEvent(new Event("input"));
            [...byId("peaks").tBodies[0].rows].at(-1).click();
            await pause();
            const seen = {
              verdict: byId("verdict").textContent,
              clock: byId("clock").textContent,
              moved: ["playback", "topview"].map((id, index) => picture(id) !== before[index]),
              plots: document.querySelectorAll(".uplot").length,
              joint: byId("joint").querySelector(".u-title").textContent,
              images: document.images.length,
              errors: window.errors,
            };
            console.log("SEEN " + btoa(JSON.stringify(seen)));
            </script>""";

    @TempDir
    private Path folder;

    @Test
    void thePageWorksOfflineAndNamesStayText() throws IOException, InterruptedException {
        Path chromium = Checkout.program("chromium");
        String text = Files.readString(Checkout.file("dsl/src/test/resources/walker.gait"))
                .replace("tail.wag", "\"tail." + HOSTILE + "\"")
                .replace("joint wag", "joint \"" + HOSTILE + "\"")
                .replace(" lower ", " \"<img src=x>\" ")
                .replace("Strider", "\"<img src=x>\"");
        Path model = Files.writeString(
                folder.resolve("a.gait"), text + " scenario \"</title><img>\" for Bow { duration 2.6 s }");
        Simulation.of(model).scenario("</title><img>").output(folder).run();
        assertThat(Files.readAllLines(folder.resolve("trace.csv")).get(0)).endsWith(",\"torque:tail." + HOSTILE + "\"");

        assertThat(open(chromium, DRIVER))
                .isEqualTo(
                        "{\"verdict\":\"Passed\",\"clock\":\"2.50 s, <img src=x>\",\"moved\":[true,true],\"plots\":13,"
                                + "\"joint\":\"tail." + HOSTILE + ": torque (N m)\",\"images\":0,\"errors\":[]}");
    }

    @Test
    void aFallOpensAtTheFirstLimitAndItsTableLeavesTheCrashOut() throws IOException, InterruptedException {
        Path chromium = Checkout.program("chromium");
        String stiffHips = Trials.pip().with("\\(-35, 35\\)", "(-3, 3)").text();
        Simulation.of(Files.writeString(folder.resolve("pip.gait"), stiffHips))
                .output(folder)
                .run();
        assertThat(open(chromium, """
                <script type="module">
                const rows = [...document.getElementById("peaks").tBodies[0].rows];
                const names = (test) => rows.filter(test).map((row) => row.cells[0].textContent).join();
                console.log("SEEN " + btoa([
                  document.getElementById("clock").textContent,
                  names((row) => row.className === "chosen"),
                  names((row) => row.querySelector(".saturated")),
                  window.errors.length].join(" | ")));
                </script>"""))
                .matches("1\\.2\\d s, standing \\| \\w+\\.hip_roll \\| left_leg.hip_roll,right_leg.hip_roll \\| 0");
    }

    @Tag("long")
    @Test
    void bothKindsOfPageFitAPhone() throws BadInput, IOException, InterruptedException {
        Path chromium = Checkout.program("chromium");
        Simulation.of(Files.writeString(folder.resolve("pip.gait"), Trials.pip().text()))
                .steps(2)
                .output(folder.resolve("run"))
                .run();
        double[] ramp = {0, 1};
        new Document("Wide")
                .table(new Table(Collections.nCopies(12, "heading")))
                .chart(new Chart("Ramp", "x", "y").line("ramp", ramp, ramp))
                .write(folder.resolve("document"));
        StringBuilder frames = new StringBuilder();
        for (String kind : List.of("run", "document")) {
            String page = Files.readString(folder.resolve(kind + "/report.html"));
            frames.append(
                    "<iframe width=360 height=700 srcdoc=\"" + StringEscapeUtils.escapeHtml4(page) + "\"></iframe>");
        }
        Files.writeString(folder.resolve("report.html"), "<meta charset=utf-8><body>" + frames + "</body>");
        assertThat(open(chromium, """
                <script>
                onload = () => setTimeout(() => console.log("SEEN " + btoa([0, 1].map((index) => {
                  const page = frames[index].document.documentElement;
                  return [page.scrollWidth - page.clientWidth, page.querySelector("canvas, svg") !== null];
                }))), 200);
                </script>""")).isEqualTo("0,true,0,true");
    }

    private String open(Path chromium, String driver) throws IOException, InterruptedException {
        Path page = Files.writeString(
                folder.resolve("driven.html"),
                Files.readString(folder.resolve("report.html"))
                        .replace(
                                "<body>",
                                "<body><script>window.errors = []; onerror = (message) => errors.push(message);</script>")
                        .replace("</body>", driver + "</body>"));
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--use-angle=swiftshader",
                "--enable-unsafe-swiftshader",
                "--enable-logging=stderr",
                "--virtual-time-budget=5000",
                "--screenshot=" + folder.resolve("page.png"),
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Path log = folder.resolve("chromium.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        Matcher seen = Pattern.compile("SEEN ([A-Za-z0-9+/=]+)").matcher(Files.readString(log));
        assertThat(seen.find()).as(Files.readString(log)).isTrue();
        return new String(Base64.getDecoder().decode(seen.group(1)), StandardCharsets.UTF_8);
    }
}
