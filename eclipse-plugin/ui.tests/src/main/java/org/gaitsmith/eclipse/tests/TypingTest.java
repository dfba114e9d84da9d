package org.gaitsmith.eclipse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.editors.text.IFoldingCommandIds;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Folds, brackets, indentation, comments and occurrences. */
class TypingTest extends User {
    private static final String ARM = """
            // An arm,
            // in two lines.
            robot Arm {
                body base { mass 2 kg }
                body tip on base {
                    joint j revolute // Not a } of the model.
                }
            }
            """;

    @BeforeEach
    void open() throws CoreException {
        IDE.openEditor(page, write("arm.gait", ARM));
    }

    private void press(String keys) {
        for (char key : keys.toCharArray()) {
            Event event = new Event();
            event.character = key == '\n' ? SWT.CR : key;
            event.keyCode = event.character;
            text().notifyListeners(SWT.KeyDown, event);
        }
    }

    private void fold(String command) throws CommandException {
        editor().getSite().getService(IHandlerService.class).executeCommand(command, null);
    }

    private int folds() {
        List<Annotation> all = new ArrayList<>();
        editor().getAdapter(ProjectionAnnotationModel.class)
                .getAnnotationIterator()
                .forEachRemaining(all::add);
        return all.size();
    }

    @Test
    void aFoldStaysShutWhileTheTextChanges() throws CommandException {
        await("the folds", () -> folds() == 3);
        click("joint j^ rev");
        fold(IFoldingCommandIds.FOLDING_COLLAPSE);
        assertFalse(text().getText().contains("joint j"));

        type("body base { mass 2 kg }", "body base {\n mass 2 kg\n }");
        await("a new fold", () -> folds() == 4);
        assertTrue(text().getText().contains("mass 2 kg") && !text().getText().contains("joint j"));
        fold(IFoldingCommandIds.FOLDING_COLLAPSE_ALL);
        assertEquals("// An arm,\nrobot Arm {", text().getText().strip());
        fold(IFoldingCommandIds.FOLDING_EXPAND_ALL);
        assertTrue(text().getText().contains("joint j"));
    }

    @Test
    void theMatchingBracketIsBoxedAndReached() throws CommandException {
        RGB box = new RGB(140, 140, 140);
        click("^robot");
        int without = rowsOf(box, text()).size();
        click("on base {^");
        await("the box", () -> rowsOf(box, text()).size() > without + 20);
        command("matchingBracket");
        assertEquals(ARM.indexOf("    }\n}") + 5, text().getCaretOffset());
        command("matchingBracket");
        assertEquals(ARM.indexOf("on base {") + 9, text().getCaretOffset());
    }

    @Test
    void typingClosesAndIndents() {
        click("2 kg }^");
        press("\nbody \"a (b\" on tip at (0, 0, 1) m {\nmass 1 kg // (\ncom (");
        text().invokeAction(ST.DELETE_PREVIOUS);
        press("0");
        assertEquals(ARM.replace("2 kg }\n", """
                2 kg }
                    body "a (b" on tip at (0, 0, 1) m {
                        mass 1 kg // (
                        com 0
                    }
                """), text().getText());

        text().setText("robot R {\n    body b");
        click("body b^");
        press("\n}\n/** One\nTwo");
        assertEquals("robot R {\n    body b\n}\n/** One\n * Two", text().getText());
    }

    @Test
    void commentsToggle() throws CommandException {
        editor().selectAndReveal(ARM.indexOf("two lines"), "two lines.\nrobot".length());
        command("toggleComment");
        assertEquals(ARM.replace("// in two lines.\nrobot", "//// in two lines.\n//robot"), text().getText());
        command("toggleComment");
        assertEquals(ARM, text().getText());
    }

    @Test
    void occurrencesOfTheNameAtTheCaretAreMarked() {
        List<Integer> places = List.of(ARM.indexOf("base"), ARM.lastIndexOf("base"));
        Supplier<List<Integer>> marked = () -> IntStream.range(0, ARM.length())
                .filter(offset -> ARM.charAt(offset) == 'b')
                .filter(offset -> Optional.ofNullable(text().getStyleRangeAtOffset(offset))
                        .filter(style -> style.background != null)
                        .isPresent())
                .boxed()
                .toList();
        click("on ba^se");
        await("the marks", () -> marked.get().equals(places));
        click("rev^olute");
        await("no marks", () -> marked.get().isEmpty());
    }
}
