package org.gaitsmith.internal.dsl.keywords;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.gaitsmith.internal.dsl.editor.Buffers;
import org.gaitsmith.internal.dsl.editor.Completion;
import org.gaitsmith.internal.dsl.parse.Language;
import org.gaitsmith.internal.dsl.parse.SourceParser;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.scope.Glossary;
import org.gaitsmith.internal.dsl.resolve.scope.Index;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.syntax.Property;
import org.gaitsmith.internal.dsl.syntax.Table;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.ModelFiles;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.units.Units;
import org.junit.jupiter.api.Test;

/** Holds the catalogue to the grammar and to the resolver. The format of an entry is in {@link Keywords}. */
class KeywordsTest {
    static final Path CHECKOUT = Path.of(System.getProperty("gaitsmith.checkout"));
    private static final Path FILE = Path.of("example.gait");

    private static List<Keyword> keywords() {
        Grammar grammar = Language.service(IGrammarAccess.class).getGrammar();
        return GrammarUtil.containedKeywords(grammar).stream()
                .filter(keyword -> GrammarUtil.containingParserRule(keyword) != null
                        && Character.isLetter(keyword.getValue().charAt(0))
                        && !ruleOf(keyword).equals("Name"))
                .toList();
    }

    private static String ruleOf(Keyword keyword) {
        return GrammarUtil.containingRule(keyword).getName();
    }

    /** Between them, these use every keyword. */
    private static List<Path> models() throws BadInput {
        List<Path> models =
                new ArrayList<>(ModelFiles.under(CHECKOUT.resolve("examples"), folder -> folder.endsWith("target")));
        models.addAll(ModelFiles.under(CHECKOUT.resolve("cli/src/test/resources/releases"), folder -> false));
        return models;
    }

    @Test
    void everyKeywordOfEveryRuleHasAnEntry() {
        assertThat(keywords().stream()
                        .filter(keyword -> Keywords.find(ruleOf(keyword), "", keyword.getValue(), "")
                                .isEmpty())
                        .map(keyword -> keyword.getValue() + " @ " + ruleOf(keyword)))
                .as("what is missing in dsl/src/main/resources/org/gaitsmith/internal/dsl/keywords")
                .isEmpty();
        assertThat(keywords())
                .hasSizeGreaterThan(300)
                .noneMatch(keyword -> Units.find(keyword.getValue()).isPresent());
    }

    @Test
    void everyEntryIsWholeAndIsWhatHoverShowsOnItsExample() {
        assertThat(Keywords.all()).allSatisfy(entry -> {
            assertThat(entry.meaning()).endsWith(".");
            assertThat(entry.dimensions().isEmpty() || !entry.otherwise().isEmpty())
                    .as("a default")
                    .isTrue();
            int start = entry.place().frame().indexOf("...");
            String text = entry.place().frame().replace("...", entry.example());
            if (entry.form().startsWith("zmp.")) {
                text = text.replaceFirst("motion", "trajectory");
                start += 4;
            }
            assertThat(SourceParser.parseIfSound(new SourceText(FILE, text)))
                    .as(text)
                    .isPresent();
            Index index = ModelReader.read(List.of(FILE), Buffers.NONE.with(FILE, text))
                    .index();
            int from = start;
            assertThat(Pattern.compile("\\w+")
                            .matcher(entry.example())
                            .results()
                            .flatMap(word -> index.describe(FILE, from + word.start()).stream()))
                    .anyMatch(shown -> shown.contains(entry.describe()));
        });
    }

    @Test
    void everyColumnThatATableTakesHasAnEntry() throws BadInput {
        Map<String, Set<String>> offered = new TreeMap<>();
        Set<String> seen = new HashSet<>();
        for (Path model : models()) {
            SourceText source = SourceText.read(model);

            for (Table table : EcoreUtil2.eAllOfType(SourceParser.parse(source).root(), Table.class)) {
                String kind = Glossary.tableOf(table);
                if (seen.add(kind
                        + table.eContainer().eContainer().eClass().getName()
                        + Syntax.text(table.getHeader().getColumns().get(1).getTitle())
                                .replaceAll(".*\\..*", ""))) {
                    int caret = NodeModelUtils.getNode(
                                    table.getHeader().getColumns().get(0))
                            .getOffset();
                    Completion.at(source, caret, Buffers.NONE).stream()
                            .filter(proposal -> proposal.detail().equals("column"))
                            .forEach(proposal -> {
                                assertThat(proposal.documentation())
                                        .as(proposal.label() + " @ " + kind)
                                        .isNotEmpty();
                                offered.computeIfAbsent(kind, absent -> new HashSet<>())
                                        .add(proposal.label());
                            });
                }
            }
        }
        assertThat(offered.keySet()).contains("dh", "joints", "motion", "servos", "sensors", "registers", "motors");
        assertThat(offered.get("sensors")).contains("pin", "scale");
    }

    @Test
    void everyDimensionIsTheOneThatTheResolverReads() throws BadInput {
        Pattern value = Pattern.compile("(?m)^= (?:\\([-\\d.E, ]+\\)|[-\\d.E]+) ?(\\S*)$");
        Set<String> seen = new HashSet<>();
        Set<String> checked = new HashSet<>();
        for (Path model : models()) {
            SourceText source = SourceText.read(model);
            Supplier<Index> index = Suppliers.memoize(
                    () -> ModelReader.read(List.of(model), Buffers.NONE).index());
            for (Property setting :
                    EcoreUtil2.eAllOfType(SourceParser.parse(source).root(), Property.class)) {
                String place = setting.eContainer().eClass().getName() + " " + setting.getKey();
                if (!seen.add(place)) {
                    continue;
                }
                String shown = index.get()
                        .describe(model, NodeModelUtils.getNode(setting).getOffset())
                        .orElseThrow();
                Optional<MatchResult> read = value.matcher(shown).results().findFirst();
                read.ifPresent(unit -> {
                    assertThat(Keywords.all().stream().filter(entry -> shown.startsWith(entry.describe())))
                            .as(shown)
                            .isNotEmpty()
                            .allMatch(entry -> entry.dimensions().contains(Units.dimension(unit.group(1))));
                    checked.add(place);
                });
            }
        }
        assertThat(checked).hasSizeGreaterThan(100);
    }
}
