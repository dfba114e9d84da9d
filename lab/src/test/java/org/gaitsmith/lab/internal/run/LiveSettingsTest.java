package org.gaitsmith.lab.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No setting of a balance law is dead: a change to any one number changes a walk in physics. */
class LiveSettingsTest {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final String PD =
            "p gain (3, 3)  d gain (0.4, 0.4) s  height gain (150 /s^2, 26 /s)  stiffness 20000 N/m";

    /** With every setting that it has. */
    private record Law(String file, String robot, String gait, String name, String settings, String rest) {
        static Law ofMini(String name, String settings) {
            return new Law("mini/mini.gait", "Mini", "forward", name, settings, "");
        }

        String controller(String with) {
            return "%ncontroller Tried for %s every 2 ms { follow %s  balance %s { %s } %s }"
                    .formatted(robot, gait, name, with, rest);
        }

        /** Where the feet are after the first steps and a push. */
        List<Object> outcome(String with) throws IOException {
            try (Bench bench = new Bench(
                    file,
                    controller(with)
                            + " scenario tried for Tried { noise typical  push (0, -7, 0) N for 0.1 s at 1.86 s }")) {
                bench.walker.walk(bench.walker.fullSpeed(), 0, 0);
                bench.until(2.4);
                return List.of(bench.sole(0), bench.sole(1));
            }
        }

        @Override
        public String toString() {
            return name + " for " + robot;
        }
    }

    static Stream<Law> laws() {
        return Stream.of(
                Law.ofMini("zmp_com", "zmp gain (2.5, 2.5) /s  com gain (7.5, 7.5, 5) /s  filter 0.15 s"),
                Law.ofMini("dtad", PD + "  absorb 40 /s"),
                Law.ofMini(
                        "viip",
                        "com gain (4, 4) /s  speed gain (17, 17) /s  impedance (450 N/m, 100 N*s/m)  absorb 40 /s  stiffness 20000 N/m"),
                Law.ofMini(
                        "hybrid",
                        PD + "  force gain 50 /s  integral gain 20 /s^2  return gain 12 /s  feedforward 0.7"
                                + "  trunk gain (0.03 m, 0.002 m*s)  filter 8 ms  force on z, rx, ry"),
                new Law("soft/soft.gait", "Soft", "forward", "dcm", "dcm gain (2, 2)  timing gain 4", ""),
                new Law(
                        "strider/strider.gait",
                        "Strider",
                        "brisk",
                        "dcm",
                        "dcm gain (3, 3)  height gain (100 /s^2, 19 /s)",
                        "resolve whole_body"));
    }

    /** The same settings with one number a fifth larger, or one axis fewer. */
    private static Stream<String> variants(String settings) {
        return Stream.concat(
                NUMBER.matcher(settings)
                        .results()
                        .filter(number -> settings.charAt(number.start() - 1) != '^')
                        .map(number -> settings.substring(0, number.start())
                                + 1.2 * Double.parseDouble(number.group())
                                + settings.substring(number.end())),
                Stream.of(" z,", " rx,", ", ry").filter(settings::contains).map(axis -> settings.replace(axis, "")));
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("laws")
    void eachNumberChangesTheWalk(Law law) throws IOException {
        List<Object> usual = law.outcome(law.settings());
        assertThat(law.outcome(law.settings())).as("the same run again").isEqualTo(usual);
        List<String> dead = new ArrayList<>();
        for (String changed : variants(law.settings()).toList()) {
            if (law.outcome(changed).equals(usual)) {
                dead.add(changed);
            }
        }
        assertThat(dead).isEmpty();
    }

    /** So the test above misses no setting. */
    @ParameterizedTest
    @MethodSource("laws")
    void anyOtherSettingOfTheGrammarIsRefused(Law law) throws IOException {
        String grammar = Files.readString(Checkout.file("dsl/src/main/java/org/gaitsmith/internal/dsl/Gait.xtext"));
        List<String> others = Pattern.compile("(?m)^(Gain|BalanceProperty) returns[^;]*")
                .matcher(grammar)
                .results()
                .flatMap(rule -> Pattern.compile("'(\\w+)'")
                        .matcher(rule.group())
                        .results()
                        .map(key -> key.group(1))
                        .filter(key -> !key.equals("gain"))
                        .map(key ->
                                rule.group(1).equals("Gain") && !key.equals("impedance") ? key + " gain " : key + " "))
                .filter(key -> !("  " + law.settings()).contains("  " + key))
                .toList();
        String model = Files.readString(Checkout.file("examples/" + law.file()))
                + law.controller(law.settings() + " " + String.join("1  ", others) + "1");
        assertThat(others).hasSizeGreaterThan(5);
        assertThat(GaitCompiler.check(List.of(Path.of("tried.gait")), file -> new SourceText(file, model))
                        .diagnostics())
                .filteredOn(found -> found.message().contains("has no effect"))
                .hasSameSizeAs(others);
    }
}
