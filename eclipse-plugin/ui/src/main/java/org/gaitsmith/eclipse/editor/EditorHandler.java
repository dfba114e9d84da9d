package org.gaitsmith.eclipse.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.gaitsmith.internal.dsl.text.BadInput;

/** A command of the active Gaitsmith editor. If the model does not allow it, a dialog says why. */
public abstract class EditorHandler extends AbstractHandler {
    @Override
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        if (HandlerUtil.getActiveEditor(event) instanceof GaitEditor editor) {
            try {
                run(editor, event.getCommand().getId());
            } catch (BadInput refused) {
                MessageDialog.openError(editor.getSite().getShell(), "Gaitsmith", refused.getMessage());
            } catch (CoreException | BadLocationException failure) {
                throw new ExecutionException(failure.getMessage(), failure);
            }
        }
        return null;
    }

    protected abstract void run(GaitEditor editor, String command) throws BadInput, CoreException, BadLocationException;
}
