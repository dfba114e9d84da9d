package org.gaitsmith.eclipse.editor;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.gaitsmith.eclipse.Ids;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.internal.dsl.resolve.scope.Index;

/** Opens the declaration of the name at the caret, or lists its uses. */
public final class NavigationHandler extends EditorHandler {
    @Override
    protected void run(GaitEditor editor, String command) throws CoreException {
        IWorkbenchPage page = editor.getSite().getPage();
        if (command.equals(Ids.FIND_REFERENCES)) {
            List<Index.Occurrence> found = editor.navigation().references(editor.file(), editor.caret());
            ((ReferencesView) page.showView(Ids.REFERENCES_VIEW)).show(found);
        } else {
            editor.current()
                    .index()
                    .occurrenceAt(editor.file(), editor.caret())
                    .ifPresent(found -> Resources.reveal(page, found.declaration()));
        }
    }
}
