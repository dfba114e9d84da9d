package org.gaitsmith.internal.dsl.parse;

import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.parser.IParser;
import org.gaitsmith.internal.dsl.ide.GaitIdeSetup;
import org.gaitsmith.internal.dsl.keywords.Entry;
import org.gaitsmith.internal.dsl.keywords.Keywords;
import org.gaitsmith.internal.dsl.text.Wording;

/**
 * What the grammar allows after some text, found by the parser that also serves completion.
 *
 * @param rules for each keyword, the grammar's rules that have it here
 */
public record Expectations(String prefix, SortedMap<String, List<String>> rules) {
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
        SortedMap<String, List<String>> rules = new TreeMap<>();
        for (AbstractElement element : elements) {
            if (element instanceof Keyword keyword && !isPartOfValue(keyword)) {
                rules.computeIfAbsent(keyword.getValue(), absent -> new ArrayList<>())
                        .add(GrammarUtil.containingRule(keyword).getName());
            }
        }
        return new Expectations(prefix, rules);
    }

    public Set<String> keywords() {
        return rules.keySet();
    }

    /** What a keyword would mean here. */
    public Optional<Entry> entry(String keyword) {
        String text = prefix.stripTrailing();
        int start = text.length();
        while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
            start--;
        }
        String before = text.substring(start);
        return rules.getOrDefault(keyword, List.of()).stream()
                .flatMap(rule -> Keywords.find(rule, before, keyword, "").stream())
                .findFirst();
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
        keywords().stream()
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
