package org.gaitsmith.eclipse.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class RobotViewTest extends User {
    private static final RGB FOCUS = new RGB(255, 128, 0);
    private static final RGB SUPPORT = new RGB(190, 228, 195);

    private ImageData photograph(Control control) {
        pause(300);
        Rectangle area = ((Composite) control).getClientArea();
        Image image = new Image(display, area.width, area.height);
        GC pen = new GC(control);
        pen.copyArea(image, 0, 0);
        pen.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return pixels;
    }

    /** The rows of the drawing's pixels that have a colour. */
    private List<Integer> rowsOf(RGB colour) {
        ImageData pixels = photograph(widgets(SashForm.class).stream()
                .filter(halves -> inside(halves, Scale.class).findAny().isPresent())
                .findFirst()
                .orElseThrow()
                .getChildren()[0]);
        return IntStream.range(0, pixels.width * pixels.height)
                .filter(at -> pixels.palette
                        .getRGB(pixels.getPixel(at % pixels.width, at / pixels.width))
                        .equals(colour))
                .mapToObj(at -> at / pixels.width)
                .toList();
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

        Scale hipPitch = widgets(Scale.class).get(2);
        hipPitch.setSelection(hipPitch.getMaximum());
        hipPitch.notifyListeners(SWT.Selection, new Event());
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
        pause(1500);
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {photograph(page.getWorkbenchWindow().getShell())};
        loader.save(System.getProperty("gaitsmith.screenshot"), SWT.IMAGE_PNG);
        type("plevis", "pelvis");
        await("no error", () -> underlined().isEmpty());
    }
}
