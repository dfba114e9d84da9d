package org.gaitsmith.internal.dsl.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaitsmith.internal.dsl.keywords.Entry;
import org.gaitsmith.internal.dsl.keywords.Keywords;
import org.gaitsmith.internal.dsl.parse.Expectations;
import org.gaitsmith.internal.dsl.parse.Language;
import org.gaitsmith.internal.dsl.parse.Lexeme;
import org.gaitsmith.internal.dsl.parse.ParsedFile;
import org.gaitsmith.internal.dsl.parse.SourceParser;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.scope.Glossary;
import org.gaitsmith.internal.dsl.resolve.scope.Index;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Spelling;

/**
 * Proposes what can stand at the caret. Keywords come from Xtext's completion parser. For names, the model is resolved
 * with a probe at the caret, so the proposals are exactly what the compiler would accept there.
 */
public final class Completion {
    /** Ways to finish a statement that is typed as far as the probe. */
    private static final List<String> ENDINGS = List.of(
            "", " { }", " every 1 s { }", " |", " = 0", " < 0", " 1", " to x", ")", " by 1", ": x", " 1 { }", " | }");

    /** Parsing a text that has other errors too is slow, so only the likeliest endings are tried on it. */
    private static final int MOST_RECOVERIES = 4;

    private static final Set<String> DECLARATIONS =
            Expectations.after("const c = 1 m\nrobot r {}").keywords();

    private final SourceText source;
    private final String text;
    private final int caret;
    private final List<Lexeme> code;
    private int start;
    private int end;

    private Completion(SourceText source, List<Lexeme> tokens, int caret) {
        this.source = source;
        this.text = source.text();
        this.caret = caret;
        this.code = tokens.stream().filter(Lexeme::isCode).toList();
        start = caret;
        end = caret;
        for (int index = code.size() - 1; index >= 0; index--) {
            Lexeme token = code.get(index);
            boolean partOfName = token.kind() == Lexeme.Kind.WORD || token.is(".");
            if (partOfName && token.offset() <= start && start <= token.end()) {
                start = token.offset();
                end = Math.max(end, token.end());
            }
        }
    }

    public static List<Proposal> at(SourceText source, int caret, Buffers buffers) {
        List<Lexeme> tokens = Language.lex(source.text());
        boolean inLiteral = tokens.stream()
                .filter(token -> token.offset() < caret && caret <= token.end())
                .anyMatch(token -> switch (token.kind()) {
                    case COMMENT -> caret < token.end() || token.text().startsWith("//");
                    case STRING, NUMBER, STRAY -> true;
                    default -> false;
                });
        return inLiteral ? List.of() : new Completion(source, tokens, caret).proposals(buffers);
    }

    private List<Proposal> proposals(Buffers buffers) {
        Optional<ParsedFile> probed = probed();
        List<Proposal> proposals = new ArrayList<>();
        Optional<String> table = probed.flatMap(parsed -> Glossary.tableAt(parsed, start));
        probed.ifPresent(parsed -> ModelReader.read(
                        List.of(source.file()),
                        buffers.with(source.file(), parsed.source().text()))
                .index()
                .candidates()
                .forEach((name, kind) -> proposals.add(new Proposal(
                        kind.equals("unit") ? Proposal.Kind.UNIT : Proposal.Kind.NAME,
                        name,
                        kind,
                        table.flatMap(keyword -> Keywords.column(keyword, name))
                                .map(Entry::describe)
                                .orElse(""),
                        kind.equals("unit") ? name : Spelling.path(name),
                        start))));
        // With a broken statement blanked before it, the probe may seem to be the unit of an earlier one.
        int previous = code.stream()
                .mapToInt(Lexeme::offset)
                .filter(offset -> offset < start)
                .max()
                .orElse(-1);
        if (probed.stream()
                .flatMap(parsed -> parsed.skipped().stream())
                .anyMatch(token -> token.offset() == previous)) {
            proposals.removeIf(proposal -> proposal.detail().equals("unit"));
        }
        Optional<Expectations> expected = expectations(probed);
        Set<String> keywords = expected.map(Expectations::keywords).orElse(Set.of());
        keywords.stream()
                .filter(word -> Character.isLetter(word.charAt(0)))
                .forEach(word -> proposals.add(new Proposal(
                        Proposal.Kind.KEYWORD,
                        word,
                        "keyword",
                        expected.flatMap(here -> here.entry(word))
                                .map(Entry::describe)
                                .orElse(""),
                        word,
                        start)));
        Templates.ALL.stream()
                .filter(template -> keywords.contains(template.keyword()))
                .forEach(template -> proposals.add(new Proposal(
                        Proposal.Kind.TEMPLATE, template.label(), "template", "", template.text(), start)));

        return proposals.stream()
                .filter(each -> each.matches(text.substring(start, caret)))
                .sorted(Comparator.comparing(Proposal::kind))
                .toList();
    }

    /** The text with the probe for the word at the caret, finished so that the probe's statement parses. */
    private Optional<ParsedFile> probed() {
        long open = code.stream().filter(token -> token.is("{")).count()
                - code.stream().filter(token -> token.is("}")).count();
        String before = text.substring(0, start) + Index.PROBE;
        String after = text.substring(end) + "\n}".repeat((int) Math.max(0, open));
        return ENDINGS.stream()
                .flatMap(ending ->
                        SourceParser.parseIfSound(new SourceText(source.file(), before + ending + after)).stream())
                .findFirst()
                .or(() -> ENDINGS.stream()
                        .limit(MOST_RECOVERIES)
                        .flatMap(ending -> recovered(before + ending + after).stream())
                        .filter(parsed -> parsed.skipped().stream().noneMatch(token -> token.is(Index.PROBE)))
                        .findFirst());
    }

    private Optional<ParsedFile> recovered(String changed) {
        try {
            return Optional.of(SourceParser.parse(new SourceText(source.file(), changed)));
        } catch (BadInput broken) {
            return Optional.empty();
        }
    }

    /** Only the declaration around the caret matters, less its broken statements on earlier lines. */
    private Optional<Expectations> expectations(Optional<ParsedFile> probed) {
        int from = 0;
        int depth = 0;
        int line = 0;
        for (Lexeme token : code) {
            if (token.offset() < start) {
                boolean startsLine = source.line(token.offset()) > line;
                from = depth == 0 && startsLine && DECLARATIONS.contains(token.text()) ? token.offset() : from;
                depth = Math.max(0, depth + (token.is("{") ? 1 : token.is("}") ? -1 : 0));
                line = source.line(token.offset());
            }
        }
        if (Expectations.canContinue(text.substring(from, start))) {
            return Optional.of(Expectations.after(text.substring(from, start)));
        }
        char[] prefix = text.substring(0, start).toCharArray();
        probed.or(() -> recovered(text)).stream()
                .flatMap(parsed -> parsed.skipped().stream())
                .filter(token -> token.end() <= start && source.line(token.offset()) < source.line(start))
                .forEach(token -> Arrays.fill(prefix, token.offset(), token.end(), ' '));
        String mended = new String(prefix).substring(from);
        return Expectations.canContinue(mended) ? Optional.of(Expectations.after(mended)) : Optional.empty();
    }
}
