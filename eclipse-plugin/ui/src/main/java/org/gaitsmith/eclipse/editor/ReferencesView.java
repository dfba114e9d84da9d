package org.gaitsmith.eclipse.editor;

import java.util.List;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.internal.dsl.resolve.scope.Index;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Span;
import org.gaitsmith.internal.dsl.text.Wording;

/** Lists the uses of a name. Opening one goes there. */
public final class ReferencesView extends ViewPart {
    private TableViewer list;

    @Override
    public void createPartControl(Composite parent) {
        list = new TableViewer(parent, SWT.SINGLE);
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(word -> label((Span) word)));
        list.addOpenListener(event -> {
            if (list.getStructuredSelection().getFirstElement() instanceof Span word) {
                Resources.reveal(getSite().getPage(), word);
            }
        });
    }

    private static String label(Span word) {
        SourceText source = word.source();
        int line = source.line(word.offset());
        return source.file().getFileName() + ":" + word.first().line() + ":  "
                + source.text()
                        .substring(source.offset(line, 1), source.offset(line, Integer.MAX_VALUE))
                        .strip();
    }

    void show(List<Index.Occurrence> found) {
        setContentDescription(
                found.isEmpty()
                        ? "There is no declared name at the caret"
                        : Wording.quote(found.get(0).name()) + " in " + Wording.count(found.size(), "place"));
        list.setInput(found.stream().map(Index.Occurrence::word).toList());
    }

    @Override
    public void setFocus() {
        list.getControl().setFocus();
    }
}
