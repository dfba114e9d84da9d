package org.gaitsmith.internal.dsl.parse;

import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.parser.IParser;
import org.gaitsmith.internal.dsl.ide.GaitIdeSetup;
import org.gaitsmith.internal.dsl.text.Wording;

/** What the grammar allows after some text, found by the parser that also serves completion. */
public record Expectations(String prefix, Set<String> keywords) {
    private static final Set<String> OPERATOR_RULES = Set.of("AddOperator", "MultiplyOperator", "Exponent", "Name");

    private static final class Started {
        static final Injector INJECTOR = start();

        private static Injector start() {
            // The grammar loads only once EMF knows the language.
            Language.service(IParser.class);
            return Language.withOwnLoader(() -> new GaitIdeSetup().createInjector());
        }

        static <T> T service(Class<T> type) {
            return Language.withOwnLoader(() -> INJECTOR.getInstance(type));
        }
    }

    public static Expectations after(String prefix) {
        List<AbstractElement> elements = new ArrayList<>();
        Started.service(FollowElementComputer.class)
                .computeFollowElements(
                        Started.service(IContentAssistParser.class).getFollowElements(prefix + "\n", true),
                        elements::add);
        Set<String> keywords = new TreeSet<>();
        for (AbstractElement element : elements) {
            if (element instanceof Keyword keyword && !isPartOfValue(keyword)) {
                keywords.add(keyword.getValue());
            }
        }
        return new Expectations(prefix, keywords);
    }

    private static boolean isPartOfValue(Keyword keyword) {
        String rule = GrammarUtil.containingRule(keyword).getName();
        return OPERATOR_RULES.contains(rule)
                || keyword.getValue().equals(".")
                || rule.equals("Primary") && keyword.getValue().equals("(");
    }

    /** Such as "a value, 'mass' or '}'". */
    String describe() {
        List<String> items = new ArrayList<>();
        boolean name = accepts("\"name\"");
        if (accepts("1")) {
            items.add(name ? "a value" : "a number");
        } else if (name) {
            items.add(prefix.strip().endsWith("import") ? "a quoted file name" : "a name");
        }
        keywords.stream()
                .sorted(Comparator.comparing(keyword -> !Character.isLetter(keyword.charAt(0))))
                .map(Wording::quote)
                .forEach(items::add);
        return items.isEmpty() ? "something else" : Wording.either(items);
    }

    private boolean accepts(String token) {
        return canContinue(prefix + "\n" + token);
    }

    /** Whether some text has no syntax error before its end. */
    public static boolean canContinue(String text) {
        int error = ErrorOffsets.first(Language.parse(text));
        // Where the parser needs the next token to choose, it blames the keyword before the end.
        return error >= text.length()
                || after(text.substring(0, error))
                        .keywords()
                        .contains(text.substring(error).strip());
    }
}
