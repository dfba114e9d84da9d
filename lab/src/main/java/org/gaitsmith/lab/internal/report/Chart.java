package org.gaitsmith.lab.internal.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.Wording;

/** Curves over two axes, or around a centre, as SVG. */
public final class Chart {
    private static final int WIDTH = 570;
    private static final int LEFT = 76;
    private static final int TOP = 12;
    private static final int PLOT_WIDTH = 470;
    private static final int MOST_POINTS = 1500;

    private final String title;
    private final String across;
    private final String up;
    private final List<Curve> curves = new ArrayList<>();
    private boolean logAcross;
    private boolean logUp;
    private boolean polar;

    private enum Style {
        LINE("stroke-width:1.6"),
        DOTS("stroke-width:4"),
        LIMIT("stroke-width:1.6;stroke-dasharray:6 5");

        private final String css;

        Style(String css) {
            this.css = css;
        }
    }

    private record Curve(String name, double[] x, double[] y, Style style) {}

    /** The span of an axis, in its own scale. */
    private record Scale(double low, double high, double step, boolean log) {
        static Scale of(DoubleStream values, boolean log) {
            DoubleSummaryStatistics range = values.map(value -> log ? Math.log10(value) : value)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double low = range.getCount() == 0 ? 0 : range.getMin();
            double high = Math.max(range.getMax(), low + Math.max(1e-6 * Math.abs(low), 1e-12));
            double decade = Math.pow(10, Math.floor(Math.log10((high - low) / 6)));
            double step = DoubleStream.of(1, 2, 5, 10)
                    .map(factor -> factor * decade)
                    .filter(each -> each >= (high - low) / 6)
                    .min()
                    .orElse(decade);
            step = log ? Math.ceil(step) : step;
            return new Scale(step * Math.floor(low / step), step * Math.ceil(high / step), step, log);
        }

        double share(double value) {
            return ((log ? Math.log10(value) : value) - low) / (high - low);
        }

        DoubleStream ticks() {
            return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
                    .mapToDouble(tick -> step * (Math.round(low / step) + tick))
                    .map(tick -> log ? Math.pow(10, tick) : tick);
        }
    }

    public Chart(String title, String across, String up) {
        this.title = title;
        this.across = across;
        this.up = up;
    }

    public Chart logarithmic(boolean inX, boolean inY) {
        logAcross = inX;
        logUp = inY;
        return this;
    }

    /** Draws rings instead of a grid, with the same scale on both axes. */
    public Chart polar() {
        polar = true;
        return this;
    }

    public Chart line(String name, double[] x, double[] y) {
        curves.add(new Curve(name, x, y, Style.LINE));
        return this;
    }

    public Chart dots(String name, double[] x, double[] y) {
        curves.add(new Curve(name, x, y, Style.DOTS));
        return this;
    }

    public Chart limit(String name, double[] x, double[] y) {
        curves.add(new Curve(name, x, y, Style.LIMIT));
        return this;
    }

    String html(Palette palette) {
        int height = polar ? PLOT_WIDTH : 240;
        Supplier<DoubleStream> radii = () -> curves.stream()
                .flatMapToDouble(curve -> IntStream.range(0, curve.x().length)
                        .mapToDouble(at -> Math.hypot(curve.x()[at], curve.y()[at])))
                .flatMap(radius -> DoubleStream.of(radius, -radius));
        Scale x = Scale.of(
                polar ? radii.get() : curves.stream().flatMapToDouble(curve -> DoubleStream.of(curve.x())), logAcross);
        Scale y = polar ? x : Scale.of(curves.stream().flatMapToDouble(curve -> DoubleStream.of(curve.y())), logUp);
        StringBuilder svg = new StringBuilder(format(
                "<figure><figcaption>%s</figcaption>\n<svg role=\"img\" viewBox=\"0 0 %d %d\">\n",
                Document.escape(title), WIDTH, TOP + height + 44));
        axes(svg, x, y, height);
        List<String> colours = palette.colours(curves.stream().map(Curve::name).toList());
        StringBuilder legend = new StringBuilder();
        for (int index = 0; index < curves.size(); index++) {
            Curve curve = curves.get(index);
            String colour = curve.style() == Style.LIMIT ? Palette.LIMIT : colours.get(index);
            svg.append(format(
                    "<path fill=\"none\" style=\"stroke:%s;%s\" stroke-linecap=\"round\" d=\"%s\"/>\n",
                    colour, curve.style().css, path(curve, x, y, height)));
            legend.append(format("<span><i style=\"color:%s\"></i>%s</span>\n", colour, Document.escape(curve.name())));
        }
        return svg + "</svg>\n<div class=\"legend\">" + legend + "</div></figure>\n";
    }

    private void axes(StringBuilder svg, Scale x, Scale y, int height) {
        x.ticks().forEach(tick -> {
            double at = LEFT + PLOT_WIDTH * x.share(tick);
            svg.append(
                    polar && tick > 0
                            ? format(
                                    "<circle class=\"grid\" cx=\"%d\" cy=\"%d\" r=\"%.1f\"/>",
                                    LEFT + PLOT_WIDTH / 2, TOP + height / 2, at - LEFT - PLOT_WIDTH / 2.0)
                            : polar && tick < 0
                                    ? ""
                                    : format("<path class=\"grid\" d=\"M%.1f %dv%d\"/>", at, TOP, height));
            svg.append(format(
                    "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>\n",
                    at, TOP + height + 18, label(tick)));
        });
        y.ticks().forEach(tick -> {
            double at = TOP + height * (1 - y.share(tick));
            svg.append(
                    polar && tick != 0 ? "" : format("<path class=\"grid\" d=\"M%d %.1fh%d\"/>", LEFT, at, PLOT_WIDTH));
            svg.append(
                    format("<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%s</text>\n", LEFT - 5, at + 4, label(tick)));
        });
        svg.append(format(
                "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">%s</text>\n",
                LEFT + PLOT_WIDTH / 2, TOP + height + 37, Document.escape(across)));
        svg.append(format(
                "<text transform=\"translate(15 %d) rotate(-90)\" text-anchor=\"middle\">%s</text>\n",
                TOP + height / 2, Document.escape(up)));
    }

    private static String label(double tick) {
        return tick != 0 && (Math.abs(tick) < 1e-3 || Math.abs(tick) >= 1e6)
                ? format("%.0e", tick).replaceFirst("e\\+?(-?)0?", "e$1")
                : Wording.number(tick);
    }

    /** A value that cannot be drawn leaves a gap. */
    private static String path(Curve curve, Scale x, Scale y, int height) {
        StringBuilder path = new StringBuilder();
        boolean drawing = false;
        for (int at = 0; at < curve.x().length; at += 1 + curve.x().length / MOST_POINTS) {
            double right = LEFT + PLOT_WIDTH * x.share(curve.x()[at]);
            double down = TOP + height * (1 - y.share(curve.y()[at]));
            if (Double.isFinite(right + down)) {
                path.append(format(
                        curve.style() == Style.DOTS ? "M%.1f %.1fh0" : drawing ? "L%.1f %.1f" : "M%.1f %.1f",
                        right,
                        down));
            }
            drawing = Double.isFinite(right + down);
        }
        return path.toString();
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
