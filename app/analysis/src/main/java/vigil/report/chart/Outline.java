package vigil.report.chart;

/** Path data in relative steps of a tenth of a pixel, which is short and gathers no rounding error. */
final class Outline {
    private static final double COLUMNS_PER_PIXEL = 1;
    private static final double FARTHEST = 1e5;

    private final StringBuilder data = new StringBuilder();
    private long tenthsX;
    private long tenthsY;

    /**
     * A line through the points, broken where one is not finite. Of the points in one pixel column only the highest and
     * the lowest are kept, so a spike survives however long the signal is.
     */
    static Outline through(double[] x, double[] y) {
        Outline outline = new Outline();
        boolean drawing = false;
        int next = 0;
        while (next < x.length) {
            if (!Double.isFinite(x[next] + y[next])) {
                drawing = false;
                next++;
                continue;
            }
            if (!drawing) {
                outline.move(x[next], y[next]);
                drawing = true;
            }
            next = outline.column(x, y, next);
        }
        return outline;
    }

    Outline move(double x, double y) {
        tenthsX = tenths(x);
        tenthsY = tenths(y);
        data.append('M')
                .append(Canvas.number(tenthsX / 10.0))
                .append(' ')
                .append(Canvas.number(tenthsY / 10.0))
                .append("l0 0");
        return this;
    }

    Outline line(double x, double y) {
        if (tenths(x) != tenthsX || tenths(y) != tenthsY) {
            step(tenths(x) - tenthsX);
            step(tenths(y) - tenthsY);
            tenthsX = tenths(x);
            tenthsY = tenths(y);
        }
        return this;
    }

    @Override
    public String toString() {
        return data.toString();
    }

    /** Draws the column that starts at that index, and returns the index after it. */
    private int column(double[] x, double[] y, int start) {
        double column = Math.floor(x[start] * COLUMNS_PER_PIXEL);
        int lowest = start;
        int highest = start;
        int end = start;
        while (end < x.length && Double.isFinite(y[end]) && Math.floor(x[end] * COLUMNS_PER_PIXEL) == column) {
            lowest = y[end] < y[lowest] ? end : lowest;
            highest = y[end] > y[highest] ? end : highest;
            end++;
        }
        int first = Math.min(lowest, highest);
        int last = Math.max(lowest, highest);
        line(x[first], y[first]).line(x[last], y[last]);
        return end;
    }

    private void step(long tenths) {
        long size = Math.abs(tenths);
        data.append(tenths < 0 ? '-' : ' ');
        if (size >= 10 || size == 0) {
            data.append(size / 10);
        }
        if (size % 10 != 0) {
            data.append('.').append(size % 10);
        }
    }

    private static long tenths(double pixels) {
        return Math.round(10 * Math.max(-FARTHEST, Math.min(FARTHEST, pixels)));
    }
}
