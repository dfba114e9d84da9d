package org.gaitsmith.eclipse.run;

import java.nio.file.Path;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.ui.console.IConsole;
import org.eclipse.debug.ui.console.IConsoleLineTracker;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IHyperlink;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.internal.dsl.editor.Buffers;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Span;
import org.gaitsmith.internal.model.Location;

/** Makes links of the places and the report that a command prints. */
public final class ConsoleLinks implements IConsoleLineTracker {
    private IConsole console;

    @Override
    public void init(IConsole shown) {
        console = shown;
    }

    @Override
    public void lineAppended(IRegion region) {
        String line;
        try {
            line = console.getDocument().get(region.getOffset(), region.getLength());
        } catch (BadLocationException cleared) {
            return;
        }
        Path folder = Path.of(console.getProcess().getAttribute(DebugPlugin.ATTR_WORKING_DIRECTORY));
        PrintedDiagnostic.in(line, folder)
                .map(Diagnostic::location)
                .ifPresent(place -> console.addLink(
                        new Link(() -> reveal(place)), region.getOffset(), PrintedDiagnostic.placeLength(line)));
        if (line.startsWith(Aftermath.OPEN)) {
            String report = line.substring(Aftermath.OPEN.length());
            console.addLink(
                    new Link(() -> Aftermath.browse(folder.resolve(report))),
                    region.getOffset() + Aftermath.OPEN.length(),
                    report.length());
        }
    }

    private static void reveal(Location place) {
        SourceText source = Buffers.NONE.orEmpty(place.file());
        Resources.reveal(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                new Span(source, source.offset(place.line(), place.column()), 0));
    }

    @Override
    public void dispose() {
        console = null;
    }

    private record Link(Runnable action) implements IHyperlink {
        @Override
        public void linkActivated() {
            action.run();
        }

        @Override
        public void linkEntered() {}

        @Override
        public void linkExited() {}
    }
}
