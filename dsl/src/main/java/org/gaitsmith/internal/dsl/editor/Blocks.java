package org.gaitsmith.internal.dsl.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.gaitsmith.internal.dsl.parse.Language;
import org.gaitsmith.internal.dsl.parse.Lexeme;
import org.gaitsmith.internal.dsl.text.SourceText;

/** The nesting of a text, from its tokens alone, so that it works on any text: folds, brackets and indentation. */
public final class Blocks {
    private static final String INDENT = "    ";

    private final SourceText source;
    private final List<Lexeme> tokens;

    /** Each bracket's partner, by offset and in both directions. */
    private final Map<Integer, Integer> partners = new TreeMap<>();

    /** Lines that can be hidden behind the first of them. They count from 1. */
    public record Fold(int firstLine, int lastLine, boolean isComment) {}

    public Blocks(SourceText source) {
        this.source = source;
        tokens = Language.lex(source.text());
        pair("{", "}");
        pair("(", ")");
    }

    private void pair(String opening, String closing) {
        Deque<Integer> open = new ArrayDeque<>();
        for (Lexeme token : tokens) {
            if (token.is(opening)) {
                open.push(token.offset());
            } else if (token.is(closing) && !open.isEmpty()) {
                partners.put(token.offset(), open.peek());
                partners.put(open.pop(), token.offset());
            }
        }
    }

    /** The offset of the bracket that matches the one at an offset. */
    public Optional<Integer> partner(int offset) {
        return Optional.ofNullable(partners.get(offset));
    }

    /** Blocks and comments of several lines, in the order of their first lines. Of those on one line, the outermost. */
    public List<Fold> folds() {
        Map<Integer, Fold> folds = new TreeMap<>();
        Fold remarks = null;
        int lastCodeLine = 0;
        for (Lexeme token : tokens) {
            int line = source.line(token.offset());
            if (token.is("{") && partners.containsKey(token.offset())) {
                folds.merge(line, new Fold(line, source.line(partners.get(token.offset())), false), Blocks::longer);
            } else if (token.kind() == Lexeme.Kind.COMMENT && line > lastCodeLine) {
                boolean goesOn = remarks != null
                        && remarks.lastLine() == line - 1
                        && token.text().startsWith("//");
                remarks = new Fold(goesOn ? remarks.firstLine() : line, source.line(token.end()), true);
                folds.merge(remarks.firstLine(), remarks, Blocks::longer);
            }
            if (token.isCode()) {
                lastCodeLine = line;
                remarks = null;
            }
        }
        return folds.values().stream()
                .filter(fold -> fold.lastLine() > fold.firstLine())
                .toList();
    }

    private static Fold longer(Fold one, Fold other) {
        return other.lastLine() > one.lastLine() ? other : one;
    }

    /** Whether what is typed at a caret is code, and not part of a comment or of quoted text. */
    public boolean isCode(int caret) {
        return tokens.stream()
                .filter(token -> token.offset() < caret && caret <= token.end())
                .noneMatch(token -> switch (token.kind()) {
                    case COMMENT -> caret < token.end() || token.text().startsWith("//");
                    case STRING -> caret < token.end();
                    case STRAY -> token.text().startsWith("\"") || token.text().startsWith("/*");
                    default -> false;
                });
    }

    /** What the formatter puts before a line that starts at an offset, or before one that closes the block there. */
    public String indentation(int offset, boolean closes) {
        IntPredicate encloses = opening -> partner(opening).orElse(Integer.MAX_VALUE) >= offset;
        Map<String, Long> open = tokens.stream()
                .filter(token -> token.offset() < offset && (token.is("{") || token.is("(")))
                .filter(token -> encloses.test(token.offset()))
                .collect(Collectors.groupingBy(Lexeme::text, Collectors.counting()));
        long depth = open.getOrDefault("{", 0L) + Math.min(1, open.getOrDefault("(", 0L));
        return INDENT.repeat((int) Math.max(0, depth - (closes ? 1 : 0)));
    }
}
