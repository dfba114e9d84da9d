package org.gaitsmith.eclipse.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.gaitsmith.internal.dsl.editor.Sketch;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Vector3;

/** Paints a sketch in parallel projection. Dragging turns it, and the wheel zooms. */
final class Drawing {
    private static final double RADIANS_PER_PIXEL = 0.01;

    /** In pixels. */
    private static final double AXIS = 18;

    private static final double CHOSEN_AXIS = 50;

    private final Canvas canvas;
    private Sketch sketch;
    private BitSet focus;
    private double size;
    private double azimuth = -0.7;
    private double elevation = 0.3;
    private double zoom = 1;
    private boolean showsFrames = true;
    private Point grip = new Point(0, 0);
    private Vector3 centre;
    private double scale;

    Drawing(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> grip = new Point(event.x, event.y));
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseWheel, event -> {
            zoom = Math.max(0.2, Math.min(20, zoom * Math.exp(0.04 * event.count)));
            canvas.redraw();
        });
    }

    Canvas canvas() {
        return canvas;
    }

    void show(Sketch next, BitSet links, double reach) {
        sketch = next;
        focus = links;
        size = Math.max(reach, 1e-3);
        canvas.redraw();
    }

    void lookFrom(double around, double above) {
        azimuth = around;
        elevation = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, above));
        canvas.redraw();
    }

    private void drag(Event event) {
        if ((event.stateMask & SWT.BUTTON1) != 0) {
            lookFrom(
                    azimuth - (event.x - grip.x) * RADIANS_PER_PIXEL,
                    elevation + (event.y - grip.y) * RADIANS_PER_PIXEL);
            grip = new Point(event.x, event.y);
        }
    }

    private void paint(GC pen) {
        Palette colours = Palette.of(canvas);
        pen.setBackground(colours.paper());
        pen.fillRectangle(canvas.getClientArea());
        pen.setForeground(colours.ink());
        if (sketch == null) {
            pen.drawText("Open a .gait file that has a robot.", 8, 8, true);
            return;
        }
        fit();
        pen.setAntialias(SWT.ON);
        pen.setLineCap(SWT.CAP_ROUND);
        pen.setBackground(colours.support());
        pen.fillPolygon(pixels(sketch.support()));
        sketch.soles().forEach(sole -> pen.drawPolygon(pixels(sole)));
        paintMeshes(pen, colours);
        pen.setAlpha(110);
        for (Sketch.Mass mass : sketch.masses()) {
            dot(
                    pen,
                    mass.at(),
                    2 + 22 * Math.sqrt(mass.share()),
                    focus.get(mass.link()) ? Palette.FOCUS : colours.mass());
        }
        pen.setAlpha(255);
        for (boolean focused : new boolean[] {false, true}) {
            sketch.bones().stream()
                    .filter(bone -> focus.get(bone.link()) == focused)
                    .forEach(bone -> line(
                            pen, bone.from(), bone.to(), focused ? 7 : 4, focused ? Palette.FOCUS : colours.bone()));
        }
        for (Sketch.Axis axis : sketch.axes()) {
            Vector3 tip = axis.at().plus(axis.direction().times(size / 14));
            line(
                    pen,
                    axis.at(),
                    tip,
                    focus.get(axis.link()) ? 3 : 1,
                    focus.get(axis.link()) ? Palette.FOCUS : colours.ink());
            dot(pen, tip, 2.5, pen.getForeground());
        }
        paintFrames(pen, colours);
        line(pen, sketch.com(), new Vector3(sketch.com().x(), sketch.com().y(), 0), 1, colours.com());
        dot(pen, sketch.com(), 6, colours.com());
        legend(pen, colours);
    }

    /** Those of the link at the caret are larger, and their axes are named. */
    private void paintFrames(GC pen, Palette colours) {
        for (Sketch.Triad frame : sketch.frames()) {
            boolean chosen = focus.cardinality() == 1 && focus.get(frame.link());
            Vector3 origin = frame.pose().translation();
            for (int axis = 0; axis < 3 && (chosen || showsFrames); axis++) {
                Vector3 tip =
                        frame.pose().apply(Matrix3.IDENTITY.row(axis).times((chosen ? CHOSEN_AXIS : AXIS) / scale));
                line(pen, origin, tip, chosen ? 3 : 2, colours.axes().get(axis));
                if (chosen) {
                    label(
                            pen,
                            "xyz".substring(axis, axis + 1),
                            tip.plus(tip.minus(origin).times(0.2)));
                }
            }
        }
    }

    private void label(GC pen, String text, Vector3 place) {
        int[] pixel = pixels(List.of(place));
        Point extent = pen.textExtent(text);
        pen.drawText(text, pixel[0] - extent.x / 2, pixel[1] - extent.y / 2, true);
    }

    void showFrames(boolean all) {
        showsFrames = all;
        canvas.redraw();
    }

    /** The furthest first, and each lighter the more squarely it faces the eye. */
    private void paintMeshes(GC pen, Palette colours) {
        Vector3 eye = Matrix3.rotationZ(azimuth).times(new Vector3(Math.cos(elevation), 0, Math.sin(elevation)));
        List<Sketch.Facet> facets = new ArrayList<>(sketch.facets());
        facets.sort(Comparator.comparingDouble(facet -> eye.dot(facet.corners().get(0))
                + eye.dot(facet.corners().get(1))
                + eye.dot(facet.corners().get(2))));
        // Smoothed edges would show as seams between the triangles.
        pen.setAntialias(SWT.OFF);
        for (Sketch.Facet facet : facets) {
            List<Vector3> corners = facet.corners();
            Vector3 normal =
                    corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0)));
            pen.setBackground(
                    colours.facet(Math.abs(normal.dot(eye)) / Math.max(normal.norm(), 1e-30), focus.get(facet.link())));
            pen.fillPolygon(pixels(corners));
        }
        pen.setAntialias(SWT.ON);
    }

    private void fit() {
        List<Vector3> points = Stream.of(
                        sketch.facets().stream().map(facet -> facet.corners().get(0)),
                        sketch.bones().stream().map(Sketch.Bone::to),
                        sketch.masses().stream().map(Sketch.Mass::at),
                        sketch.soles().stream().flatMap(List::stream))
                .flatMap(part -> part)
                .toList();
        centre = Vector3.of(IntStream.range(0, 3)
                .mapToObj(axis ->
                        points.stream().mapToDouble(point -> point.get(axis)).summaryStatistics())
                .mapToDouble(range -> (range.getMin() + range.getMax()) / 2)
                .toArray());
        double radius =
                points.stream().mapToDouble(point -> point.minus(centre).norm()).reduce(size / 4, Math::max);
        double across = points.stream()
                .map(point -> point.minus(centre))
                .mapToDouble(point -> Math.hypot(point.x(), point.y()))
                .reduce(size / 4, Math::max);
        Point room = canvas.getSize();
        scale = zoom
                * Math.min(0.45 * room.y / radius, Math.max(room.x / 4.0, room.x / 2.0 - 1.3 * CHOSEN_AXIS) / across);
    }

    private void legend(GC pen, Palette colours) {
        List<String> words = List.of("joint axis", "link CoM", "total CoM");
        List<Color> keys = List.of(colours.ink(), colours.mass(), colours.com());
        for (int axis = 0; axis < 3; axis++) {
            pen.setForeground(keys.get(axis));
            pen.drawText(words.get(axis), 6, 4 + axis * pen.getFontMetrics().getHeight(), true);
            Point tip = turned(Matrix3.IDENTITY.row(axis), 26);
            pen.setForeground(colours.axes().get(axis));
            pen.setLineWidth(2);
            int base = canvas.getSize().y - 40;
            pen.drawLine(40, base, 40 + tip.x, base + tip.y);
            pen.drawText("xyz".substring(axis, axis + 1), 42 + tip.x, base + tip.y - 8, true);
        }
    }

    private Point turned(Vector3 point, double pixelsPerMetre) {
        Vector3 seen = Matrix3.rotationZ(-azimuth).times(point).times(pixelsPerMetre);
        return new Point((int) Math.round(seen.y()), (int)
                Math.round(seen.x() * Math.sin(elevation) - seen.z() * Math.cos(elevation)));
    }

    private int[] pixels(List<Vector3> points) {
        return points.stream()
                .map(point -> turned(point.minus(centre), scale))
                .flatMapToInt(pixel -> IntStream.of(pixel.x + canvas.getSize().x / 2, pixel.y + canvas.getSize().y / 2))
                .toArray();
    }

    private void line(GC pen, Vector3 from, Vector3 to, int width, Color colour) {
        pen.setLineWidth(width);
        pen.setForeground(colour);
        pen.drawPolyline(pixels(List.of(from, to)));
    }

    private void dot(GC pen, Vector3 place, double radius, Color colour) {
        int[] pixel = pixels(List.of(place));
        int whole = (int) Math.round(radius);
        pen.setBackground(colour);
        pen.fillOval(pixel[0] - whole, pixel[1] - whole, 2 * whole, 2 * whole);
    }
}
