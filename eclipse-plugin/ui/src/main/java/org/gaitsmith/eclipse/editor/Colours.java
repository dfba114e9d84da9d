package org.gaitsmith.eclipse.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.gaitsmith.internal.dsl.editor.Colouring;

/** Syntax colouring, for a light or a dark background. */
final class Colours implements IPresentationDamager, IPresentationRepairer {
    /** In the order of {@link Colouring.Kind}. */
    private static final int[] ON_LIGHT = {0x7F0055, 0x125AA8, 0x8A5A00, 0x2A00FF, 0x3F7F5F};

    private static final int[] ON_DARK = {0xE08BC0, 0x7CB8F5, 0xE0B860, 0x9FD890, 0x8AA596};

    private final ITextViewer viewer;
    private IDocument document;

    Colours(ITextViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public void setDocument(IDocument shown) {
        document = shown;
    }

    /** Typing inside one line changes that line; anything else may open or close a comment. */
    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
        try {
            IRegion line = document.getLineInformationOfOffset(event.getOffset());
            boolean local = event.getLength() == 0
                    && event.getText() != null
                    && !event.getText().contains("\n")
                    && !document.get(line.getOffset(), line.getLength()).contains("*");
            return local ? line : new Region(line.getOffset(), document.getLength() - line.getOffset());
        } catch (BadLocationException outside) {
            return partition;
        }
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        int[] palette = viewer.getTextWidget().getBackground().getRGB().getHSB()[2] < 0.5 ? ON_DARK : ON_LIGHT;
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        for (Colouring.Run run : Colouring.of(document.get())) {
            int from = Math.max(run.offset(), damage.getOffset());
            int to = Math.min(run.offset() + run.length(), damage.getOffset() + damage.getLength());
            if (from < to) {
                int rgb = palette[run.kind().ordinal()];
                presentation.addStyleRange(new StyleRange(
                        from,
                        to - from,
                        new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF),
                        null,
                        run.kind() == Colouring.Kind.KEYWORD ? SWT.BOLD : SWT.NORMAL));
            }
        }
    }
}
