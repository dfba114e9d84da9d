package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The survey of docs/validation.md. It takes about half a minute a robot. */
@Tag("long")
class BipedSurveyTest {
    /** Names a file with a line for each biped: a name, a space, and its URDF or MJCF file by its path from there. */
    private static final String BIPEDS = "GAITSMITH_BIPEDS";

    /** The refusals of robots that lack the joints or the feet, which do not count. */
    private static final Pattern UNFIT = Pattern.compile(
            "has [1-4] joints?, too few|both legs depend on|no primitive or readable mesh|only along a line");

    @TempDir
    private Path folder;

    @Test
    void nineInTenWalkFromFeetAuto() throws IOException {
        Checkout.assume(System.getenv(BIPEDS) != null, "needs a list of public bipeds in $" + BIPEDS);
        Path list = Path.of(System.getenv(BIPEDS));
        List<Boolean> walked = new ArrayList<>();
        for (String line : Files.readAllLines(list)) {
            String[] words = line.split(" ", 2);
            Path model = folder.resolve(words[0] + ".gait");
            Invocation imported = Invocation.of("import", list.resolveSibling(words[1]), "--feet", "auto", "-o", model);
            boolean walks = imported.status() == 0
                    && Invocation.of("simulate", model, "--scenario", "stroll", "-o", folder.resolve("report"))
                                    .status()
                            == 0;
            System.out.println(words[0] + (walks ? " walks" : " does not walk") + "\n"
                    + (imported.out() + imported.err()).indent(4));
            if (!walks) {
                assertThat(imported.err())
                        .as(words[0] + " is told why")
                        .containsPattern("error: |warning: no gait was found|warning: this robot walks");
            }
            if (!UNFIT.matcher(imported.err()).find()) {
                walked.add(walks);
            }
        }
        assertThat(Collections.frequency(walked, true)).isGreaterThanOrEqualTo((int) Math.ceil(0.9 * walked.size()));
    }
}
