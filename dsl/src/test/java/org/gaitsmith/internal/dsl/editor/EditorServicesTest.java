package org.gaitsmith.internal.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.scope.Index;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Span;
import org.gaitsmith.internal.model.Robot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The services on Mahru's files. A caret is the place of '^' in a piece of their text. */
class EditorServicesTest {
    private static final Path MAHRU = Checkouts.example("mahru/mahru.gait");
    private static final Path SCENARIOS = Checkouts.example("mahru/scenarios.gait");

    private Buffers buffers = Buffers.NONE;

    private int caret(Path file, String piece) {
        int start = buffers.orEmpty(file).text().indexOf(piece.replace("^", ""));
        assertThat(start).as(piece).isNotNegative();
        return start + piece.indexOf('^');
    }

    private void edit(String old, String replacement) {
        assertThat(buffers.orEmpty(MAHRU).text()).contains(old);
        buffers = buffers.with(MAHRU, buffers.orEmpty(MAHRU).text().replace(old, replacement.replace("^", "")));
    }

    private Reading read(Path file) {
        return ModelReader.read(List.of(file), buffers);
    }

    private List<String> complete(String old, String replacement) {
        buffers = Buffers.NONE;
        edit(old, replacement);
        return Completion.at(buffers.orEmpty(MAHRU), caret(MAHRU, replacement), buffers).stream()
                .map(Proposal::label)
                .toList();
    }

    @Test
    void completesNamesOfTheRightKind() {
        assertThat(complete("follow forward", "follow ^ ")).containsExactly("forward", "stand");
        assertThat(complete("pose of right_leg.sole", "pose of right_leg.an^"))
                .containsExactly("right_leg.ankle_pitch", "right_leg.ankle_roll");
        assertThat(complete("pose of right_leg.sole", "pose of sol^"))
                .containsExactly("left_leg.sole", "right_leg.sole");
        assertThat(complete("/** Walks", "controller New for ^\n/** Walks")).containsExactly("Mahru");
        assertThat(complete("height 40 mm", "height 40 m^ "))
                .contains("mm", "m")
                .doesNotContain("kg");
    }

    @Test
    void completesKeywordsDespiteErrorsElsewhere() {
        assertThat(complete("    resolve embedded_motion", "    ^\n"))
                .contains("resolve", "task")
                .doesNotContain("robot", "phase");
        assertThat(complete("    resolve embedded_motion", "    play = =\n    resolve e^\n"))
                .containsExactly("embedded_motion");
        assertThat(complete("// The paper's walk", "// The pa^per's walk")).isEmpty();
    }

    @Test
    void theTemplatesMakeASoundModel() {
        Map<String, String> texts = Templates.ALL.stream()
                .collect(Collectors.toMap(
                        Templates.Template::keyword,
                        each -> Proposal.FIELD.matcher(each.text()).replaceAll("$1")));
        String limb = texts.get("robot").replace("\n}", "\n" + texts.get("limb") + "\n}");
        assertThat(read(limb).diagnostics()).isEmpty();
        String walk = String.join(
                "\n", texts.get("gait"), texts.get("controller"), texts.get("scenario"), texts.get("hardware"));
        String mahru = buffers.orEmpty(MAHRU).text().replace("Walk", "Other");
        assertThat(read(mahru + walk.replace("Robot", "Mahru").replace("leg.hip", "left_leg.knee"))
                        .diagnostics())
                .isNotEmpty()
                .allSatisfy(left -> assertThat(left.message()).containsAnyOf("servo", "sensor", "force"));
        assertThat(complete("/** Walks", "^\n/** Walks"))
                .contains("controller that walks")
                .doesNotContain("limb with a DH table");
    }

    private static Reading read(String text) {
        return ModelReader.read(List.of(MAHRU), Buffers.NONE.with(MAHRU, text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "for Mah^ru every 1;KIST's Mahru I",
                "for Mah^ru every 1;26 joints, mass 67.685 kg",
                "limb right_^leg;6 joints, mass 14.071 kg, reach 0.723 m",
                "follow for^ward;\u03C9 = 3.7788 /s",
                "zmp ga^in;above 0 and under omega = 3.7788 /s",
                "height 4^0 mm;= 0.04 m",
                "(-14^0, 0);= (-2.4435, 0) rad",
                "| kn^ee        | (-140;mass 2.2238 kg"
            })
    void hovers(String place, String fact) {
        assertThat(read(MAHRU).index().describe(MAHRU, caret(MAHRU, place)).orElseThrow())
                .contains(fact);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "follow forward;follow forwrd;forward",
                "of right_leg.sole;of right_leg.sloe;right_leg.sole",
                "balance zmp_com;balanse zmp_com;balance",
                "height 40 mm;height 0.04;0.04 m",
                "height 40 mm;height 40 mmm;mm",
                "(3.0, 1.8) /s;(5, 1.8) /s;(3.4009, 1.8) /s",
                "(6.6, 3.8, 3.2) /s;2 /s;(4.1567, 4.1567, 2) /s",
                "p 20 /s;p 2000 /s;"
            })
    void theFirstQuickFixMendsTheModel(String sound, String broken, String expected) {
        edit(sound, broken);
        Finding finding =
                Finding.in(buffers.orEmpty(MAHRU), read(MAHRU).diagnostics()).get(0);
        String fix = finding.replacements().get(0);
        assertThat(expected == null || fix.equals(expected)).as(fix).isTrue();
        StringBuilder text = new StringBuilder(finding.span().source().text());
        assertThat(read(text.replace(finding.span().offset(), finding.span().end(), fix)
                                .toString())
                        .diagnostics())
                .isEmpty();
    }

