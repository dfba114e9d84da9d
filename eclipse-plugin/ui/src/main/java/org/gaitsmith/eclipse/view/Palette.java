package org.gaitsmith.eclipse.view;

import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The colours of the drawing, for a light or a dark theme. The frames' axes x, y and z are red, green and blue. */
record Palette(Color paper, Color ink, Color bone, Color mass, Color com, Color support, List<Color> axes, int mesh) {
    static final Color FOCUS = new Color(255, 128, 0);

    private static final Palette LIGHT = new Palette(
            new Color(250, 250, 248),
            new Color(40, 44, 52),
            new Color(150, 158, 170),
            new Color(150, 110, 190),
            new Color(190, 30, 150),
            new Color(190, 228, 195),
            List.of(new Color(220, 30, 30), new Color(20, 150, 40), new Color(30, 90, 230)),
            150);

    private static final Palette DARK = new Palette(
            new Color(32, 34, 38),
            new Color(215, 218, 224),
            new Color(110, 120, 135),
            new Color(175, 140, 215),
            new Color(250, 110, 210),
            new Color(48, 88, 58),
            List.of(new Color(255, 95, 95), new Color(90, 215, 100), new Color(100, 160, 255)),
            80);

    /** A theme shows in the background that it gives a widget. */
    static Palette of(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5 ? DARK : LIGHT;
    }

    /** A mesh's triangle, by how squarely it faces the eye, from 0 to 1. */
    Color facet(double facing, boolean focused) {
        int light = mesh + (int) (80 * facing);
        return focused ? new Color(light + 20, light - 20, light - 70) : new Color(light, light + 4, light + 10);
    }
}
