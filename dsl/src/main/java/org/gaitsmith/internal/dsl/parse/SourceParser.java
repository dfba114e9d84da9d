package org.gaitsmith.internal.dsl.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.parser.IParseResult;
import org.gaitsmith.internal.dsl.syntax.GaitFile;
import org.gaitsmith.internal.dsl.syntax.SyntaxFactory;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.SourceText;

/**
 * Parses a file and finds all its syntax errors. ANTLR's own recovery gives up on most of a file, so this class blanks
 * each broken statement and parses again. The tree that remains is whole and can be checked for every other error.
 */
public final class SourceParser {
    private static final int MOST_ERRORS = 50;
    private static final int CHARACTER_BUDGET = 2 * InputLimits.FILE_BYTES;

    private final SourceText source;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Lexeme> skipped = new ArrayList<>();
    private List<Lexeme> code;
    private String text;

    private SourceParser(SourceText source) {
        this.source = source;
        this.text = source.text();
        this.code = Language.lex(text).stream().filter(Lexeme::isCode).toList();
    }

    /** Fails if the file is too broken to leave a tree. */
    public static ParsedFile parse(SourceText source) throws BadInput {
        SourceParser parser = new SourceParser(source);
        parser.refuseExtremes();
        return parser.recover();
    }

    /** Empty for any syntax error, without the cost of explaining it. */
    public static Optional<ParsedFile> parseIfSound(SourceText source) {
        try {
            new SourceParser(source).refuseExtremes();
        } catch (BadInput tooDeep) {
            return Optional.empty();
        }
        IParseResult result = Language.parse(source.text());
        return result.hasSyntaxErrors()
                ? Optional.empty()
                : Optional.of(new ParsedFile(source, (GaitFile) result.getRootASTElement(), List.of(), List.of()));
    }

    private void refuseExtremes() throws BadInput {
        int depth = 0;
        for (Lexeme token : code) {
            depth = token.is("(") ? depth + 1 : token.is(")") ? Math.max(0, depth - 1) : depth;
            if (depth > InputLimits.NESTING) {
                throw new BadInput(
                        source.locate(token.offset()),
                        "parentheses nest deeper than the limit of " + InputLimits.NESTING
                                + "; name parts of the expression as constants");
            }
        }
    }

    private ParsedFile recover() throws BadInput {
        long attempts = Math.min(MOST_ERRORS, CHARACTER_BUDGET / (text.length() + 1L));
        while (true) {
            IParseResult result = Language.parse(text);
            int failure = firstFailure(result, code);
            if (failure < 0) {
                GaitFile root = (GaitFile) result.getRootASTElement();
                return new ParsedFile(
                        source, root != null ? root : SyntaxFactory.eINSTANCE.createGaitFile(), errors, skipped);
            }
            Statements.Span broken = explain(failure);
            if (errors.size() >= attempts) {
                errors.add(Diagnostic.error(
                        errors.get(errors.size() - 1).location(),
                        "the rest of the file is not checked; correct the errors so far"));
                throw new BadInput(errors);
            }
            skipped.addAll(code.subList(broken.first(), broken.last() + 1));
            text = blanked(broken);
            code = without(broken);
        }
    }

    /** Records the error at a token, and says which tokens to leave out. */
    private Statements.Span explain(int failure) throws BadInput {
        Statements statements = new Statements(source, code);
        SyntaxMessages messages = new SyntaxMessages(source, text, code);
        Optional<Lexeme> unclosed = statements.unclosedBrace();
        boolean atEnd = failure == code.size();
        boolean stray = !atEnd && code.get(failure).kind() == Lexeme.Kind.STRAY;
        if (stray && code.get(failure).text().startsWith("/*")) {
            throw giveUp(messages.unexpected(failure));
        }
        if (unclosed.isPresent() && !stray) {
            if (!atEnd) {
                messages.misspeltKeyword(failure).ifPresent(errors::add);
            }
            throw giveUp(messages.unclosed(unclosed.get()));
        }
        if (atEnd || !stray && previousStatementStopsShort(failure, statements)) {
            errors.add(messages.unfinished(failure - 1));
            return statements.around(failure - 1);
        }
        errors.add(messages.unexpected(failure));
        Statements.Span broken = statements.around(failure);
        boolean swallowedBrace = stray && code.get(failure).text().matches("(?s).*[{}].*");
        if (broken.last() < broken.first() || swallowedBrace) {
            throw new BadInput(errors);
        }
        return broken;
    }

    private boolean previousStatementStopsShort(int failure, Statements statements) {
        boolean closes = code.get(failure).is("}");
        if (failure == 0 || statements.isBrace(failure - 1) || !closes && !statements.startsLine(failure)) {
            return false;
        }
        Statements.Span previous = statements.around(failure - 1);
        if (closes || previous.last() >= failure) {
            return closes;
        }
        List<Lexeme> rest = without(previous);
        int next = firstFailure(Language.parse(blanked(previous)), rest);
        return next < 0
                || next == rest.size()
                || rest.get(next).offset() > code.get(failure).offset();
    }

    /** The index of the first token that the parser rejects, their count for the end of the file, or -1. */
    private static int firstFailure(IParseResult result, List<Lexeme> tokens) {
        int offset = ErrorOffsets.first(result);
        if (offset == ErrorOffsets.NONE) {
            return -1;
        }
        int index = 0;
        while (index < tokens.size() && tokens.get(index).end() <= offset) {
            index++;
        }
        return index;
    }

    private BadInput giveUp(Diagnostic last) {
        errors.add(last);
        return new BadInput(errors);
    }

    private String blanked(Statements.Span span) {
        char[] characters = text.toCharArray();
        Arrays.fill(
                characters,
                code.get(span.first()).offset(),
                code.get(span.last()).end(),
                ' ');
        return new String(characters);
    }

    private List<Lexeme> without(Statements.Span span) {
        List<Lexeme> rest = new ArrayList<>(code);
        rest.subList(span.first(), span.last() + 1).clear();
        return rest;
    }
}
