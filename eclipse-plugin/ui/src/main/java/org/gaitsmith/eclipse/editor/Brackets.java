package org.gaitsmith.eclipse.editor;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.gaitsmith.internal.dsl.editor.Blocks;
import org.gaitsmith.internal.dsl.text.SourceText;

/** Finds the partner of the bracket beside the caret. Those in comments and quoted names do not count. */
final class Brackets implements ICharacterPairMatcher {
    private final GaitEditor editor;
    private int anchor;

    Brackets(GaitEditor editor) {
        this.editor = editor;
    }

    @Override
    public IRegion match(IDocument document, int caret) {
        String text = document.get();
        for (int offset : new int[] {caret - 1, caret}) {
            if (offset >= 0 && offset < text.length() && "{}()".indexOf(text.charAt(offset)) >= 0) {
                Optional<Integer> partner = new Blocks(new SourceText(editor.file(), text)).partner(offset);
                if (partner.isPresent()) {
                    anchor = partner.get() < offset ? RIGHT : LEFT;
                    return new Region(Math.min(offset, partner.get()), Math.abs(offset - partner.get()) + 1);
                }
            }
        }
        return null;
    }

    /** The end of the last match that is at the caret. Eclipse asks for it in a call of its own. */
    @Override
    public int getAnchor() {
        return anchor;
    }

    @Override
    public void clear() {}

    @Override
    public void dispose() {}
}
