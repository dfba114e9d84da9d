package org.gaitsmith.internal.dsl.editor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.scope.Index;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Span;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.model.Location;

/** Go to definition, find references and rename, across the models of a project. */
public final class Navigation {
    private final List<Path> models;
    private final Buffers buffers;

    public Navigation(List<Path> models, Buffers buffers) {
        this.models = List.copyOf(models);
        this.buffers = buffers;
    }

    /** Every word that names what the one at a place does, its declaration included. */
    public List<Index.Occurrence> references(Path file, int caret) {
        return references(read(file, caret).index(), file, caret);
    }

    private static List<Index.Occurrence> references(Index index, Path file, int caret) {
        return index.occurrenceAt(file, caret).stream()
                .flatMap(named -> index.occurrences().stream()
                        .filter(each -> each.declaration().equals(named.declaration())))
                .filter(each -> !each.word().source().isDerived() || each.word().equals(each.declaration()))
                .distinct()
                .sorted(Comparator.comparing(
                                (Index.Occurrence each) -> each.word().source().file())
                        .thenComparingInt(each -> each.word().offset()))
                .toList();
    }

    /**
     * The words to replace by {@code Spelling.name(name)}.
     *
     * @throws BadInput if the models would not mean the same afterwards
     */
    public List<Span> rename(Path file, int caret, String name) throws BadInput {
        Reading before = read(file, caret);
        List<Index.Occurrence> found = references(before.index(), file, caret);
        Location place = buffers.read(file).locate(caret);
        if (found.isEmpty()) {
            throw new BadInput(place, "there is no declared name here; put the caret on one");
        }
        if (found.get(0).declaration().source().isDerived()) {
            throw new BadInput(
                    place, "this is named in " + found.get(0).declaration().first() + "; rename it there");
        }
        refuseErrors(before, place, "an error may hide a use of this name; correct it first: ");
        List<Span> words = found.stream().map(Index.Occurrence::word).toList();
        Buffers changed = buffers;
        for (SourceText source : words.stream().map(Span::source).distinct().toList()) {
            StringBuilder text = new StringBuilder(source.text());
            words.stream()
                    .filter(word -> word.source() == source)
                    .sorted(Comparator.comparingInt(Span::offset).reversed())
                    .forEach(word -> text.replace(word.offset(), word.end(), Spelling.name(name)));
            changed = changed.with(source.file(), text.toString());
        }
        List<Path> files = before.files().stream()
                .filter(path -> before.index()
                        .source(path)
                        .filter(text -> !text.isDerived())
                        .isPresent())
                .toList();
        refuseErrors(ModelReader.read(files, changed), place, "this name would cause an error: ");
        return words;
    }

    private static void refuseErrors(Reading reading, Location place, String reason) throws BadInput {
        Optional<Diagnostic> error =
                reading.diagnostics().stream().filter(Diagnostic::isError).findFirst();
        if (error.isPresent()) {
            throw new BadInput(place, reason + error.get());
        }
    }

    /** Reads the file, and the models that spell the word at the caret anywhere. */
    private Reading read(Path file, int caret) {
        Reading alone = ModelReader.read(List.of(file), buffers);
        return alone.index()
                .occurrenceAt(file, caret)
                .map(named -> named.word().text().replace("\"", ""))
                .map(word -> Stream.concat(Stream.of(file), models.stream().filter(model -> spells(model, word))))
                .map(files -> ModelReader.read(files.toList(), buffers))
                .orElse(alone);
    }

    private boolean spells(Path model, String word) {
        try {
            return buffers.read(model).text().contains(word);
        } catch (BadInput unreadable) {
            return false;
        }
    }
}
