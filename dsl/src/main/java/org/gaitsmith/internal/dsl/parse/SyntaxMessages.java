package org.gaitsmith.internal.dsl.parse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaitsmith.internal.dsl.keywords.Entry;
import org.gaitsmith.internal.dsl.keywords.Keywords;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Span;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Units;

/** Words a syntax error for the author of the model. */
final class SyntaxMessages {
    private static final int WORDS_LOOKED_BACK = 5;
    private static final int MOST_PLACES = 3;

    private final SourceText source;
    private final String text;
    private final List<Lexeme> code;

    /** The text is the source's, less the statements already skipped; the code is its tokens. */
    SyntaxMessages(SourceText source, String text, List<Lexeme> code) {
        this.source = source;
        this.text = text;
        this.code = code;
    }

    Diagnostic unexpected(int index) {
        Lexeme found = code.get(index);
        if (found.kind() == Lexeme.Kind.STRAY) {
            return at(found.offset(), stray(found.text()));
        }
        if (isDecimalComma(index)) {
            return at(found.offset(), "unexpected ','; write decimals with a point");
        }
        return misspeltKeyword(index)
                .orElseGet(() -> at(
                        found.offset(),
                        "unexpected " + Wording.quote(found.text()) + home(found) + "; expected "
                                + expectedAt(found.offset()).describe()));
    }

    /** Where a keyword belongs, unless that is almost anywhere. */
    private static String home(Lexeme word) {
        List<String> places =
                Keywords.placesOf(word.text()).stream().map(Entry.Place::phrase).toList();
        return places.isEmpty() || places.size() > MOST_PLACES || word.text().matches("at|on|\\W+")
                ? ""
                : ", which belongs " + Wording.either(places);
    }

    /** For a statement that stops short after the token at an index. */
    Diagnostic unfinished(int index) {
        Lexeme last = code.get(index);
        String example = last.kind() != Lexeme.Kind.WORD
                ? ""
                : expectedAt(last.offset())
                        .entry(last.text())
                        .map(entry -> ", as in: " + entry.example())
                        .orElse("");
        return at(
                last.end(),
                "expected " + expectedAt(last.end()).describe() + " after " + Wording.quote(last.text()) + example);
    }

    Diagnostic unclosed(Lexeme brace) {
        return at(brace.offset(), "this '{' is never closed; add '}' where its block ends");
    }

    /** The parser takes a misspelt keyword after a value for a unit, and stumbles only later. */
    Optional<Diagnostic> misspeltKeyword(int index) {
        for (int candidate = index; candidate >= Math.max(0, index - WORDS_LOOKED_BACK); candidate--) {
            Lexeme word = code.get(candidate);
            if (word.kind() == Lexeme.Kind.WORD) {
                Set<String> allowed = expectedAt(word.offset()).keywords();
                if (allowed.contains(word.text()) || Units.find(word.text()).isPresent()) {
                    break;
                }
                Optional<String> meant = Wording.nearest(word.text(), allowed);
                if (meant.isPresent()) {
                    return Optional.of(Diagnostic.error(
                            new Span(source, word.offset(), word.text().length()),
                            "unexpected " + Wording.quote(word.text()) + "; " + Wording.didYouMean(meant.get()),
                            List.of(meant.get())));
                }
            } else if (candidate < index && !word.is(".")) {
                break;
            }
        }
        return Optional.empty();
    }

    private boolean isDecimalComma(int index) {
        if (index == 0 || index + 1 == code.size() || !code.get(index).is(",")) {
            return false;
        }
        Lexeme whole = code.get(index - 1);
        Lexeme fraction = code.get(index + 1);
        return whole.kind() == Lexeme.Kind.NUMBER
                && fraction.kind() == Lexeme.Kind.NUMBER
                && whole.end() + 1 == fraction.offset();
    }

    private static String stray(String text) {
        if (text.startsWith("/*")) {
            return "this comment never ends; close it with */";
        }
        if (text.startsWith("\"")) {
            return "this quoted text does not end on its line; close it with \"";
        }
        if (Character.isDigit(text.charAt(0)) || text.charAt(0) == '.') {
            return "malformed number " + Wording.quote(text.strip()) + "; write an exponent as in 1.5e-3";
        }
        String remedy =
                switch (text.charAt(0)) {
                    case '#' -> "a comment starts with //";
                    case '\'', '\u2018', '\u201C', '\u201E' -> "quote with straight double quotes";
                    case '[', ']' -> "write a vector in round brackets";
                    case ';' -> "statements need no separator";
                    default -> "remove it, or put a name that contains it in double quotes";
                };
        return Character.isSurrogate(text.charAt(0))
                ? "unexpected character; " + remedy
                : "unexpected character " + Wording.quote(text.substring(0, 1)) + "; " + remedy;
    }

    private Expectations expectedAt(int offset) {
        return Expectations.after(text.substring(0, offset));
    }

    private Diagnostic at(int offset, String message) {
        return Diagnostic.error(source.locate(offset), message);
    }
}
