package org.gaitsmith.internal.dsl.resolve.scope;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.gaitsmith.internal.dsl.NameConverters;
import org.gaitsmith.internal.dsl.parse.ParsedFile;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.syntax.JointDecl;
import org.gaitsmith.internal.dsl.syntax.LimbDecl;
import org.gaitsmith.internal.dsl.syntax.Property;
import org.gaitsmith.internal.dsl.syntax.RobotDecl;
import org.gaitsmith.internal.dsl.syntax.Row;
import org.gaitsmith.internal.dsl.syntax.SyntaxPackage;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Span;
import org.gaitsmith.internal.model.Robot;

/** What stands where in the files of a reading, whether or not they have errors. */
public final class Index {
    /** A name that no model declares. Where a model uses it, {@link #candidates} has what could stand there. */
    public static final String PROBE = "gaitsmith_probe";

    private final Problems problems;
    private final Notes notes;
    private List<Mention> mentions;

    /** A word that names a declaration, and the name in that declaration, which is a mention of itself. */
    public record Occurrence(Span word, Span declaration) {
        /** Without quotes. */
        public String name() {
            return NameConverters.unquoted(word.text());
        }
    }

    /** A robot, and those of its links that some text describes. */
    public record Focus(Robot robot, BitSet links) {}

    private record Mention(Span word, EObject declaration) {}

    public Index(Problems problems) {
        this.problems = problems;
        this.notes = problems.notes();
    }

    /** The text that was read for a file, unless it was too broken to leave a tree. */
    public Optional<SourceText> source(Path file) {
        Path wanted = SourceText.identity(file);
        return problems.files().stream()
                .map(ParsedFile::source)
                .filter(source -> SourceText.identity(source.file()).equals(wanted))
                .findFirst();
    }

    /** Names, each with its kind. */
    public Map<String, String> candidates() {
        return notes.candidates();
    }

    public List<Occurrence> occurrences() {
        return mentions().stream().map(this::occurrence).toList();
    }

    /** The word at a place, if it names something. */
    public Optional<Occurrence> occurrenceAt(Path file, int caret) {
        return source(file).flatMap(source -> mentionAt(source, caret)).map(this::occurrence);
    }

    /** The words of one file that name what the one at a place does. */
    public List<Occurrence> occurrencesIn(Path file, int caret) {
        return occurrenceAt(file, caret).stream()
                .flatMap(named -> mentions().stream()
                        .filter(mention ->
                                mention.word().source() == named.word().source())
                        .map(this::occurrence)
                        .filter(each -> each.declaration().equals(named.declaration())))
                .distinct()
                .sorted(Comparator.comparingInt(each -> each.word().offset()))
                .toList();
    }

    private Occurrence occurrence(Mention mention) {
        return new Occurrence(
                mention.word(),
                problems.span(notes.overrides.getOrDefault(mention.declaration(), mention.declaration())));
    }

    /** Plain paragraphs about the name or keyword at a place, and about the value around it. */
    public Optional<String> describe(Path file, int caret) {
        return source(file)
                .map(source -> String.join("\n\n", describe(source, caret)))
                .filter(text -> !text.isEmpty());
    }

    private List<String> describe(SourceText source, int caret) {
        List<String> paragraphs = new ArrayList<>();
        Optional<EObject> named = mentionAt(source, caret).map(Mention::declaration);
        named.ifPresent(declaration -> {
            paragraphs.add(
                    Syntax.kind(declaration) + " " + problems.span(declaration).text());
            paragraphs.add(Syntax.documentation(declaration));
            paragraphs.addAll(factsOf(declaration));
        });
        problems.files().stream()
                .filter(file -> file.source() == source && named.isEmpty())
                .forEach(file -> Glossary.describe(file, caret).ifPresent(paragraphs::add));
        notes.facts.keySet().stream()
                .filter(subject -> subject instanceof Expr && !Inherited.is(subject) && !Syntax.isDeclaration(subject))
                .filter(value -> problems.extent(value.eContainer() instanceof Property key ? key : value)
                        .touches(source, caret))
                .findFirst()
                .ifPresent(value -> paragraphs.addAll(factsOf(value)));
        return paragraphs.stream().filter(text -> !text.isEmpty()).distinct().toList();
    }

