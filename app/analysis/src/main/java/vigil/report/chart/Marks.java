package vigil.report.chart;

import java.util.Arrays;

/** The shapes of a plot that take more than a line to draw. All positions are pixels. */
final class Marks {
    private static final double RADIUS = 3;
    private static final double GOLDEN_RATIO = 0.6180339887;

    private Marks() {}

    /** The shape follows the ink, so that groups stay apart in black-and-white print. */
    static void point(Canvas canvas, double x, double y, Ink ink) {
        if (!Double.isFinite(x + y)) {
            return;
        }
        double reach = RADIUS * 1.3;
        switch (ink) {
            case VERMILION, SKY ->
                canvas.path(
                        new Outline()
                                .move(x, y - reach)
                                .line(x + reach, y + RADIUS)
                                .line(x - reach, y + RADIUS),
                        "");
            case GREEN, ORANGE -> canvas.rectangle(new Box(x, y, x, y).grown(RADIUS * 0.9), "");
            case PURPLE ->
                canvas.path(
                        new Outline()
                                .move(x, y - reach)
                                .line(x + reach, y)
                                .line(x, y + reach)
                                .line(x - reach, y),
                        "");
            default -> canvas.circle(x, y, RADIUS, "");
        }
    }

    static void points(Canvas canvas, double[] x, double[] y, Ink ink) {
        canvas.group(ink.fill() + " fill-opacity=\".8\"", () -> {
            for (int i = 0; i < x.length; i++) {
                point(canvas, x[i], y[i], ink);
            }
        });
    }

    /** One closed shape for each run of points at which both edges are finite. */
    static Outline band(double[] x, double[] low, double[] high) {
        Outline outline = new Outline();
        int start = 0;
        for (int end = 0; end <= x.length; end++) {
            if (end < x.length && Double.isFinite(x[end] + low[end] + high[end])) {
                continue;
            }
            if (end > start) {
                outline.move(x[start], low[start]);
                for (int i = start; i < end; i++) {
                    outline.line(x[i], high[i]);
                }
                for (int i = end - 1; i >= start; i--) {
                    outline.line(x[i], low[i]);
                }
            }
            start = end + 1;
        }
        return outline;
    }

    /** Every value, spread sideways without randomness, and a bar at their median. */
    static void strip(Canvas canvas, double centre, double width, double[] y, Ink ink) {
        double[] sorted = Arrays.stream(y).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return;
        }
        double[] x = new double[sorted.length];
        Arrays.setAll(x, i -> centre + width * ((0.5 + i * GOLDEN_RATIO) % 1 - 0.5));
        points(canvas, x, sorted, ink);
        double median = (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
        canvas.line(centre - width * 0.7, median, centre + width * 0.7, median, Ink.BLACK.stroke(2));
    }

    /** A line with a cap at each end; it runs along one axis. */
    static void whisker(Canvas canvas, double x1, double y1, double x2, double y2) {
        if (Double.isFinite(x1 + y1 + x2 + y2)) {
            double capX = x1 == x2 ? 4 : 0;
            double capY = 4 - capX;
            Outline whisker = new Outline().move(x1, y1).line(x2, y2);
            whisker.move(x1 - capX, y1 - capY).line(x1 + capX, y1 + capY);
            whisker.move(x2 - capX, y2 - capY).line(x2 + capX, y2 + capY);
            canvas.path(whisker, Ink.BLACK.stroke(1.2));
        }
    }

    /** Text beside a place, on the side that has room, with a white rim that keeps it legible over lines. */
    static void label(Canvas canvas, Box area, double x, double y, String text) {
        boolean fitsRight = x + 7 + Canvas.textWidth(text) < area.right() || x < area.middleX();
        canvas.text(
                fitsRight ? x + 7 : x - 7,
                Math.max(y, area.top() + 9),
                text,
                (fitsRight ? "" : Canvas.END) + " stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\"");
    }
}
