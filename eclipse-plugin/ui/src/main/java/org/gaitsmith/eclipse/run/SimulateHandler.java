package org.gaitsmith.eclipse.run;

import java.util.List;
import org.gaitsmith.eclipse.editor.Analysis;
import org.gaitsmith.eclipse.editor.EditorHandler;
import org.gaitsmith.eclipse.editor.GaitEditor;

/** Simulates the scenario or controller that the caret is in, or else the file's first controller. */
public final class SimulateHandler extends EditorHandler {
    @Override
    protected void run(GaitEditor editor, String command) {
        if (!editor.getSite().getPage().saveAllEditors(true)) {
            return;
        }
        Analysis analysis = editor.current();
        List<String> choice = analysis.outline().orElse(List.of()).stream()
                .filter(entry -> entry.kind().matches("scenario|controller")
                        && entry.extent().touches(analysis.source(), editor.caret()))
                .findFirst()
                .map(entry -> List.of("--" + entry.kind() + "=" + entry.plainName()))
                .orElse(List.of());
        new SimulationJob(editor.file(), choice).schedule();
    }
}
