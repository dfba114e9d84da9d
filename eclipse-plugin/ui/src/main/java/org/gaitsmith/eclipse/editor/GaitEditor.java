package org.gaitsmith.eclipse.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.IFoldingCommandIds;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.gaitsmith.eclipse.Ids;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.internal.dsl.editor.Navigation;
import org.gaitsmith.internal.dsl.text.Wording;

/** The editor of .gait files. */
public final class GaitEditor extends TextEditor {
    private static final String MATCH = "gaitsmith.matchingBrackets";
    private static final String MATCH_COLOUR = "gaitsmith.matchingBracketsColor";

    private final List<Runnable> listeners = new ArrayList<>();
    private final Marks underlines = new Marks(this);
    private final Marks occurrences = new Marks(this);
    private Analyser analyser;
    private volatile Analysis analysis;
    private OutlinePage outline;
    private ProjectionSupport folding;

    @Override
    protected void initializeEditor() {
        super.initializeEditor();
        setSourceViewerConfiguration(new Configuration(this));
        setEditorContextMenuId("#GaitEditorContext");
        PreferenceStore own = new PreferenceStore();
        own.setDefault(MATCH, true);
        own.setDefault(MATCH_COLOUR, "140,140,140");
        setPreferenceStore(new ChainedPreferenceStore(new IPreferenceStore[] {EditorsUI.getPreferenceStore(), own}));
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        fAnnotationAccess = getAnnotationAccess();
        fOverviewRuler = createOverviewRuler(getSharedColors());
        ISourceViewer viewer =
                new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
        getSourceViewerDecorationSupport(viewer);
        return viewer;
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        ProjectionViewer viewer = (ProjectionViewer) getSourceViewer();
        folding = new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors());
        folding.addSummarizableAnnotationType("org.eclipse.ui.workbench.texteditor.error");
        folding.addSummarizableAnnotationType("org.eclipse.ui.workbench.texteditor.warning");
        folding.install();
        viewer.doOperation(ProjectionViewer.TOGGLE);
        latest().ifPresent(new Folding(viewer)::show);
    }

    @Override
    protected void createActions() {
        super.createActions();
        Map.of(
                        IFoldingCommandIds.FOLDING_COLLAPSE_ALL, ProjectionViewer.COLLAPSE_ALL,
                        IFoldingCommandIds.FOLDING_EXPAND_ALL, ProjectionViewer.EXPAND_ALL,
                        IFoldingCommandIds.FOLDING_COLLAPSE, ProjectionViewer.COLLAPSE,
                        IFoldingCommandIds.FOLDING_EXPAND, ProjectionViewer.EXPAND)
                .forEach((command, operation) -> {
                    Action action = new Action() {
                        @Override
                        public void run() {
                            getSourceViewer().getTextOperationTarget().doOperation(operation);
                        }
                    };
                    action.setActionDefinitionId(command);
                    setAction(command, action);
                });
    }

    @Override
    protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
        support.setCharacterPairMatcher(new Brackets(this));
        support.setMatchingCharacterPainterPreferenceKeys(MATCH, MATCH_COLOUR);
        super.configureSourceViewerDecorationSupport(support);
    }

    /** The syntax colours depend on the background, which a theme changes. */
    @Override
    protected boolean affectsTextPresentation(PropertyChangeEvent event) {
        return event.getProperty().startsWith(PREFERENCE_COLOR_BACKGROUND) || super.affectsTextPresentation(event);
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
            underlines.show(List.of());
            occurrences.show(List.of());
        }
        analyser = null;
        analysis = null;
    }

    private void show(Analysis latest) {
        analysis = latest;
        underlines.show(latest.findings().stream()
                .map(each -> new Marks.Mark(
                        "org.eclipse.ui.workbench.texteditor." + (each.isError() ? "error" : "warning"),
                        each.message(),
                        each.span()))
                .toList());
        if (getSourceViewer() instanceof ProjectionViewer viewer) {
            new Folding(viewer).show(latest);
        }
        markOccurrences();
        List.copyOf(listeners).forEach(Runnable::run);
    }

    private void markOccurrences() {
        occurrences.show(latest()
                .filter(known -> known.source().text().equals(document().get()))
                .stream()
                .flatMap(known -> known.index().occurrencesIn(file(), caret()).stream())
                .map(each -> new Marks.Mark(Ids.OCCURRENCE, "Occurrence of " + Wording.quote(each.name()), each.word()))
                .toList());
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
        markOccurrences();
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
        return Optional.ofNullable(folding)
                .map(support -> support.getAdapter(getSourceViewer(), type))
                .orElseGet(() -> super.getAdapter(type));
    }

    @Override
    public void dispose() {
        stop();
        super.dispose();
    }
}
