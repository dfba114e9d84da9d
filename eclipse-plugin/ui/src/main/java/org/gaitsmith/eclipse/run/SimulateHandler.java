package org.gaitsmith.eclipse.run;

import org.gaitsmith.eclipse.editor.EditorHandler;
import org.gaitsmith.eclipse.editor.GaitEditor;

/** Simulates the scenario or controller that the caret is in, or else the file's first controller. */
public final class SimulateHandler extends EditorHandler {
    @Override
    protected void run(GaitEditor editor, String command) {
        Shortcut.launch(Verb.SIMULATE, editor);
    }
}
