package org.gaitsmith.eclipse.editor;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.ui.PlatformUI;

/** Analyses an editor's text in the background after each change, and hands the result to the UI thread. */
final class Analyser extends Job implements IDocumentListener, IResourceChangeListener {
    /** Long enough to skip the keys of a fast typist, in milliseconds. */
    private static final long PAUSE = 40;

    private final Path file;
    private final IDocument document;
    private final Consumer<Analysis> listener;
    private volatile boolean stopped;

    Analyser(Path file, IDocument document, Consumer<Analysis> listener) {
        super("Checking " + file.getFileName());
        this.file = file;
        this.document = document;
        this.listener = listener;
        setSystem(true);
        setPriority(INTERACTIVE);
    }

    void start() {
        document.addDocumentListener(this);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        schedule();
    }

    void stop() {
        stopped = true;
        document.removeDocumentListener(this);
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        cancel();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Analysis analysis = Analysis.of(file, document.get());
        if (!stopped) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!stopped && analysis.source().text().equals(document.get())) {
                    listener.accept(analysis);
                }
            });
        }
        return Status.OK_STATUS;
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        schedule(PAUSE);
    }

    /** Any file may be one that the model imports, or has been missing. */
    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        schedule(PAUSE);
    }
}
