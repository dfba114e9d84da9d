package org.gaitsmith.eclipse.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.gaitsmith.internal.dsl.editor.Blocks;
import org.gaitsmith.internal.dsl.text.SourceText;

/** Keeps the editor's folds up to date. One that still covers the same text stays as the user left it. */
record Folding(ProjectionViewer viewer) {
    void show(Analysis analysis) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null) {
            return;
        }
        SourceText source = analysis.source();
        Set<Position> wanted = new HashSet<>();
        for (Blocks.Fold fold : analysis.folds()) {
            int start = source.offset(fold.firstLine(), 1);
            wanted.add(new Position(start, source.offset(fold.lastLine() + 1, 1) - start));
        }
        List<Annotation> stale = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(known -> {
            if (!wanted.remove(model.getPosition(known))) {
                stale.add(known);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        if (!stale.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(stale.toArray(Annotation[]::new), added, null);
        }
    }
}
