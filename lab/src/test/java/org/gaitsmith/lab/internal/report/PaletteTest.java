package org.gaitsmith.lab.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PaletteTest {
    @Test
    void aCurveKeepsItsColourAndSharesItWithNoneInItsChart() {
        Palette palette = new Palette();
        List<String> first = palette.colours(List.of("a", "b", "c", "d", "e", "f", "g", "h"));
        assertThat(first).doesNotHaveDuplicates();
        assertThat(palette.colours(List.of("c (chosen)", "a"))).containsExactly(first.get(2), first.get(0));
        assertThat(palette.colours(List.of("a", "ninth"))).doesNotHaveDuplicates();
    }
}
