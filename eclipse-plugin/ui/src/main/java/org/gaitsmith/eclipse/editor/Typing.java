package org.gaitsmith.eclipse.editor;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.gaitsmith.internal.dsl.editor.Blocks;
import org.gaitsmith.internal.dsl.text.SourceText;

/** Closes brackets and quotes as they are opened, and indents new lines as the formatter would. */
record Typing(GaitEditor editor) implements IAutoEditStrategy {
    private static final String OPENING = "{(\"";
    private static final String CLOSING = "})\"";

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        String typed = Objects.toString(command.text, "");
        boolean deletes = typed.isEmpty() && command.length == 1;
        boolean breaks = List.of(document.getLegalLineDelimiters()).contains(typed);
        boolean brackets = typed.length() == 1 && command.length == 0 && (OPENING + CLOSING).contains(typed);
        if (!deletes && !breaks && !brackets || editor.isBlockSelectionModeEnabled()) {
            return;
        }
        SourceText source = new SourceText(editor.file(), document.get());
        String before = source.text().substring(source.offset(source.line(command.offset), 1), command.offset);
        int end = command.offset + (deletes ? 0 : command.length);
        String after = source.text().substring(end, Math.max(end, source.offset(source.line(end), Integer.MAX_VALUE)));
        if (deletes) {
            // Backspace in an empty pair takes both.
            if (editor.caret() == command.offset + 1 && after.matches("(\\{}|\\(\\)|\"\").*")) {
                command.length = 2;
            }
        } else if (breaks) {
            breakLine(command, new Blocks(source), before, after);
        } else {
            bracket(command, new Blocks(source), before, after);
        }
    }

    private static void breakLine(DocumentCommand command, Blocks blocks, String before, String after) {
        String lineBreak = command.text;
        if (!blocks.isCode(command.offset) && before.matches("\\s*/?\\*.*")) {
            command.text += before.replaceFirst("\\S.*", "") + (before.strip().startsWith("/") ? " * " : "* ");
            return;
        }
        boolean closes = after.matches("\\s*[})].*");
        boolean empty = closes && before.matches(".*[{(]\\s*");
        command.length += after.length() - after.stripLeading().length();
        command.text += blocks.indentation(command.offset, closes && !empty);
        if (empty) {
            leaveCaret(command, command.text.length());
            command.text += lineBreak + blocks.indentation(command.offset, true);
        }
    }

    private static void bracket(DocumentCommand command, Blocks blocks, String before, String after) {
        String typed = command.text;
        boolean inCode = blocks.isCode(command.offset);
        boolean isClosed =
                typed.equals("\"") ? !inCode : blocks.partner(command.offset).isPresent();
        if (CLOSING.contains(typed) && after.startsWith(typed) && isClosed) {
            command.length = 1;
        } else if (inCode && typed.equals("}") && before.isBlank()) {
            command.text = blocks.indentation(command.offset, true) + typed;
            command.offset -= before.length();
            command.length = before.length();
        } else if (inCode && OPENING.contains(typed) && after.matches("\\s*([|,})].*|//.*)?")) {
            command.text += CLOSING.charAt(OPENING.indexOf(typed));
            leaveCaret(command, 1);
        }
    }

    private static void leaveCaret(DocumentCommand command, int within) {
        command.caretOffset = command.offset + within;
        command.shiftsCaret = false;
    }
}
