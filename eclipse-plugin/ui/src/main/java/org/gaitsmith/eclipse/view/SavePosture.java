package org.gaitsmith.eclipse.view;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.eclipse.editor.GaitEditor;
import org.gaitsmith.internal.dsl.editor.PostureEdit;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Span;
import org.gaitsmith.internal.model.Robot;

/** Writes the sliders into the model as a posture, in an edit that can be undone. */
record SavePosture(IWorkbenchPage page, Sliders sliders) {
    void run(Robot robot) {
        Shell shell = page.getWorkbenchWindow().getShell();
        InputDialog dialog = new InputDialog(
                shell,
                "Save Posture",
                "A posture of " + robot.name() + " to change, or a new one:",
                sliders.posture().orElse("pose"),
                name -> name.isBlank() ? "Give it a name." : null);
        if (dialog.open() != Window.OK) {
            return;
        }
        String name = dialog.getValue().strip();
        try {
            PostureEdit edit = PostureEdit.of(robot, name, sliders.positions(), Resources.buffers());
            Span replaced = edit.replaced();
            Resources.reveal(page, replaced);
            if (page.getActiveEditor() instanceof GaitEditor editor
                    && editor.document().get().equals(replaced.source().text())
                    && editor.validateEditorInputState()) {
                editor.document().replace(replaced.offset(), replaced.length(), edit.text());
                editor.selectAndReveal(replaced.offset(), edit.text().length());
                sliders.choose(name);
            } else {
                MessageDialog.openError(
                        shell, "Gaitsmith", "Cannot change " + replaced.source().file() + " in an editor.");
            }
        } catch (BadInput | BadLocationException refused) {
            MessageDialog.openError(shell, "Gaitsmith", refused.getMessage());
        }
    }
}
