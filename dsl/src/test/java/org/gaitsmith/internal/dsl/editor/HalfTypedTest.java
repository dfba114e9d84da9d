package org.gaitsmith.internal.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.format.Formatter;
import org.gaitsmith.internal.dsl.parse.Expectations;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.ModelFiles;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No service fails on a model that is typed as far as some character, and what is proposed there parses. */
class HalfTypedTest {
    static List<Path> examples() throws BadInput {
        List<Path> models =
                new ArrayList<>(ModelFiles.under(Checkouts.example(""), folder -> folder.endsWith("target")));
        models.add(Checkouts.example("../cli/src/test/resources/releases/0.2/like.gait"));
        return models;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aSampleOfPrefixes(Path file) {
        String text = Buffers.NONE.orEmpty(file).text();
        new Random(6).ints(12, 0, text.length()).forEach(length -> serve(file, text.substring(0, length)));
    }

    @Test
    void aUnitIsNotProposedAcrossAStatementThatTheProbeBreaks() {
        Path file = Checkouts.example("planar/planar.gait");
        String text = Buffers.NONE.orEmpty(file).text();
        String marker = "minimize torque\n";
        serve(file, text.substring(0, text.indexOf(marker) + marker.length()));
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("examples")
    void everyPrefix(Path file) {
        String text = Buffers.NONE.orEmpty(file).text();
        IntStream.rangeClosed(0, text.length()).parallel().forEach(length -> serve(file, text.substring(0, length)));
    }

    private static void serve(Path file, String text) {
        Buffers buffers = Buffers.NONE.with(file, text);
        SourceText source = buffers.orEmpty(file);
        int caret = text.length();
        Reading reading = ModelReader.read(List.of(file), buffers);
        List<Finding> findings = Finding.in(source, reading.diagnostics());
        assertThat(findings.stream().anyMatch(Finding::isError))
                .as(text)
                .isEqualTo(reading.model().isEmpty());
        findings.forEach(finding -> assertThat(finding.span().end()).isBetween(0, caret));
        Colouring.of(text)
                .forEach(run -> assertThat(run.offset() + run.length()).isBetween(1, caret));
        Outline.of(source);
        reading.index().describe(file, caret);
        reading.index()
                .focus(file, caret)
                .ifPresent(focus -> Sketch.of(focus.robot(), focus.robot().neutralPositions()));
        List<Proposal> proposals = Completion.at(source, caret, buffers);
        // Names of one kind are all the same to the parser.
        proposals.stream()
                .collect(Collectors.toMap(
                        each -> each.kind() == Proposal.Kind.KEYWORD ? each.label() : each.detail(),
                        each -> each,
                        (first, second) -> first))
                .values()
                .forEach(each -> assertThat(
                                Expectations.canContinue(text.substring(0, each.offset()) + each.plainText()))
                        .as("%s after %s", each, text)
                        .isTrue());
        try {
            assertThat(Formatter.format(source)).isEqualToIgnoringWhitespace(text);
            new Navigation(List.of(file), buffers).rename(file, caret, "other");
        } catch (BadInput refused) {
            assertThat(refused.diagnostics()).isNotEmpty();
        }
    }
}
