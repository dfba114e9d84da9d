package org.gaitsmith.eclipse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Drawable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** What a user does in the workbench, by its widgets and commands. Each test has a project of its own. */
abstract class User {
    static final String PREFIX = "org.gaitsmith.eclipse.";

    /** In milliseconds. */
    private static final long PATIENCE = 90_000;

    final IWorkbenchPage page =
            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    final Display display = Display.getCurrent();
    final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("robots");
    private final List<IStatus> logged = Collections.synchronizedList(new ArrayList<>());
    private final List<Throwable> inDialogs = new ArrayList<>();
    private final ILogListener listener = (status, plugin) -> logged.add(status);

    @BeforeEach
    void createProject() throws CoreException {
        Platform.addLogListener(listener);
        project.create(null);
        project.open(null);
        page.getWorkbenchWindow().getShell().setBounds(display.getBounds());
        page.getWorkbenchWindow().getShell().forceActive();
        PlatformUI.getWorkbench().showPerspective(PREFIX + "perspective", page.getWorkbenchWindow());
    }

    @AfterEach
    void removeProjects() throws CoreException {
        page.closeAllEditors(false);
        ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
        Platform.removeLogListener(listener);
        assertEquals(List.of(), inDialogs);
        assertEquals(
                List.of(),
                logged.stream()
                        .filter(status -> status.getException() != null
                                && Arrays.toString(status.getException().getStackTrace())
                                        .matches(".*org\\.gaitsmith\\.(?!eclipse\\.tests).*"))
                        .toList());
    }

    IFile write(String name, String text) throws CoreException {
        IFile file = project.getFile(name);
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }

    IFile example(String name) throws CoreException, IOException {
        return write(
                name, Files.readString(Path.of(System.getProperty("gaitsmith.checkout"), "examples", "mahru", name)));
    }

    ITextEditor editor() {
        return (ITextEditor) page.getActiveEditor();
    }

    StyledText text() {
        return (StyledText) editor().getAdapter(Control.class);
    }

    void type(String old, String replacement) {
        text().replaceTextRange(text().getText().indexOf(old), old.length(), replacement);
    }

    /** Puts the caret where the '^' is in a piece of the text. */
    void click(String piece) {
        int start = text().getText().indexOf(piece.replace("^", ""));
        assertTrue(start >= 0, piece);
        editor().selectAndReveal(start + piece.indexOf('^'), 0);
        text().notifyListeners(SWT.KeyDown, new Event());
    }

    void command(String name) throws CommandException {
        editor().getSite().getService(IHandlerService.class).executeCommand(PREFIX + name, null);
    }

    List<String> underlined() {
        List<String> messages = new ArrayList<>();
        editor().getDocumentProvider()
                .getAnnotationModel(editor().getEditorInput())
                .getAnnotationIterator()
                .forEachRemaining((Annotation each) -> {
                    if (each.getType().endsWith("texteditor.error")) {
                        messages.add(each.getText());
                    }
                });
        return messages;
    }

    /** Every widget of a type that shows in any window. */
    <T> List<T> widgets(Class<T> type) {
        return Stream.of(display.getShells())
                .flatMap(shell -> inside(shell, type))
                .toList();
    }

    static <T> Stream<T> inside(Control parent, Class<T> type) {
        Stream<Control> children =
                parent instanceof Composite composite ? Stream.of(composite.getChildren()) : Stream.empty();
        return Stream.concat(
                Stream.of(parent)
                        .filter(Control::isVisible)
                        .filter(type::isInstance)
                        .map(type::cast),
                children.flatMap(child -> inside(child, type)));
    }

    void await(String what, BooleanSupplier condition) {
        long deadline = System.currentTimeMillis() + PATIENCE;
        while (!condition.getAsBoolean()) {
            if (System.currentTimeMillis() > deadline) {
                giveUp(what);
            }
            pause(10);
        }
    }

    private void giveUp(String what) {
        screenshot("failure " + what.replaceAll("\\W+", " "));
        throw new AssertionError("waited in vain for " + what);
    }

    /** The Robot view's. */
    Control drawing() {
        return widgets(SashForm.class).stream()
                .filter(halves -> inside(halves, Scale.class).findAny().isPresent())
                .findFirst()
                .orElseThrow()
                .getChildren()[0];
    }

