package org.gaitsmith.internal.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.gaitsmith.internal.dsl.resolve.values.Expressions;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitCompletionTest {
    private static List<Proposal> proposals(String marked) {
        return Completion.at(
                new SourceText(Path.of("units.gait"), marked.replace("$", "")), marked.indexOf('$'), Buffers.NONE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "body b { mass 2 $ }; kg g lb",
                "body b { mass 2 k$ }; kg",
                "body b { mass 2 kg $ };",
                "body b at (0, 1, 2) $; m mm cm km in inch",
                "body b at (1 m + 2 $, 0, 0); m mm cm km in inch",
                "body b { joint j revolute { effort 2 $ } }; N*m Nm mNm kgf*cm oz*in",
                "body b { joint j revolute { effort 2 kgf*$ } }; m mm cm km in inch",
                "body b { joint j prismatic { effort 2 $ } }; N kgf gf lbf oz ozf",
                "body b { joint j revolute { speed 2 $ } }; rad/s deg/s rpm",
                "body b { joint j revolute { gain 2 $  servo XM430_W350 } }; %",
                "limb l { dh standard { | joint | mass $ | } }; kg g lb",
                "body b { joint j prismatic }  joints { | joint | speed $ | | j | 1 | }; m/s",
                "body b { joint j prismatic }  joints { | joint | speed | | j | 1 $ | }; m/s",
            })
    void offersOnlyUnitsOfTheRightDimension(String member, String units) {
        assertThat(proposals("robot R { body root  " + member.replace("body b", "body b on root") + " }").stream()
                        .filter(proposal -> proposal.kind() == Proposal.Kind.UNIT)
                        .map(Proposal::label))
                .containsExactlyInAnyOrder(units == null ? new String[0] : units.split(" "));
    }

    @Test
    void aConstantMayHaveAnyUnitAndAKeywordIsExplainedForItsPlace() {
        assertThat(proposals("const c = 2 $")).extracting(Proposal::label).contains("kg", "m", "deg");
        assertThat(proposals("scenario s for C { stiff$ }").get(0).documentation())
                .contains("as a share of the model's", "Default: 100 %", "Example: stiffness 50 %");
        assertThat(proposals("controller C for R every 1 s { balance viip { speed ga$ } }")
                        .get(0)
                        .documentation())
                .startsWith("speed gain");
    }

    /** The factors are those of NIST's Special Publication 811, appendix B. */
    @ParameterizedTest
    @CsvSource({
        "1 kgf*cm, 0.0980665",
        "1 oz*in, 7.061552e-3",
        "1 lbf*in, 0.1129848",
        "1 inch, 0.0254",
        "1 lb, 0.4535924"
    })
    void dataSheetUnitsHaveTheirValues(String written, double si) {
        assertThat(Expressions.evaluate(written).orElseThrow().value()).isCloseTo(si, within(si * 1e-6));
    }
}
