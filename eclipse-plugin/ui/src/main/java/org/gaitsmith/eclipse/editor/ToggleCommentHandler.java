package org.gaitsmith.eclipse.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;

/** Turns the selected lines into comments, or back if they all are. */
public final class ToggleCommentHandler extends EditorHandler {
    @Override
    protected void run(GaitEditor editor, String command) throws BadLocationException {
        IDocument document = editor.document();
        ITextSelection selected = (ITextSelection) editor.getSelectionProvider().getSelection();
        boolean commented = true;
        for (int line = selected.getStartLine(); line <= selected.getEndLine(); line++) {
            IRegion region = document.getLineInformation(line);
            commented &= document.get(region.getOffset(), region.getLength())
                    .stripLeading()
                    .startsWith("//");
        }
        if (editor.validateEditorInputState()) {
            editor.getAdapter(ITextOperationTarget.class)
                    .doOperation(commented ? ITextOperationTarget.STRIP_PREFIX : ITextOperationTarget.PREFIX);
        }
    }
}
