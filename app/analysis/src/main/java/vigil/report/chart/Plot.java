package vigil.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * A chart with two axes, built up in layers that are drawn in the order of the calls. A series with a name that is not
 * empty is listed in the legend. Arrays are kept until {@link #svg}, not copied.
 */
public final class Plot {
    private final String title;
    private final Axis horizontal;
    private final Axis vertical;
    private final List<BiConsumer<Canvas, Frame>> layers = new ArrayList<>();
    private final List<double[]> xValues = new ArrayList<>();
    private final List<double[]> yValues = new ArrayList<>();
    private final Legend legend = new Legend();
    private double horizontalMargin;
    private int width = 440;
    private int dataHeight = 190;

    public Plot(String title, Axis horizontal, Axis vertical) {
        this.title = title;
        this.horizontal = horizontal;
        this.vertical = vertical;
    }

    /** The whole width, and the height of the data area. A report's row holds one of 900, two of 440 or three of 290. */
    public Plot size(int widthPixels, int dataHeightPixels) {
        width = widthPixels;
        dataHeight = dataHeightPixels;
        return this;
    }

    /** Broken where a value is NaN. */
    public Plot line(String name, double[] x, double[] y, Ink ink) {
        return stroke(name, x, y, ink.stroke(1.6));
    }

    public Plot dashed(String name, double[] x, double[] y, Ink ink) {
        return stroke(name, x, y, ink.stroke(1.2) + Canvas.DASHED);
    }

    /** For the many lines behind a summary: each channel, each patient. */
    public Plot faint(String name, double[] x, double[] y, Ink ink) {
        return stroke(name, x, y, ink.stroke(0.8) + Canvas.opacity(0.45));
    }

    /** A pale area between two curves, such as a confidence band. */
    public Plot band(String name, double[] x, double[] low, double[] high, Ink ink) {
        String style = ink.fill() + Canvas.opacity(0.22);
        legend.addArea(name, style);
        yValues.add(low);
        return layer(x, high, (canvas, at) -> canvas.path(Marks.band(at.x(x), at.y(low), at.y(high)), style));
    }

    public Plot points(String name, double[] x, double[] y, Ink ink) {
        horizontalMargin = 0.05;
        legend.add(name, (canvas, atX, atY) -> Marks.points(canvas, new double[] {atX}, new double[] {atY}, ink));
        return layer(x, y, (canvas, at) -> Marks.points(canvas, at.x(x), at.y(y), ink));
    }

    /** Every value of one group of a horizontal {@link Axis#categories}, with a bar at the median. */
    public Plot strip(int category, double[] values, Ink ink) {
        yValues.add(values);
        layers.add((canvas, at) ->
                Marks.strip(canvas, at.x(category), Math.min(56, 0.45 * (at.x(1) - at.x(0))), at.y(values), ink));
        return this;
    }

    /**
     * Bars from zero, centred on the positions and as thick as given in that axis's unit. They lie on their side when
     * the vertical axis has the categories.
     */
    public Plot bars(String name, double[] positions, double[] values, double thickness, Ink ink) {
        legend.addArea(name, ink.fill());
        for (int i = 0; i < positions.length; i++) {
            double[] across = {positions[i] - thickness / 2, positions[i] + thickness / 2};
            double[] along = {0, values[i]};
            double[] x = isSideways() ? along : across;
            double[] y = isSideways() ? across : along;
            if (Double.isFinite(positions[i] + values[i])) {
                layer(
                        x,
                        y,
                        (canvas, at) -> canvas.rectangle(
                                Box.between(at.x(x[0]), at.y(y[0]), at.x(x[1]), at.y(y[1])), ink.fill()));
            }
        }
        return this;
    }

    /** One bar for each category. */
    public Plot bars(double[] values, Ink ink) {
        return bars("", IntStream.range(0, values.length).asDoubleStream().toArray(), values, 0.7, ink);
    }

    /** An error bar; on its side when the vertical axis has the categories. */
    public Plot interval(double position, double low, double high) {
        double[] x = isSideways() ? new double[] {low, high} : new double[] {position, position};
        double[] y = isSideways() ? new double[] {position, position} : new double[] {low, high};
        return layer(x, y, (canvas, at) -> Marks.whisker(canvas, at.x(x[0]), at.y(y[0]), at.x(x[1]), at.y(y[1])));
    }

    /** A ring around one point, with text beside it. */
    public Plot mark(double x, double y, String text) {
        return layer(new double[] {x}, new double[] {y}, (canvas, at) -> {
            if (Double.isFinite(at.x(x) + at.y(y))) {
                canvas.circle(at.x(x), at.y(y), 4, Ink.BLACK.stroke(1.4));
                Marks.label(canvas, at.box(), at.x(x), at.y(y) - 4, text);
            }
        });
    }

    /** A dashed upright line, such as a stimulus or an event. */
    public Plot ruleAtX(double x, String text) {
        xValues.add(new double[] {x});
        layers.add((canvas, at) -> {
            if (Double.isFinite(at.x(x))) {
                canvas.line(at.x(x), at.box().top(), at.x(x), at.box().bottom(), Canvas.AXIS + Canvas.DASHED);
                Marks.label(canvas, at.box(), at.x(x), at.box().top(), text);
            }
        });
        return this;
    }

    /** A dashed level line, such as chance or a threshold. */
    public Plot ruleAtY(double y, String text) {
        yValues.add(new double[] {y});
        layers.add((canvas, at) -> {
            if (Double.isFinite(at.y(y))) {
                canvas.line(at.box().left(), at.y(y), at.box().right(), at.y(y), Canvas.AXIS + Canvas.DASHED);
                Marks.label(canvas, at.box(), at.box().right(), at.y(y) - 4, text);
            }
        });
        return this;
    }

    /** Tints a stretch of the horizontal axis over the whole height. */
    public Plot shade(String name, double fromX, double toX, Ink ink) {
        String style = ink.fill() + Canvas.opacity(0.18);
        legend.addArea(name, style);
        if (Double.isFinite(fromX + toX)) {
            layers.add((canvas, at) -> canvas.rectangle(
                    Box.between(
                            at.x(fromX),
                            at.box().top(),
                            Math.max(at.x(toX), at.x(fromX) + 1),
                            at.box().bottom()),
                    style));
        }
        return this;
    }

    /** A filled rectangle that stays visible however narrow it is. */
    public Plot block(String name, double fromX, double toX, double fromY, double toY, Ink ink) {
        legend.addArea(name, ink.fill());
        return layer(
                new double[] {fromX, toX},
                new double[] {fromY, toY},
                (canvas, at) -> canvas.rectangle(
                        Box.between(at.x(fromX), at.y(fromY), Math.max(at.x(toX), at.x(fromX) + 1.5), at.y(toY)),
                        ink.fill()));
    }

    public Svg svg() {
        Canvas canvas = new Canvas();
        canvas.title(4, title, width - 8);
        double top = legend.draw(canvas, 4, title.isEmpty() ? 4 : 22, width) + 8;
        Frame frame = Frame.layOut(
                Scale.fit(
                        horizontal,
                        xValues.stream().flatMapToDouble(Arrays::stream),
                        isSideways() ? 0.05 : horizontalMargin),
                Scale.fit(vertical, yValues.stream().flatMapToDouble(Arrays::stream), 0.06),
                top,
                width - 18,
                dataHeight);
        frame.drawGrid(canvas);
        canvas.clipped(frame.box().grown(4), () -> layers.forEach(layer -> layer.accept(canvas, frame)));
        frame.drawAxes(canvas);
        return canvas.finish(
                title.isEmpty() ? vertical.label + " by " + horizontal.label : title, width, frame.totalHeight());
    }

    private boolean isSideways() {
        return vertical.kind == Axis.Kind.CATEGORIES;
    }

    private Plot stroke(String name, double[] x, double[] y, String style) {
        legend.addLine(name, style);
        String rounded = style + " stroke-linejoin=\"round\" stroke-linecap=\"round\"";
        return layer(x, y, (canvas, at) -> canvas.path(Outline.through(at.x(x), at.y(y)), rounded));
    }

    private Plot layer(double[] x, double[] y, BiConsumer<Canvas, Frame> layer) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " positions for " + y.length + " values");
        }
        xValues.add(x);
        yValues.add(y);
        layers.add(layer);
        return this;
    }
}
