package org.gaitsmith.eclipse.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.gaitsmith.eclipse.Ids;
import org.gaitsmith.internal.dsl.editor.Finding;

/** Shows the problems and the computed facts under the mouse. */
record Hover(GaitEditor editor) implements ITextHover, ITextHoverExtension2 {
    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        int caret = region.getOffset();
        return editor.latest()
                .map(analysis -> Stream.of(
                                failures(caret),
                                analysis.findings().stream()
                                        .filter(finding -> finding.span().touches(analysis.source(), caret))
                                        .map(Finding::message),
                                analysis.index().describe(editor.file(), caret).stream())
                        .flatMap(part -> part)
                        .collect(Collectors.joining("\n\n")))
                .filter(text -> !text.isEmpty())
                .map(Hover::wrapped)
                .orElse(null);
    }

    /** Eclipse cuts a long line of plain text off. */
    static String wrapped(String text) {
        return text.replaceAll("(?m)(?=.{81})(.{1,80}) ", "$1\n");
    }

    /** Of the last run, such as a fall. */
    private Stream<String> failures(int caret) {
        IAnnotationModel model = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
        List<String> messages = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(each -> {
            Position place = model.getPosition(each);
            if (each instanceof MarkerAnnotation marked
                    && MarkerUtilities.isMarkerType(marked.getMarker(), Ids.RUN_PROBLEM)
                    && place != null
                    && place.includes(caret)) {
                messages.add(each.getText());
            }
        });
        return messages.stream();
    }

    @Deprecated
    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }
}
