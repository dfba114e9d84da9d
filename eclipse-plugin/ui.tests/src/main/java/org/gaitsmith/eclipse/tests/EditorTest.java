package org.gaitsmith.eclipse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditorTest extends User {
    private IFile mahru;

    @BeforeEach
    void openMahru() throws CoreException, IOException {
        mahru = example("mahru.gait");
        IDE.openEditor(page, mahru);
    }

    private void operate(int operation) {
        editor().getAdapter(ITextOperationTarget.class).doOperation(operation);
    }

    private int styleOf(String word) {
        StyleRange style = text().getStyleRangeAtOffset(text().getText().indexOf(word));
        return style == null ? SWT.NORMAL : style.fontStyle;
    }

    @Test
    void coloursFollowTheText() {
        assertEquals(SWT.BOLD, styleOf("controller Lean"));
        assertEquals(SWT.NORMAL, styleOf("Lean for"));
        type("controller Walk", "/* controller Walk");
        assertEquals(SWT.NORMAL, styleOf("follow forward"));
    }

    @Test
    void anErrorIsUnderlinedAsItIsTypedAndMendedByAQuickFix() {
        type("follow forward", "follow forwrd");
        await("the underline", () -> underlined().toString().contains("did you mean 'forward'"));
        click("follow for^wrd");
        operate(ISourceViewer.QUICK_ASSIST);
        pick("Change to 'forward'");
        await("no underline", () -> underlined().isEmpty());
        assertTrue(text().getText().contains("follow forward\n"));
    }

    @Test
    void completesANameAndATemplate() {
        type("follow stand", "follow st");
        click("follow st^\n");
        operate(ISourceViewer.CONTENTASSIST_PROPOSALS);
        pick("stand");
        assertTrue(text().getText().contains("follow stand\n"));
        type("    posture stand", "    li\n    posture stand");
        click("    li^\n");
        operate(ISourceViewer.CONTENTASSIST_PROPOSALS);
        pick("limb with a DH table");
        assertTrue(text().getText().contains("    limb leg on trunk at (0, 0.1, 0) m {\n        dh standard {\n"));
    }

    @Test
    void hoverShowsComputedFactsAndKeywords() {
        hover("follow for^ward", "= 3.7788 /s");
        hover("step len^gth", "The most that a step covers");
    }

    @Test
    void navigatesAcrossFiles() throws CoreException, IOException, CommandException {
        IDE.openEditor(page, example("scenarios.gait"));
        click("paper for W^alk");
        command("openDeclaration");
        assertEquals("mahru.gait", editor().getTitle());
        assertEquals("Walk", text().getSelectionText());
        command("findReferences");
        pick("scenarios.gait:15:  scenario heavy");
        await("the use", () -> editor().getTitle().equals("scenarios.gait"));
        assertEquals(14, text().getLineAtOffset(text().getSelection().x));
    }

    @Test
    void renamesInOpenAndClosedFiles() throws CoreException, IOException, CommandException {
        IFile scenarios = example("scenarios.gait");
        click("body wa^ist");
        whenDialog("Rename", dialog -> {
            inside(dialog, Text.class).findFirst().orElseThrow().setText("upper body");
            confirm(dialog);
        });
        command("rename");
        assertTrue(text().getText().contains("limb head on \"upper body\""));
        assertTrue(scenarios.readString().contains("5 kg on \"upper body\""));
    }

    @Test
    void formats() throws CoreException, CommandException {
        type("| knee        |         0 |", "|knee|0|");
        command("format");
        assertEquals(mahru.readString(), text().getText());
    }

    @Test
    void theOutlineFollowsAndSelects() {
        type("controller Lean", "controller Sway");
        Supplier<Optional<TreeItem>> entry = () -> widgets(Tree.class).stream()
                .flatMap(tree -> Stream.of(tree.getItems()))
                .filter(item -> item.getText().equals("controller Sway"))
                .findFirst();
        await("the outline", () -> entry.get().isPresent());
        TreeItem item = entry.get().orElseThrow();
        item.getParent().setSelection(item);
        item.getParent().notifyListeners(SWT.Selection, new Event());
        assertEquals("Sway", text().getSelectionText());
    }
}