    @Test
    void anErrorInAnImportShowsInTheImporter() {
        edit("mass 25.7 kg", "mass 25.7 m");
        assertThat(Finding.in(buffers.orEmpty(SCENARIOS), read(SCENARIOS).diagnostics()))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("mahru.gait:13:"));
    }

    @Test
    void aMirroredNameIsDeclaredInTwoPlaces() {
        edit("pose of right_leg.sole", "pose of right_leg.knee");
        Index index = read(MAHRU).index();
        assertThat(index.occurrenceAt(MAHRU, caret(MAHRU, "of rig^ht_leg.knee"))
                        .orElseThrow()
                        .declaration()
                        .offset())
                .isEqualTo(caret(MAHRU, "limb ^right_leg"));
        assertThat(index.occurrenceAt(MAHRU, caret(MAHRU, "of right_leg.kn^ee"))
                        .orElseThrow()
                        .declaration()
                        .offset())
                .isEqualTo(caret(MAHRU, "| ^knee        |         0"));
    }

    /** A missed use would leave an error, for which the rename is refused. */
    @ParameterizedTest
    @ValueSource(strings = {"mahru/dance.gait", "mini/mini.gait", "scara/scara.gait", "board/board.gait"})
    void everyNameCanBeRenamed(String example) throws BadInput {
        Path file = Checkouts.example(example);
        Navigation navigation = new Navigation(List.of(file), buffers);
        List<Span> used = read(file).index().occurrences().stream()
                .filter(each -> !each.word().equals(each.declaration())
                        && each.word().source().file().equals(file))
                .collect(Collectors.toMap(
                        Index.Occurrence::declaration, Index.Occurrence::word, (first, second) -> first))
                .values()
                .stream()
                .toList();
        assertThat(used).isNotEmpty();
        for (Span word : used) {
            assertThat(navigation.rename(file, word.offset(), "a new name")).hasSizeGreaterThan(1);
        }
    }

    @Test
    void renamesAcrossFilesAndRefusesAClash() throws BadInput {
        Navigation navigation = new Navigation(List.of(MAHRU, SCENARIOS), buffers);
        assertThat(navigation.rename(MAHRU, caret(MAHRU, "body wa^ist"), "chest"))
                .extracting(word -> word.source().file())
                .containsExactly(MAHRU, MAHRU, MAHRU, MAHRU, SCENARIOS);
        assertThatThrownBy(() -> navigation.rename(MAHRU, caret(MAHRU, "controller W^alk"), "OpenLoop"))
                .hasMessageContaining("already declared");
    }

    @Test
    void outlines() {
        List<Outline> top = Outline.of(buffers.orEmpty(MAHRU)).orElseThrow();
        assertThat(top).extracting(Outline::kind).containsExactly("robot", "gait", "controller", "controller");
        assertThat(top.get(0).children().get(3).children())
                .extracting(row -> row.name().text())
                .hasSize(6)
                .contains("knee");
    }

    @Test
    void theSketchShowsTheLinkAtTheCaretAndAWrongSign() {
        Index.Focus focus =
                read(MAHRU).index().focus(MAHRU, caret(MAHRU, "0.1451^")).orElseThrow();
        assertThat(focus.links().stream()
                        .mapToObj(link -> focus.robot().tree().get(link).name()))
                .containsExactly("left_leg.knee");
        assertThat(read(MAHRU)
                        .index()
                        .focus(MAHRU, caret(MAHRU, "(-140^, 0)"))
                        .orElseThrow()
                        .links())
                .isEqualTo(focus.links());
        Sketch sound = Sketch.of(
                focus.robot(), focus.robot().positions(focus.robot().postures().get(0)));
        assertThat(sound.com().z()).isCloseTo(0.688, within(1e-3));
        assertThat(sound.support()).hasSizeGreaterThanOrEqualTo(4);

        edit("|       -90 |  1.8206", "|        90 |  1.8206");
        Robot wrong = read(MAHRU).index().focus(MAHRU, 0).orElseThrow().robot();
        assertThat(Sketch.of(wrong, wrong.neutralPositions()).com().z()).isNegative();
    }
}
