package org.gaitsmith.eclipse.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.gaitsmith.eclipse.Ids;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.internal.dsl.editor.Finding;
import org.gaitsmith.internal.dsl.editor.Navigation;

/** The editor of .gait files. */
public final class GaitEditor extends TextEditor {
    private final List<Runnable> listeners = new ArrayList<>();
    private Annotation[] underlines = {};
    private Analyser analyser;
    private volatile Analysis analysis;
    private OutlinePage outline;

    @Override
    protected void initializeEditor() {
        super.initializeEditor();
        setSourceViewerConfiguration(new Configuration(this));
        setEditorContextMenuId("#GaitEditorContext");
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {Ids.EDITING});
    }

    /** The formatter indents with spaces. */
    @Override
    protected boolean isTabsToSpacesConversionEnabled() {
        return true;
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        stop();
        super.doSetInput(input);
        if (document() != null) {
            analyser = new Analyser(file(), document(), this::show);
            analyser.start();
        }
    }

    private void stop() {
        if (analyser != null) {
            analyser.stop();
            underline(List.of());
        }
        analyser = null;
        analysis = null;
    }

    private void show(Analysis latest) {
        analysis = latest;
        underline(latest.findings());
        List.copyOf(listeners).forEach(Runnable::run);
    }

    private void underline(List<Finding> findings) {
        Map<Annotation, Position> added = new HashMap<>();
        findings.forEach(finding -> added.put(
                new Annotation(
                        "org.eclipse.ui.workbench.texteditor." + (finding.isError() ? "error" : "warning"),
                        false,
                        finding.message()),
                new Position(finding.span().offset(), finding.span().length())));
        if (getDocumentProvider().getAnnotationModel(getEditorInput()) instanceof IAnnotationModelExtension model) {
            model.replaceAnnotations(underlines, added);
        }
        underlines = added.keySet().toArray(Annotation[]::new);
    }

    /** An import may have been edited meanwhile. */
    @Override
    public void setFocus() {
        super.setFocus();
        Optional.ofNullable(analyser).ifPresent(Analyser::schedule);
    }

    @Override
    protected void handleCursorPositionChanged() {
        super.handleCursorPositionChanged();
        List.copyOf(listeners).forEach(Runnable::run);
    }

    /** The listener runs on the UI thread after each analysis and each move of the caret. */
    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public void unlisten(Runnable listener) {
        listeners.remove(listener);
    }

    /** The latest, which may be of slightly older text. */
    public Optional<Analysis> latest() {
        return Optional.ofNullable(analysis);
    }

    /** Of the text as it is now. */
    public Analysis current() {
        String text = document().get();
        return latest().filter(known -> known.source().text().equals(text)).orElseGet(() -> Analysis.of(file(), text));
    }

    public IDocument document() {
        return getDocumentProvider().getDocument(getEditorInput());
    }

    public int caret() {
        return getSelectionProvider().getSelection() instanceof ITextSelection selection ? selection.getOffset() : 0;
    }

    /** Text that is no local file, such as an old revision, has only its name. */
    public Path file() {
        return getEditorInput() instanceof IURIEditorInput input
                        && input.getURI() != null
                        && "file".equals(input.getURI().getScheme())
                ? Path.of(input.getURI())
                : Path.of("revision.gait").toAbsolutePath();
    }

    /** Over the models of every open project, since any of them may import this file. */
    Navigation navigation() throws CoreException {
        List<Path> models = new ArrayList<>();
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            if (project.isOpen() && project.getLocation() != null) {
                Resources.models(project).forEach(model -> models.add(Resources.path(model)));
            }
        }
        return new Navigation(models, Resources.buffers());
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class) {
            outline = outline == null
                            || outline.getControl() != null
                                    && outline.getControl().isDisposed()
                    ? new OutlinePage(this)
                    : outline;
            return type.cast(outline);
        }
        return super.getAdapter(type);
    }

    @Override
    public void dispose() {
        stop();
        super.dispose();
    }
}
