package org.gaitsmith.eclipse.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.Robot;

/** A choice of posture, and a slider for each joint. A moved slider keeps its value while the model changes. */
final class Sliders {
    private static final int TICKS = 1000;
    private static final String ZERO = "All joints at zero";

    private final ScrolledComposite scroller;
    private final Composite rows;
    private final Combo postures;
    private final Button saver;
    private final Runnable changed;
    private final Map<String, Double> moved = new HashMap<>();
    private final List<Scale> scales = new ArrayList<>();
    private final List<Label> values = new ArrayList<>();
    private Robot robot;
    private String chosen;

    Sliders(Composite parent, Runnable changed, Runnable save) {
        this.changed = changed;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        rows = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(6, 0).applyTo(rows);
        scroller.setContent(rows);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        Composite head = new Composite(rows, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(head);
        head.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false, 3, 1));
        postures = new Combo(head, SWT.READ_ONLY);
        postures.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
        saver = new Button(head, SWT.PUSH);
        saver.setText("Save Posture...");
        saver.setEnabled(false);
        saver.addListener(SWT.Selection, event -> save.run());
        postures.addListener(SWT.Selection, event -> {
            chosen = postures.getText();
            moved.clear();
            refresh();
            changed.run();
        });
    }

    void show(Robot next) {
        if (next == robot) {
            return;
        }
        boolean same = robot != null && names(robot).equals(names(next));
        robot = next;
        saver.setEnabled(true);
        postures.setItems(Stream.concat(robot.postures().stream().map(Posture::name), Stream.of(ZERO))
                .toArray(String[]::new));
        postures.select(chosen == null ? 0 : Math.max(0, postures.indexOf(chosen)));
        if (!same) {
            rebuild();
        }
        refresh();
    }

    private static List<String> names(Robot robot) {
        return robot.coordinates().stream().map(Coordinate::name).toList();
    }

    private void rebuild() {
        Stream.of(rows.getChildren())
                .filter(child -> child != postures.getParent())
                .forEach(Control::dispose);
        scales.clear();
        values.clear();
        for (String name : names(robot)) {
            int joint = scales.size();
            new Label(rows, SWT.NONE).setText(name.replace("&", "&&"));
            Scale scale = new Scale(rows, SWT.HORIZONTAL);
            scale.setMaximum(TICKS);
            scale.setPageIncrement(TICKS / 10);
            scale.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
            scale.addListener(SWT.Selection, event -> {
                moved.put(
                        name,
                        rounded(
                                joint,
                                end(joint, -1) + (end(joint, 1) - end(joint, -1)) * scale.getSelection() / TICKS));
                refresh();
                changed.run();
            });
            scales.add(scale);
            values.add(new Label(rows, SWT.RIGHT));
            values.get(joint).setLayoutData(new GridData(70, SWT.DEFAULT));
        }
        scroller.setMinHeight(rows.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        rows.layout();
    }

    /** To the digits that are shown, which a saved posture then has. */
    private double rounded(int joint, double position) {
        return robot.coordinates().get(joint).type().turns()
                ? Math.rint(Math.toDegrees(position) * 10) / 10 * (Math.PI / 180)
                : Math.rint(position * 1e4) / 1e4;
    }

    /** The one that the sliders started from. */
    Optional<String> posture() {
        return robot.postures().stream()
                .map(Posture::name)
                .skip(postures.getSelectionIndex())
                .findFirst();
    }

    /** For when the model has it. The sliders then follow its text. */
    void choose(String posture) {
        chosen = posture;
        moved.clear();
    }

    /** A limit, or without one half a turn, or the robot's reach. */
    private double end(int joint, int side) {
        Coordinate coordinate = robot.coordinates().get(joint);
        double limit =
                side < 0 ? coordinate.limits().lower() : coordinate.limits().upper();
        return Double.isFinite(limit) ? limit : side * (coordinate.type().turns() ? Math.PI : robot.reach());
    }

    private void refresh() {
        double[] q = positions();
        for (int joint = 0; joint < q.length; joint++) {
            scales.get(joint).setSelection((int)
                    Math.round(TICKS * (q[joint] - end(joint, -1)) / (end(joint, 1) - end(joint, -1))));
            values.get(joint)
                    .setText(
                            robot.coordinates().get(joint).type().turns()
                                    ? String.format(Locale.ROOT, "%.1f\u00B0", Math.toDegrees(q[joint]))
                                    : String.format(Locale.ROOT, "%.4f m", q[joint]));
        }
    }

    double[] positions() {
        int posture = postures.getSelectionIndex();
        double[] q = posture < robot.postures().size()
                ? robot.positions(robot.postures().get(posture))
                : robot.neutralPositions();
        for (int joint = 0; joint < q.length; joint++) {
            Coordinate coordinate = robot.coordinates().get(joint);
            q[joint] = coordinate.limits().clamp(moved.getOrDefault(coordinate.name(), q[joint]));
        }
        return q;
    }
}
