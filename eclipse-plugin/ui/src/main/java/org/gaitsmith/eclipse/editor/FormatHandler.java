package org.gaitsmith.eclipse.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.gaitsmith.internal.dsl.format.Formatter;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;

/** Formats the whole text as one undoable edit, and keeps the caret's line in view. */
public final class FormatHandler extends EditorHandler {
    @Override
    protected void run(GaitEditor editor, String command) throws BadInput, BadLocationException {
        IDocument document = editor.document();
        String formatted = Formatter.format(new SourceText(editor.file(), document.get()));
        if (!formatted.equals(document.get()) && editor.validateEditorInputState()) {
            int line = document.getLineOfOffset(editor.caret());
            document.replace(0, document.getLength(), formatted);
            editor.selectAndReveal(document.getLineOffset(Math.min(line, document.getNumberOfLines() - 1)), 0);
        }
    }
}
