package org.gaitsmith.lab.internal.view;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.model.Model;

/** A model on disk as it last resolved, and whether one of its files has been saved since. */
final class WatchedModel {
    private final Path file;
    private final Map<Path, String> stamps = new HashMap<>();
    private Map<Path, SourceText> texts = Map.of();
    private Model model;

    WatchedModel(Path file) {
        this.file = file;
    }

    /** Returns the warnings. After an error, the model stays as it was. */
    List<Diagnostic> read() throws BadInput {
        // A file is stamped before it is read, so that no save goes unseen.
        stamps.replaceAll((path, old) -> stamp(path));
        Map<Path, SourceText> read = new HashMap<>();
        Reading reading = GaitCompiler.check(List.of(file), path -> {
            watch(path);
            SourceText text = SourceText.read(path);
            read.put(SourceText.identity(path), text);
            return text;
        });
        reading.files().forEach(this::watch);
        model = reading.model().orElseThrow(() -> new BadInput(reading.diagnostics()));
        texts = read;
        model.robots().stream()
                .flatMap(robot -> robot.tree().links().stream())
                .flatMap(link -> link.visuals().stream())
                .forEach(visual -> watch(visual.file()));
        return reading.diagnostics();
    }

    private void watch(Path path) {
        stamps.computeIfAbsent(path, WatchedModel::stamp);
    }

    /** The key tells of a file that an editor has put in the place of another. */
    private static String stamp(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException missing) {
            return "";
        }
    }

    boolean hasChanged() {
        return stamps.entrySet().stream().anyMatch(entry -> !entry.getValue().equals(stamp(entry.getKey())));
    }

    Path file() {
        return file;
    }

    Model model() {
        return model;
    }

    /** Whether a word may be declared in the model. */
    boolean mentions(String word) {
        Pattern whole = Pattern.compile("\\b" + Pattern.quote(word) + "\\b");
        return texts.values().stream()
                .anyMatch(source -> whole.matcher(source.text()).find());
    }

    /** The text that one of the model's files had when it was read. */
    SourceText textOf(Path path) {
        return texts.get(SourceText.identity(path));
    }
}
