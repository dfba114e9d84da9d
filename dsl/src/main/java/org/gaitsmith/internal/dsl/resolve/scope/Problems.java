package org.gaitsmith.internal.dsl.resolve.scope;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.gaitsmith.internal.dsl.parse.ParsedFile;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Span;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Location;

/** Collects diagnostics and places them in their files. */
public final class Problems {
    /** Searching for near names takes time in proportion to the model, so a flood of errors goes without. */
    private static final int MOST_SUGGESTIONS = 200;

    private final Map<EObject, ParsedFile> files = new LinkedHashMap<>();
    private final Set<String> skippedWords = new HashSet<>();
    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private final Notes notes = new Notes();
    private int errors;
    private boolean importsSound = true;

    public void register(ParsedFile file) {
        files.put(file.root(), file);
        notes.probed |= file.source().text().contains(Index.PROBE);
        file.errors().forEach(this::add);
        file.skipped().forEach(token -> skippedWords.add(token.text().replace("\"", "")));
    }

    public void add(Diagnostic diagnostic) {
        found.add(diagnostic);
        errors += diagnostic.isError() ? 1 : 0;
    }

    public Notes notes() {
        return notes;
    }

    Collection<ParsedFile> files() {
        return files.values();
    }

    public void error(EObject subject, String message) {
        error(subject, message, List.of());
    }

    /** Each replacement is text to put in the subject's place. */
    public void error(EObject subject, String message, List<String> replacements) {
        add(Diagnostic.error(
                span(subject), source(subject) + message, Inherited.is(subject) ? List.of() : replacements));
    }

    /** Reports a condition that fails. */
    public boolean require(boolean condition, EObject subject, String otherwise) {
        if (!condition) {
            error(subject, otherwise);
        }
        return condition;
    }

    /** Reports a word that is none of a fixed list. */
    public void misspelt(EObject subject, String kind, String name, Collection<String> known) {
        notes.lookedFor(name, kind, known);
        error(
                subject,
                Wording.unknown(kind, name, known),
                Wording.nearest(name, known).map(Spelling::path).stream().toList());
    }

    public void warning(EObject subject, String message) {
        add(Diagnostic.warning(locate(subject), source(subject) + message));
    }

    /** Starts a message about what a declaration has from one that it is like. */
    private String source(EObject subject) {
        return Inherited.is(subject)
                ? "as inherited from " + seenFrom(subject, Inherited.origin(subject), "line ", "") + ", "
                : "";
    }

    private String seenFrom(EObject here, EObject there, String inSameFile, String inOther) {
        Location place = locate(there);
        return place.file().equals(locate(here).file()) ? inSameFile + place.line() : inOther + place;
    }

    /** Reports that a block lacks something, unless a syntax error has hidden part of the block. */
    public void missing(EObject block, String message) {
        if (isWhole(block)) {
            error(block, message);
        }
    }

    /** Reports a name that refers to nothing, unless a syntax error has hidden its declaration. */
    public void unknown(EObject subject, String kind, String name, Collection<String> known) {
        if (Stream.of(name.split("\\.")).anyMatch(skippedWords::contains)) {
            errors++;
        } else if (errors < MOST_SUGGESTIONS) {
            misspelt(subject, kind, name, known);
        } else {
            error(subject, "unknown " + kind + " " + Wording.quote(name) + "; check its spelling");
        }
    }

    /** Says whether the file now being resolved got all its imports. */
    public void setImportsSound(boolean sound) {
        importsSound = sound;
    }

    /** Reports an unknown name that an import could declare, unless an import has failed. */
    public void unknownImportable(EObject subject, String kind, String name, Collection<String> known) {
        if (importsSound) {
            unknown(subject, kind, name, known);
        } else {
            errors++;
        }
    }

    void duplicate(EObject second, EObject first, String name) {
        String place = seenFrom(second, first, "on line ", "at ");
        error(second, Wording.quote(name) + " is already declared " + place + "; rename one of them");
    }

    /** The first of what may be written only once. */
    public <T extends EObject> Optional<T> single(List<T> written, String what) {
        written.stream().skip(1).forEach(extra -> error(extra, what + " is given twice; remove one"));
        return written.stream().findFirst();
    }

    public void checkName(EObject subject, String name) {
        if (name.isBlank()) {
            error(subject, "a name cannot be blank; write something between the quotes");
        } else if (name.length() > InputLimits.NAME_LENGTH) {
            error(subject, "the name is longer than the limit of " + InputLimits.NAME_LENGTH + "; shorten it");
        }
    }

    /** Grows with each error, so a caller can tell whether a step went well. */
    public int errorCount() {
        return errors;
    }

    public boolean isWhole(EObject block) {
        INode node = NodeModelUtils.getNode(Inherited.place(block));
        return fileOf(block).skipped().stream()
                .noneMatch(token -> token.offset() >= node.getOffset() && token.offset() < node.getEndOffset());
    }

    /** A declaration is placed at its name, anything else at its start. */
    public Location locate(EObject subject) {
        return span(subject).first();
    }

    public Span span(EObject subject) {
        return Syntax.span(subject, fileOf(subject).source());
    }

    Span extent(EObject subject) {
        return Syntax.extent(subject, fileOf(subject).source());
    }

    public ParsedFile fileOf(EObject subject) {
        return files.get(EcoreUtil.getRootContainer(subject));
    }

    public List<Diagnostic> inOrder() {
        return found.stream()
                .sorted(Comparator.comparing(
                        Diagnostic::location,
                        Comparator.comparing(Location::file)
                                .thenComparingInt(Location::line)
                                .thenComparingInt(Location::column)))
                .toList();
    }
}
