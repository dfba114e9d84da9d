package org.gaitsmith.eclipse.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.gaitsmith.internal.dsl.text.Span;

/** A set of annotations in an editor, each of which replaces the last. */
final class Marks {
    private final GaitEditor editor;
    private Annotation[] shown = {};

    /** Its type says how it is painted. */
    record Mark(String type, String text, Span span) {}

    Marks(GaitEditor editor) {
        this.editor = editor;
    }

    void show(List<Mark> marks) {
        Map<Annotation, Position> added = new HashMap<>();
        marks.forEach(mark -> added.put(
                new Annotation(mark.type(), false, mark.text()),
                new Position(mark.span().offset(), mark.span().length())));
        if ((shown.length > 0 || !added.isEmpty())
                && editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput())
                        instanceof IAnnotationModelExtension model) {
            model.replaceAnnotations(shown, added);
        }
        shown = added.keySet().toArray(Annotation[]::new);
    }
}