    void pause(int millis) {
        long end = System.currentTimeMillis() + millis;
        display.timerExec(millis, () -> {});
        while (System.currentTimeMillis() < end) {
            if (!display.readAndDispatch()) {
                LockSupport.parkNanos(2_000_000);
            }
        }
    }

    /** Double-clicks the row that starts with some text, in whichever list shows it first. */
    void pick(String label) {
        Supplier<Optional<TableItem>> row = () -> widgets(Table.class).stream()
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().startsWith(label))
                .findFirst();
        await("the row " + label, () -> row.get().isPresent());
        Event event = new Event();
        TableItem item = row.get().orElseThrow();
        event.item = item;
        item.getParent().setSelection(item);
        item.getParent().notifyListeners(SWT.DefaultSelection, event);
    }

    /** Rests the mouse where the '^' is, until a hover says something. A slow machine gets longer at each try. */
    void hover(String piece, String expected) {
        BooleanSupplier shows = () -> widgets(StyledText.class).stream()
                .anyMatch(shown ->
                        shown.getShell() != text().getShell() && shown.getText().contains(expected));
        for (int patience = 200; !shows.getAsBoolean(); patience *= 2) {
            if (patience > PATIENCE / 4) {
                giveUp("a hover with " + expected);
            }
            // After a hover that had nothing to say, Eclipse waits for the mouse to move.
            display.setCursorLocation(text().toDisplay(1, 1));
            pause(patience / 4);
            click(piece);
            Point place = text().getLocationAtOffset(text().getCaretOffset());
            Event hover = new Event();
            hover.x = place.x + 1;
            hover.y = place.y + 3;
            display.setCursorLocation(text().toDisplay(hover.x, hover.y));
            pause(patience / 2);
            text().notifyListeners(SWT.MouseHover, hover);
            for (int waited = 0; waited < patience && !shows.getAsBoolean(); waited += 20) {
                pause(20);
            }
        }
    }

    private ImageData photograph(Drawable subject, Point size) {
        pause(200);
        Image image = new Image(display, size.x, size.y);
        GC pen = new GC(subject);
        pen.copyArea(image, 0, 0);
        pen.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return pixels;
    }

    /** The row of each of a control's pixels that has a colour. */
    List<Integer> rowsOf(RGB colour, Control control) {
        ImageData pixels = photograph(control, control.getSize());
        return IntStream.range(0, pixels.width * pixels.height)
                .filter(at -> pixels.palette
                        .getRGB(pixels.getPixel(at % pixels.width, at / pixels.width))
                        .equals(colour))
                .mapToObj(at -> at / pixels.width)
                .toList();
    }

    /** Of the whole screen, for people to look at. */
    void screenshot(String name) {
        ImageLoader loader = new ImageLoader();
        loader.data =
                new ImageData[] {photograph(display, new Point(display.getBounds().width, display.getBounds().height))};
        loader.save(
                Path.of(System.getProperty("gaitsmith.screenshots"), name + ".png")
                        .toString(),
                SWT.IMAGE_PNG);
    }

    /** What follows a label in a form. */
    static Control field(Shell dialog, String label) {
        Label found = inside(dialog, Label.class)
                .filter(each -> each.getText().equals(label))
                .findFirst()
                .orElseThrow();
        List<Control> row = List.of(found.getParent().getChildren());
        return row.get(row.indexOf(found) + 1);
    }

    static void set(Shell dialog, String label, String value) {
        if (field(dialog, label) instanceof Combo combo) {
            combo.setText(value);
        } else {
            ((Text) field(dialog, label)).setText(value);
        }
    }

    static Button button(Shell dialog, String label) {
        return inside(dialog, Button.class)
                .filter(each -> each.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** Acts on a modal dialog once it has opened. If that fails, the dialog is closed and the test fails at its end. */
    void whenDialog(String title, Consumer<Shell> action) {
        display.timerExec(
                50,
                () -> Stream.of(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                        .findFirst()
                        .ifPresentOrElse(dialog -> act(action, dialog), () -> whenDialog(title, action)));
    }

    private void act(Consumer<Shell> action, Shell dialog) {
        try {
            action.accept(dialog);
        } catch (RuntimeException | AssertionError failure) {
            inDialogs.add(failure);
            failure.printStackTrace();
            dialog.dispose();
        }
    }

    static void confirm(Shell dialog) {
        dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
    }
}
