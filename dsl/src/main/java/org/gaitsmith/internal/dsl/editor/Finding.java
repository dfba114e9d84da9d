package org.gaitsmith.internal.dsl.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaitsmith.internal.dsl.parse.Language;
import org.gaitsmith.internal.dsl.parse.Lexeme;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Span;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Location;

/** A diagnostic as an editor shows it. Each replacement, put in place of the span, is a quick fix. */
public record Finding(Span span, boolean isError, String message, List<String> replacements) {
    /** Those of one file. An error in a file that it uses is shown on its first word. */
    public static List<Finding> in(SourceText source, List<Diagnostic> diagnostics) {
        Path own = SourceText.identity(source.file());
        List<Lexeme> code =
                Language.lex(source.text()).stream().filter(Lexeme::isCode).toList();
        Map<Path, Boolean> isOwn = new HashMap<>();
        Set<Path> blamed = new HashSet<>();
        List<Finding> findings = new ArrayList<>();
        for (Diagnostic each : diagnostics) {
            Location place = each.location();
            if (isOwn.computeIfAbsent(
                    place.file(), file -> SourceText.identity(file).equals(own))) {
                Span span = span(source, code, source.offset(place.line(), place.column()), each.length());
                findings.add(
                        new Finding(span, each.isError(), Diagnostic.printable(each.message()), each.replacements()));
            } else if (each.isError() && blamed.add(place.file())) {
                Span span = span(source, code, code.isEmpty() ? 0 : code.get(0).offset(), 0);
                findings.add(new Finding(span, true, each.toString(), List.of()));
            }
        }
        return findings;
    }

    /** Without a length, the token at the offset or, at the end of a statement, the one before. */
    private static Span span(SourceText source, List<Lexeme> code, int offset, int length) {
        if (length > 0 && offset + length <= source.text().length()) {
            return new Span(source, offset, length);
        }
        return code.stream()
                .filter(token -> token.offset() <= offset && offset <= token.end())
                .reduce((first, second) -> second)
                .map(token -> new Span(source, token.offset(), token.text().length()))
                .orElse(new Span(source, offset, 0));
    }

    public static String title(String replacement) {
        return "Change to " + Wording.quote(replacement);
    }
}
