package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Works the live view as a user does. */
class ViewBrowserTest {
    @TempDir
    private Path folder;

    @Tag("long")
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aDriveByKeysWithAPushIsSavedAndReplayedExactly(int seed) throws IOException {
        Path program = Checkout.program("chromium");
        Path model = Files.writeString(
                folder.resolve("strider.gait"),
                Files.readString(Checkout.file("examples/strider/strider.gait"))
                        .replace("noise typical", "noise typical  seed " + seed));
        try (Viewer viewer = new Viewer(model, "--scenario", "pace");
                Chromium page = new Chromium(program, folder)) {
            page.open(viewer.address(), 800, 420);
            page.await("status", "Playing");
            page.key("ArrowUp", true);
            page.await("status", "Running");
            viewer.pass(2.5);
            page.click("#pause");
            page.await("status", "Paused");
            page.drag(page.middleOf("#stage"), 50, 0);
            page.click("#pause");
            page.await("status", "Running");
            viewer.pass(0.8);
            page.key("Space", true);
            page.await("status", "Paused");
            assertThat(Viewer.com(viewer.state())[0]).isGreaterThan(0.4);
            assertThat(page.evaluate("document.querySelectorAll('.uplot').length"))
                    .isEqualTo("5");

            page.click("#save");
            String command = page.await("answer", "Saved").replaceFirst(".*replay it: ", "");
            assertThat(folder.resolve("strider-drive1.gait"))
                    .content()
                    .contains("latency 2 ms", "noise typical", "seed " + seed)
                    .containsPattern(
                            "walk at \\S+ s forward 0\\.\\d+ m/s\n[^}]*push \\(.*\\) N for 0.1 s at .*\n +stop at")
                    .doesNotContain("stop at 8 s", "expect");
            assertThat(viewer.assertReplays(command, folder.resolve("report")).out())
                    .contains("Passed");

            page.key("ArrowUp", false);
            double[] middle = page.middleOf("#stage");
            page.drag(new double[] {middle[0] + 120, middle[1] + 120}, 0, 0);
            page.evaluate("navigator.getGamepads = () => [null, { connected: true, axes: [-1, 0.05, 0.5, 0] }]");

            Viewer.await("a drive with it", () -> lastSave(page), text -> text.contains("sideways"));
            assertThat(lastSave(page))
                    .containsPattern(
                            "walk to \\(0?.*\\) m yaw .*\n +walk at \\S+ s sideways 0\\S+ m/s turn -0\\S+ rad/s");
            assertThat(page.requests())
                    .isNotEmpty()
                    .allMatch(url -> url.startsWith(viewer.address().toString()) || url.startsWith("data:"));
            assertThat(page.troubles()).isEmpty();
        }
    }

    private static String lastSave(Chromium page) {
        page.evaluate("document.getElementById('answer').textContent = ''");
        page.click("#save");
        try {
            return Files.readString(
                    Path.of(page.await("answer", "Saved").replaceFirst(".* simulate (.*) --scenario.*", "$1")));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Test
    void onAPhoneSlidersPoseARobotAndThePageFollowsItsFile() throws IOException {
        Path program = Checkout.program("chromium");
        Path model = Files.writeString(folder.resolve("arm.gait"), ViewTest.ARM.replace("swing", "\"<img src=x>\""));
        try (Viewer viewer = new Viewer(model);
                Chromium page = new Chromium(program, folder)) {
            page.open(viewer.address(), 360, 900);
            page.await("mass", "4 kg, with its centre at (0.250, 0.000, 0.000) m");
            double[] slider = page.middleOf("#sliders input");
            page.drag(slider, 150, 0);
            page.await("mass", "(0.000, 0.250, 0.000) m");
            assertThat(page.await("sliders", "90.0")).contains("<img src=x>");
            Files.writeString(model, Files.readString(model).replace("3 kg", "1 kg"));
            page.await("mass", "2 kg, with its centre at (0.000, 0.500, 0.000) m");
            Files.writeString(model, Files.readString(model).replace("mass", "mess"));
            page.await("problems", "arm.gait:2:");
            assertThat(page.evaluate("[document.images.length, document.documentElement.scrollWidth <= innerWidth]"))
                    .isEqualTo("0,true");
        }
    }
}
