package org.gaitsmith.internal.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.internal.dsl.parse.Language;
import org.gaitsmith.internal.dsl.parse.Lexeme;
import org.gaitsmith.internal.dsl.units.Units;

/** Classifies text for syntax colouring, from its tokens alone, so that it is quick and works on any text. */
public final class Colouring {
    /** What gets a colour of its own. */
    public enum Kind {
        KEYWORD,
        NUMBER,
        UNIT,
        STRING,
        COMMENT
    }

    /** A token to colour. A comment may span lines. */
    public record Run(Kind kind, int offset, int length) {}

    private Colouring() {}

    public static List<Run> of(String text) {
        List<Run> runs = new ArrayList<>();
        String previous = "";
        boolean inRow = false;
        for (Lexeme token : Language.lex(text)) {
            Kind kind =
                    switch (token.kind()) {
                        case COMMENT -> Kind.COMMENT;
                        case STRING -> Kind.STRING;
                        case NUMBER -> Kind.NUMBER;
                        case WORD -> previous.equals(".") ? null : word(token.text(), inRow);
                        default -> null;
                    };
            if (kind != null) {
                runs.add(new Run(kind, token.offset(), token.text().length()));
            }
            inRow = token.is("|") || inRow && !token.is("}") && !token.text().contains("\n");
            previous = token.isCode() ? token.text() : previous;
        }
        return runs;
    }

    /** No word is a keyword in a table. */
    private static Kind word(String word, boolean inRow) {
        return Units.find(word).isPresent() ? Kind.UNIT : !inRow && Language.isKeyword(word) ? Kind.KEYWORD : null;
    }
}
