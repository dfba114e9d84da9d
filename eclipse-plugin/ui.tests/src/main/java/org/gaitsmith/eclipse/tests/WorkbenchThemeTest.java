package org.gaitsmith.eclipse.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** The last class by its name, since only a restart takes all of a theme away again. */
class WorkbenchThemeTest extends User {
    private static final RGB DARK_PAPER = new RGB(32, 34, 38);

    private float brightnessOfKeywords() {
        return text().getStyleRangeAtOffset(text().getText().indexOf("limb left_leg"))
                .foreground
                .getRGB()
                .getHSB()[2];
    }

    @Test
    void theEditorAndTheRobotFollowTheDarkTheme() throws CoreException, IOException {
        IDE.openEditor(page, example("mahru.gait"));
        await("the sliders", () -> widgets(Scale.class).size() == 26);
        click("| kn^ee");
        assertTrue(rowsOf(DARK_PAPER, drawing()).isEmpty() && brightnessOfKeywords() < 0.6);
        PlatformUI.getWorkbench().getService(IThemeEngine.class).setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false);
        await("the dark colours", () -> rowsOf(DARK_PAPER, drawing()).size() > 10_000 && brightnessOfKeywords() > 0.6);
        screenshot("dark");
    }
}
