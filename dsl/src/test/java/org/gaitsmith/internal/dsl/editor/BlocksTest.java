package org.gaitsmith.internal.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.junit.jupiter.api.Test;

class BlocksTest {
    private static Blocks of(String text) {
        return new Blocks(new SourceText(Path.of("a.gait"), text));
    }

    @Test
    void bracketsInCommentsAndNamesDoNotCount() {
        String text =
                "// one {\r\n// two\r\nrobot \"R}\" { /* ) */\r\n  body b { com (0, 0, 1) m }\r\n}\r\ngait g for R {";
        Blocks blocks = of(text);
        assertThat(blocks.folds()).containsExactly(new Blocks.Fold(1, 2, true), new Blocks.Fold(3, 5, false));
        assertThat(blocks.partner(text.indexOf("(0"))).contains(text.indexOf(") m"));
        assertThat(blocks.partner(text.indexOf("}\r\ngait"))).contains(text.indexOf("{ /*"));
        assertThat(blocks.partner(text.length() - 1)).isEmpty();
        assertThat(Stream.of("two", "R}", ") */", "body").map(word -> blocks.isCode(text.indexOf(word))))
                .containsExactly(false, false, false, true);
    }

    @Test
    void indentsEachLineOfAnExampleAsTheFormatterHas() {
        String text =
                Buffers.NONE.orEmpty(Checkouts.example("mahru/mahru.gait")).text();
        Blocks blocks = of(text);
        int offset = 0;
        for (String line : text.split("\n")) {
            if (!line.isBlank() && blocks.isCode(offset)) {
                assertThat(blocks.indentation(offset, line.strip().startsWith("}")) + line.strip())
                        .isEqualTo(line);
            }
            offset += line.length() + 1;
        }
    }
}
