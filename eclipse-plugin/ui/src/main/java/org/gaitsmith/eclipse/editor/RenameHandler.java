package org.gaitsmith.eclipse.editor;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.internal.dsl.resolve.scope.Index;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Span;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.model.Location;

/** Renames across files, open or not, as one change that can be undone. */
public final class RenameHandler extends EditorHandler {
    @Override
    protected void run(GaitEditor editor, String command) throws BadInput, CoreException {
        int caret = editor.caret();
        String old = editor.current()
                .index()
                .occurrenceAt(editor.file(), caret)
                .map(Index.Occurrence::name)
                .orElse("");
        InputDialog dialog = new InputDialog(editor.getSite().getShell(), "Rename", "New name:", old, null);
        if (!old.isEmpty() && dialog.open() != Window.OK) {
            return;
        }
        CompositeChange all = new CompositeChange("Rename " + old);
        Map<IFile, TextFileChange> changes = new HashMap<>();
        for (Span word : editor.navigation().rename(editor.file(), caret, dialog.getValue())) {
            IFile file = Resources.file(word.source().file())
                    .orElseThrow(
                            () -> new BadInput(word.first(), "this use is outside the workspace; import its project"));
            changes.computeIfAbsent(file, absent -> {
                        TextFileChange change = new TextFileChange(file.getName(), file);
                        change.setEdit(new MultiTextEdit());
                        all.add(change);
                        return change;
                    })
                    .addEdit(new ReplaceEdit(word.offset(), word.length(), Spelling.name(dialog.getValue())));
        }
        all.initializeValidationData(new NullProgressMonitor());
        PerformChangeOperation operation = new PerformChangeOperation(all);
        operation.setUndoManager(RefactoringCore.getUndoManager(), all.getName());
        ResourcesPlugin.getWorkspace().run(operation, null);
        if (!operation.changeExecuted()) {
            throw new BadInput(
                    Location.startOf(editor.file()),
                    operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.ERROR));
        }
    }
}
