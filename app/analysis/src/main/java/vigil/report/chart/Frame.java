package vigil.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The data area of a chart with two axes: turns values into pixels, and draws ticks and labels around it. */
record Frame(Scale horizontal, Scale vertical, Box box) {
    private static final double LONGEST_LABEL = 290;
    private static final double LINE_HEIGHT = 12;
    private static final double SLANT = Math.sin(Math.toRadians(40));

    /** Leaves room for the labels to the left of and below a data area of that height. */
    static Frame layOut(Scale horizontal, Scale vertical, double top, double right, double height) {
        double labels =
                Math.min(Math.min(LONGEST_LABEL, right / 2), Canvas.widest(labels(ticksAlong(vertical, height, 36))));
        double left = Math.max(labels, 26) + (vertical.axis().label.isEmpty() ? 10 : 26);
        return new Frame(horizontal, vertical, new Box(left, top, right, top + height));
    }

    double x(double value) {
        return box.left() + horizontal.share(value) * box.width();
    }

    double y(double value) {
        double share = vertical.share(value);
        return box.bottom() - (vertical.isCategories() ? 1 - share : share) * box.height();
    }

    double[] x(double[] values) {
        return Arrays.stream(values).map(this::x).toArray();
    }

    double[] y(double[] values) {
        return Arrays.stream(values).map(this::y).toArray();
    }

    /** The height of the whole chart, down to below the horizontal axis's label. */
    double totalHeight() {
        double labels = isSlanted() ? Math.min(slantedRoom(), Canvas.widest(horizontal.axis().names)) * SLANT + 20 : 20;
        return box.bottom() + labels + (horizontal.axis().label.isEmpty() ? 2 : 18);
    }

    void drawGrid(Canvas canvas) {
        Outline grid = new Outline();
        if (vertical.isCategories()) {
            ticksAlong(horizontal, box.width(), 56)
                    .forEach(tick -> grid.move(x(tick.value()), box.top()).line(x(tick.value()), box.bottom()));
        } else {
            ticksAlong(vertical, box.height(), 36)
                    .forEach(tick -> grid.move(box.left(), y(tick.value())).line(box.right(), y(tick.value())));
        }
        canvas.path(grid, Canvas.GRID);
    }

    void drawAxes(Canvas canvas) {
        Outline lines = new Outline()
                .move(box.left(), box.top())
                .line(box.left(), box.bottom())
                .line(box.right(), box.bottom());
        canvas.group(Canvas.END + Canvas.QUIET, () -> {
            for (Scale.Tick tick : ticksAlong(vertical, box.height(), 36)) {
                double y = y(tick.value());
                if (!tick.label().isEmpty()) {
                    lines.move(box.left() - 3, y).line(box.left(), y);
                }
                canvas.text(
                        box.left() - 6,
                        y + 4,
                        Canvas.fit(
                                tick.label(),
                                box.left() - (vertical.axis().label.isEmpty() ? 8 : 24)),
                        "");
            }
        });
        boolean slanted = isSlanted();
        canvas.group((slanted ? Canvas.END : Canvas.MIDDLE) + Canvas.QUIET, () -> {
            for (Scale.Tick tick : ticksAlong(horizontal, box.width(), 56)) {
                double x = x(tick.value());
                double y = box.bottom() + 15;
                lines.move(x, box.bottom()).line(x, box.bottom() + 3);
                String label = slanted ? Canvas.fit(tick.label(), Math.min(slantedRoom(), x * 1.3)) : tick.label();
                canvas.text(x, y, label, slanted ? Canvas.rotated(-40, x, y) : "");
            }
        });
        canvas.path(lines, Canvas.AXIS);
        canvas.text(
                box.middleX(), totalHeight() - 5, Canvas.fit(horizontal.axis().label, box.width() + 30), Canvas.MIDDLE);
        canvas.text(
                12,
                box.middleY(),
                Canvas.fit(vertical.axis().label, box.height() + 70),
                Canvas.MIDDLE + Canvas.rotated(-90, 12, box.middleY()));
    }

    private boolean isSlanted() {
        List<String> names = horizontal.axis().names;
        return !names.isEmpty() && Canvas.widest(names) > box.width() / names.size();
    }

    private static double slantedRoom() {
        return LONGEST_LABEL / 2;
    }

    /** Categories that would overprint each other are thinned. */
    private static List<Scale.Tick> ticksAlong(Scale scale, double pixels, double spacing) {
        List<Scale.Tick> ticks = scale.ticks((int) (pixels / spacing) + 1);
        int stride = (int) Math.ceil(ticks.size() * LINE_HEIGHT / pixels);
        return IntStream.range(0, ticks.size())
                .filter(i -> i % stride == 0)
                .mapToObj(ticks::get)
                .toList();
    }

    private static List<String> labels(List<Scale.Tick> ticks) {
        return ticks.stream().map(Scale.Tick::label).toList();
    }
}
