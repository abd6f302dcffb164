package vigil.report.chart;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A grid of coloured cells: a spectrogram, a confusion matrix, patients by frequency. NaN leaves a cell blank. */
public final class HeatMap {
    private final String title;
    private final Axis columns;
    private final Axis rows;
    private final double[][] values;
    private final ColourScale colours;
    private @Nullable DoubleFunction<String> cellText;
    private int width = 440;
    private int dataHeight = 190;

    /**
     * The cells fill both axes evenly, so an axis of numbers needs its {@link Axis#range}.
     *
     * @param values {@code [row][column]}; row 0 is the first category, or lies at the low end of an axis of numbers
     */
    public HeatMap(String title, Axis columns, Axis rows, double[][] values, ColourScale colours) {
        this.title = title;
        this.columns = columns;
        this.rows = rows;
        this.values = values;
        this.colours = colours;
    }

    /** As {@link Plot#size}. */
    public HeatMap size(int widthPixels, int dataHeightPixels) {
        width = widthPixels;
        dataHeight = dataHeightPixels;
        return this;
    }

    /** Prints each value in its cell; for small grids. */
    public HeatMap numbered(DoubleFunction<String> format) {
        cellText = format;
        return this;
    }

    public Svg svg() {
        Canvas canvas = new Canvas();
        canvas.title(4, title, width - 8);
        Frame frame = Frame.layOut(
                Scale.fit(columns, DoubleStream.empty(), 0),
                Scale.fit(rows, DoubleStream.empty(), 0),
                title.isEmpty() ? 10 : 28,
                width - 18,
                dataHeight);
        if (values.length > 0 && values[0].length > 0) {
            if (cellText == null) {
                drawPicture(canvas, frame.box());
            } else {
                drawCells(canvas, frame.box(), cellText);
            }
        }
        frame.drawAxes(canvas);
        colours.drawKey(
                canvas,
                frame.box().middleX(),
                frame.totalHeight() + 6,
                Math.min(160, frame.box().width() / 2));
        return canvas.finish(title, width, frame.totalHeight() + 34);
    }

    private double[] rowFromTop(int index) {
        return values[rows.kind == Axis.Kind.CATEGORIES ? index : values.length - 1 - index];
    }

    private void drawPicture(Canvas canvas, Box box) {
        byte[][] levels = new byte[values.length][values[0].length];
        for (int row = 0; row < levels.length; row++) {
            for (int column = 0; column < levels[row].length; column++) {
                levels[row][column] = (byte) colours.level(rowFromTop(row)[column]);
            }
        }
        canvas.image(box, Png.encode(levels, colours), false);
    }

    private void drawCells(Canvas canvas, Box box, DoubleFunction<String> format) {
        double cellWidth = box.width() / values[0].length;
        double cellHeight = box.height() / values.length;
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < values[0].length; column++) {
                double value = rowFromTop(row)[column];
                double left = box.left() + column * cellWidth;
                double top = box.top() + row * cellHeight;
                Box cell = new Box(left, top, left + cellWidth, top + cellHeight).grown(-0.5);
                if (Double.isFinite(value)) {
                    canvas.rectangle(cell, colours.fill(value));
                    canvas.text(
                            cell.middleX(),
                            cell.middleY() + 4,
                            format.apply(value),
                            Canvas.MIDDLE + (colours.isDark(value) ? Canvas.WHITE : ""));
                }
            }
        }
    }
}
