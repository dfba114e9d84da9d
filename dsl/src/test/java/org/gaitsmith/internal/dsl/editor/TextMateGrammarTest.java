package org.gaitsmith.internal.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.gaitsmith.internal.dsl.parse.Language;
import org.gaitsmith.internal.dsl.units.Units;
import org.junit.jupiter.api.Test;

class TextMateGrammarTest {
    private static String words(Collection<String> all) {
        return all.stream().filter(word -> word.matches("[A-Za-z_]+")).sorted().collect(Collectors.joining("|"));
    }

    @Test
    void knowsEveryKeywordAndUnit() throws IOException {
        Path file = Checkouts.example("../editors/vscode/gait.tmLanguage.json");
        String keywords = words(GrammarUtil.getAllKeywords(
                Language.service(IGrammarAccess.class).getGrammar()));
        Iterator<String> lists = List.of(words(Units.names()), keywords).iterator();
        String expected = Pattern.compile("(?<=]\\)\\()[\\w|]+")
                .matcher(Files.readString(file))
                .replaceAll(list -> lists.next());
        if (Boolean.getBoolean("gaitsmith.update")) {
            Files.writeString(file, expected);
        }
        assertThat(file).content().contains(keywords).isEqualTo(expected);
    }
}
