package org.gaitsmith.eclipse.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RobotViewTest extends User {
    private static final RGB FOCUS = new RGB(255, 128, 0);
    private static final RGB Z_AXIS = new RGB(30, 90, 230);
    private static final RGB SUPPORT = new RGB(190, 228, 195);

    private List<Integer> rowsOf(RGB colour) {
        return rowsOf(colour, drawing());
    }

    private void slide(int joint, double share) {
        Scale scale = widgets(Scale.class).get(joint);
        scale.setSelection((int) (share * scale.getMaximum()));
        scale.notifyListeners(SWT.Selection, new Event());
    }

    private void choose(String tool) {
        ToolItem item = widgets(ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(each -> each.getText().equals(tool))
                .findFirst()
                .orElseThrow();
        item.setSelection(!item.getSelection());
        item.notifyListeners(SWT.Selection, new Event());
    }

    /** A wrong twist in the last row moves no link, so only the frame shows it. */
    @Test
    void drawsEachFramesAxesAndSavesThePose() throws CoreException {
        IDE.openEditor(page, write("arm.gait", """
                robot Arm {
                    body base
                    limb arm on base { dh standard {
                        | joint | alpha deg | a m | d m | theta deg | limits deg |
                        | elbow |         0 |   1 |   0 |         0 |  (-90, 90) |
                    } }
                }
                """));
        await("the slider", () -> widgets(Scale.class).size() == 1);
        choose("Side");
        click("|   1^ |");
        IntSupplier height = () -> {
            List<Integer> rows = rowsOf(Z_AXIS).stream()
                    .filter(row -> row < drawing().getSize().y - 90)
                    .toList();
            return rows.isEmpty()
                    ? 0
                    : (rows.get(0) + rows.get(rows.size() - 1) - drawing().getSize().y) / 2;
        };
        await("z pointing up", () -> height.getAsInt() < -15);
        type("|         0 |   1", "|       180 |   1");
        await("z pointing down", () -> height.getAsInt() > 10);
        int withTheBase = rowsOf(Z_AXIS).size();
        choose("Frames");
        assertTrue(rowsOf(Z_AXIS).size() < withTheBase);
        choose("Frames");

        slide(0, 0.75);
        save("raised");
        assertTrue(
                text().getText().endsWith("    posture raised {\n        arm.elbow = 45 deg\n    }\n}\n"),
                text().getText());
        await(
                "the posture",
                () -> widgets(Combo.class).stream()
                        .anyMatch(list -> list.getText().equals("raised")));
        slide(0, 0.25);
        save(null);
        assertTrue(text().getText().contains("arm.elbow = -45 deg")
                && !text().getText().contains("= 45"));
    }

    /** The view remembers where it looks from. */
    @AfterEach
    void renewTheView() throws CoreException {
        page.hideView(page.findView(PREFIX + "robot"));
        page.showView(PREFIX + "robot");
    }

    private void save(String name) {
        whenDialog("Save Posture", dialog -> {
            Optional.ofNullable(name)
                    .ifPresent(inside(dialog, Text.class).findFirst().orElseThrow()::setText);
            confirm(dialog);
        });
        button(page.getWorkbenchWindow().getShell(), "Save Posture...").notifyListeners(SWT.Selection, new Event());
    }

    @Test
    void followsTheCaretTheSlidersAndTheText() throws CoreException, IOException {
        IProjectDescription description = project.getDescription();
        description.setNatureIds(new String[] {PREFIX + "nature"});
        project.setDescription(description, null);
        IDE.openEditor(page, example("mahru.gait"));
        await("the sliders", () -> widgets(Scale.class).size() == 26);
        assertTrue(rowsOf(FOCUS).isEmpty());
        int standing = rowsOf(SUPPORT).size();
        assertTrue(standing > 100);

        click("0.2249^");
        await("the thigh", () -> !rowsOf(FOCUS).isEmpty());
        int thigh = rowsOf(FOCUS).get(0);
        click("0.1451^");
        await("the shank", () -> rowsOf(FOCUS).get(0) > thigh);
        takeScreenshot();

        slide(2, 1);
        assertTrue(rowsOf(SUPPORT).size() < standing * 0.8, "one foot has left the ground");

        List<Integer> before = rowsOf(FOCUS);
        type("|       -90 |  1.8206", "|        90 |  1.8206");
        await("the wrong sign", () -> !underlined().isEmpty());
        assertNotEquals(before, rowsOf(FOCUS));
    }

    /** For the manual. */
    private void takeScreenshot() {

        page.bringToTop(page.findView(IPageLayout.ID_PROBLEM_VIEW));
        type("imu imu on pelvis", "imu imu on plevis");
        page.saveEditor(editor(), false);
        await("the error", () -> !underlined().isEmpty());
        click("0.1451^");
        pause(500);
        screenshot("eclipse");
        type("plevis", "pelvis");
        await("no error", () -> underlined().isEmpty());
    }
}
