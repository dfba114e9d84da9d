package org.gaitsmith.internal.dsl.parse;

import com.google.inject.Injector;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.gaitsmith.internal.dsl.GaitStandaloneSetup;
import org.gaitsmith.internal.dsl.parser.antlr.internal.InternalGaitLexer;

/** Xtext's lexer and parser for the language, started once. */
public final class Language {
    private Language() {}

    private static final class Started {
        static final Injector INJECTOR =
                withOwnLoader(() -> new GaitStandaloneSetup().createInjectorAndDoEMFRegistration());
    }

    public static <T> T service(Class<T> type) {
        return withOwnLoader(() -> Started.INJECTOR.getInstance(type));
    }

    /** EMF keeps a registry for each context class loader, and in Eclipse that differs from thread to thread. */
    static <T> T withOwnLoader(Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Language.class.getClassLoader());
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    static IParseResult parse(String text) {
        return service(IParser.class).parse(new StringReader(text));
    }

    /** Splits any text, leaving out no character. */
    public static List<Lexeme> lex(String text) {
        InternalGaitLexer lexer = new InternalGaitLexer(new ANTLRStringStream(text));
        List<Lexeme> lexemes = new ArrayList<>();
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            CommonToken placed = (CommonToken) token;
            String spelling =
                    text.substring(placed.getStartIndex(), Math.min(text.length(), placed.getStopIndex() + 1));
            lexemes.add(new Lexeme(kind(token.getType(), spelling), spelling, placed.getStartIndex()));
        }
        return lexemes;
    }

    public static boolean isKeyword(String word) {
        return new InternalGaitLexer(new ANTLRStringStream(word)).nextToken().getType() != InternalGaitLexer.RULE_ID;
    }

    private static Lexeme.Kind kind(int type, String spelling) {
        return switch (type) {
            case InternalGaitLexer.RULE_WS -> Lexeme.Kind.SPACE;
            case InternalGaitLexer.RULE_ML_COMMENT, InternalGaitLexer.RULE_SL_COMMENT -> Lexeme.Kind.COMMENT;
            case InternalGaitLexer.RULE_NUMBER -> Lexeme.Kind.NUMBER;
            case InternalGaitLexer.RULE_STRING -> Lexeme.Kind.STRING;
            case InternalGaitLexer.RULE_ID -> Lexeme.Kind.WORD;
            case InternalGaitLexer.RULE_ANY_OTHER, Token.INVALID_TOKEN_TYPE -> Lexeme.Kind.STRAY;
            default -> Character.isLetter(spelling.charAt(0)) ? Lexeme.Kind.WORD : Lexeme.Kind.SYMBOL;
        };
    }
}
