package org.gaitsmith.eclipse.editor;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.gaitsmith.internal.dsl.editor.Outline;

/** The declarations as a tree. It keeps the last structure while the text has none. */
final class OutlinePage extends ContentOutlinePage implements ITreeContentProvider {
    private final GaitEditor editor;
    private final Runnable follower = this::follow;

    OutlinePage(GaitEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        getTreeViewer().setContentProvider(this);
        getTreeViewer().setLabelProvider(LabelProvider.createTextProvider(entry -> label((Outline) entry)));
        getTreeViewer().setAutoExpandLevel(2);
        editor.listen(follower);
        follow();
    }

    private static String label(Outline entry) {
        return entry.kind() + " " + entry.name().text();
    }

    private void follow() {
        editor.latest()
                .flatMap(Analysis::outline)
                .filter(top -> top != getTreeViewer().getInput())
                .ifPresent(top -> {
                    Set<String> open = Stream.of(getTreeViewer().getExpandedElements())
                            .map(entry -> label((Outline) entry))
                            .collect(Collectors.toSet());
                    boolean first = getTreeViewer().getInput() == null;
                    getTreeViewer().setInput(top);
                    if (!first) {
                        getTreeViewer()
                                .setExpandedElements(top.stream()
                                        .flatMap(entry -> Stream.concat(Stream.of(entry), entry.children().stream()))
                                        .filter(entry -> open.contains(label(entry)))
                                        .toArray());
                    }
                });
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (event.getStructuredSelection().getFirstElement() instanceof Outline entry) {
            editor.selectAndReveal(entry.name().offset(), entry.name().length());
        }
    }

    @Override
    public Object[] getElements(Object input) {
        return ((List<?>) input).toArray();
    }

    @Override
    public Object[] getChildren(Object entry) {
        return ((Outline) entry).children().toArray();
    }

    @Override
    public Object getParent(Object entry) {
        return null;
    }

    @Override
    public boolean hasChildren(Object entry) {
        return !((Outline) entry).children().isEmpty();
    }

    @Override
    public void dispose() {
        editor.unlisten(follower);
        super.dispose();
    }
}
