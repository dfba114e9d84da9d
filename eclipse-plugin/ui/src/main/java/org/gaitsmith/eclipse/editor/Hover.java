package org.gaitsmith.eclipse.editor;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.gaitsmith.internal.dsl.editor.Finding;

/** Shows the problems and the computed facts under the mouse. */
record Hover(GaitEditor editor) implements ITextHover, ITextHoverExtension2 {
    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        int caret = region.getOffset();
        return editor.latest()
                .map(analysis -> Stream.concat(
                                analysis.findings().stream()
                                        .filter(finding -> finding.span().touches(analysis.source(), caret))
                                        .map(Finding::message),
                                analysis.index().describe(editor.file(), caret).stream())
                        .collect(Collectors.joining("\n\n")))
                .filter(text -> !text.isEmpty())
                .orElse(null);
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