    /** The robot that the text at a place is about, or else the file's first, or else the first imported one. */
    public Optional<Focus> focus(Path file, int caret) {
        return source(file).flatMap(source -> focus(source, caret));
    }

    private Optional<Focus> focus(SourceText source, int caret) {
        Optional<EObject> described = mentionAt(source, caret)
                .map(Mention::declaration)
                .map(named -> named instanceof JointDecl ? named.eContainer() : named)
                .filter(notes.links::containsKey)
                .or(() -> shapeAt(source, caret));
        Optional<EObject> robot = described
                .<EObject>map(part -> EcoreUtil2.getContainerOfType(part, RobotDecl.class))
                .filter(notes.robots::containsKey)
                .or(() -> notes.robots.keySet().stream()
                        .min(Comparator.comparing(
                                        (EObject each) -> !problems.extent(each).touches(source, caret))
                                .thenComparing(each -> problems.fileOf(each).source() != source)));
        return robot.map(declaration -> new Focus(
                notes.robots.get(declaration), described.map(notes.links::get).orElseGet(BitSet::new)));
    }

    private Optional<EObject> shapeAt(SourceText source, int caret) {
        Optional<EObject> innermost = notes.links.keySet().stream()
                .filter(place -> problems.extent(rowOf(place)).touches(source, caret))
                .min(Comparator.comparingInt(
                        place -> problems.extent(rowOf(place)).length()));
        Optional<EObject> namedByRow = notes.references.entrySet().stream()
                .filter(entry -> rowOf(entry.getKey()) instanceof Row row
                        && problems.extent(row).touches(source, caret))
                .map(entry -> entry.getValue().own())
                .filter(notes.links::containsKey)
                .findFirst();
        return innermost
                .filter(place -> !(place instanceof LimbDecl))
                .or(() -> namedByRow)
                .or(() -> innermost);
    }

    private static EObject rowOf(EObject place) {
        return Objects.requireNonNullElse(EcoreUtil2.getContainerOfType(place, Row.class), place);
    }

    private List<String> factsOf(EObject subject) {
        return notes.facts.getOrDefault(subject, List.of()).stream()
                .map(Supplier::get)
                .toList();
    }

    private Optional<Mention> mentionAt(SourceText source, int caret) {
        return mentions().stream()
                .filter(mention -> mention.word().touches(source, caret))
                .findFirst();
    }

    private synchronized List<Mention> mentions() {
        if (mentions == null) {
            mentions = new ArrayList<>();
            for (ParsedFile file : problems.files()) {
                file.root().eAllContents().forEachRemaining(each -> {
                    if (Syntax.isDeclaration(each) && !Inherited.is(each)) {
                        mentions.add(new Mention(problems.span(each), each));
                    }
                });
            }
            notes.references.forEach(this::mention);
        }
        return mentions;
    }

    /** In "leg.knee" each word names its own declaration. A name from a URDF may have dots of its own. */
    private void mention(DottedName name, Referent referent) {
        if (Inherited.is(name)) {
            return;
        }
        SourceText source = problems.fileOf(name).source();
        List<Span> words =
                NodeModelUtils.findNodesForFeature(name, SyntaxPackage.Literals.DOTTED_NAME__SEGMENTS).stream()
                        .map(node -> new Span(source, node.getOffset(), node.getLength()))
                        .toList();
        int own = 0;
        if (referent.limb() != null && words.size() > 1) {
            mentions.add(new Mention(words.get(own++), referent.limb()));
        }
        if (referent.own() != null) {
            int length = words.get(words.size() - 1).end() - words.get(own).offset();
            mentions.add(
                    new Mention(new Span(source, words.get(own).offset(), length), Inherited.origin(referent.own())));
        }
    }
}
