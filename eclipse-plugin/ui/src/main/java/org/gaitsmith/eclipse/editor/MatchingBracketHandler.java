package org.gaitsmith.eclipse.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.ICharacterPairMatcher;

/** Puts the caret after the partner of the bracket beside it. */
public final class MatchingBracketHandler extends EditorHandler {
    @Override
    protected void run(GaitEditor editor, String command) {
        Brackets brackets = new Brackets(editor);
        IRegion pair = brackets.match(editor.document(), editor.caret());
        if (pair != null) {
            editor.selectAndReveal(
                    pair.getOffset() + (brackets.getAnchor() == ICharacterPairMatcher.RIGHT ? 1 : pair.getLength()), 0);
        }
    }
}
