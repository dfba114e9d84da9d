package org.gaitsmith.internal.dsl.keywords;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's reference is the catalogue. -Dgaitsmith.update=true writes it anew, below its introduction. */
class ReferencePageTest {
    @Test
    void isUpToDate() throws IOException {
        Path page = KeywordsTest.CHECKOUT.resolve("docs/reference/keywords.md");
        String written = Files.readString(page);
        StringBuilder expected = new StringBuilder(written.substring(0, written.indexOf("\n## ")));
        Entry.Place place = null;
        for (Entry entry : Keywords.all()) {
            if (!entry.place().equals(place)) {
                place = entry.place();
                expected.append("\n## " + place.title() + "\n\n")
                        .append("| Write | Meaning | Takes | Default | Example |\n|---|---|---|---|---|\n");
            }
            expected.append(Stream.of(
                            "`" + entry.form() + "`",
                            entry.meaning(),
                            entry.value().replace("*", "\\*"),
                            entry.otherwise(),
                            entry.isColumn()
                                    ? "`" + entry.heading() + "` over `"
                                            + entry.example().split("\\|")[3].strip() + "`"
                                    : "`" + entry.example().replace("|", "\\|") + "`")
                    .collect(Collectors.joining(" | ", "| ", " |\n")));
        }
        if (Boolean.getBoolean("gaitsmith.update")) {
            Files.writeString(page, expected);
        }
        assertThat(Files.readString(page).equals(expected.toString()))
                .as("docs/reference/keywords.md is the catalogue; run this test with -Dgaitsmith.update=true")
                .isTrue();
    }
}
