package org.gaitsmith.eclipse.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.internal.dsl.editor.Blocks;
import org.gaitsmith.internal.dsl.editor.Finding;
import org.gaitsmith.internal.dsl.editor.Outline;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.scope.Index;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.generator.GaitCompiler;

/** What is known about one state of an editor's text. */
public record Analysis(
        SourceText source,
        Index index,
        List<Finding> findings,
        Optional<List<Outline>> outline,
        List<Blocks.Fold> folds) {
    static Analysis of(Path file, String text) {
        SourceText source = new SourceText(file, text);
        Reading reading = GaitCompiler.check(List.of(file), Resources.buffers().with(file, text));
        // Here, so that the UI thread finds the index built.
        reading.index().occurrences();
        return new Analysis(
                source,
                reading.index(),
                Finding.in(source, reading.diagnostics()),
                Outline.of(source),
                new Blocks(source).folds());
    }
}
