package vigil.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import vigil.dsp.math.Quantile;
import vigil.dsp.signal.Event;

/** EEG as clinicians read it: one row a channel, negative up, a line each second and a calibration bar. */
public final class Traces {
    private static final double CALIBRATION_ROOM = 62;
    private static final int TAG_LINES = 3;

    private record Layer(float[][] microvolts, Ink ink) {}

    private record Shade(double fromSeconds, double toSeconds) {}

    private final String title;
    private final List<String> labels;
    private final double rateHz;
    private final double startSeconds;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Shade> shades = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final Legend legend = new Legend();
    private double rowMicrovolts = Double.NaN;
    private int width = 900;
    private double rowHeight;
    private double leastSeconds;

    /** The start is the first sample's time in its recording; shades and events are on that clock too. */
    public Traces(String title, List<String> labels, double rateHz, double startSeconds) {
        this.title = title;
        this.labels = List.copyOf(labels);
        this.rateHz = rateHz;
        this.startSeconds = startSeconds;
        rowHeight = Math.max(14, Math.min(70, 440.0 / Math.max(1, labels.size())));
    }

    /** Draws {@code [channel][sample]} over what is there. Each row is centred on its median; NaN is a gap. */
    public Traces add(String name, float[][] microvolts, Ink ink) {
        if (microvolts.length != labels.size()) {
            throw new IllegalArgumentException(microvolts.length + " rows for " + labels.size() + " labels");
        }
        legend.addLine(name, ink.stroke(1.6));
        layers.add(new Layer(microvolts, ink));
        return this;
    }

    public Traces shade(String name, double fromSeconds, double toSeconds) {
        legend.addArea(name, shadeStyle());
        shades.add(new Shade(fromSeconds, toSeconds));
        return this;
    }

    public Traces event(Event event) {
        events.add(event);
        return this;
    }

    /** The voltage between neighbouring rows. Without it, the last layer's typical amplitude decides. */
    public Traces spacing(double microvolts) {
        rowMicrovolts = microvolts;
        return this;
    }

    public Traces width(int pixels) {
        width = pixels;
        return this;
    }

    /** Without it, the rows share a fixed height. */
    public Traces rowHeight(double pixels) {
        rowHeight = pixels;
        return this;
    }

    /** The time across the page, which a shorter signal leaves partly empty. */
    public Traces seconds(double least) {
        leastSeconds = least;
        return this;
    }

    public Svg svg() {
        Canvas canvas = new Canvas();
        canvas.title(4, title, width - 8);
        double top = legend.draw(canvas, 4, title.isEmpty() ? 4 : 22, width) + 6;
        int samples = layers.stream()
                .flatMap(layer -> Arrays.stream(layer.microvolts()))
                .mapToInt(row -> row.length)
                .max()
                .orElse(0);
        Frame frame = Frame.layOut(
                Scale.fit(
                        Axis.time(startSeconds, startSeconds + Math.max(leastSeconds, samples / rateHz)),
                        DoubleStream.empty(),
                        0),
                Scale.fit(Axis.categories("", labels).range(-0.9, labels.size() - 0.1), DoubleStream.empty(), 0),
                top,
                width - CALIBRATION_ROOM,
                rowHeight * (labels.size() + 0.8));
        double spacing = rowMicrovolts > 0 ? rowMicrovolts : typicalSpacing();
        frame.drawGrid(canvas);
        canvas.clipped(frame.box(), () -> drawData(canvas, frame, rowHeight / spacing));
        frame.drawAxes(canvas);
        Box box = frame.box();
        Marks.whisker(canvas, box.right() + 8, box.bottom() - rowHeight, box.right() + 8, box.bottom());
        canvas.text(box.right() + 14, box.bottom() - rowHeight / 2 + 4, Scale.label(spacing, 3) + " µV", "");
        canvas.text(box.right() + 5, box.bottom() - rowHeight - 6, "− up", Canvas.QUIET);
        return canvas.finish(title.isEmpty() ? "EEG traces" : title, width, frame.totalHeight());
    }

    private void drawData(Canvas canvas, Frame frame, double pixelsPerMicrovolt) {
        Box box = frame.box();
        for (Shade shade : shades) {
            canvas.rectangle(
                    Box.between(frame.x(shade.fromSeconds()), box.top(), frame.x(shade.toSeconds()), box.bottom()),
                    shadeStyle());
        }
        for (Layer layer : layers) {
            canvas.group(layer.ink().stroke(0.7) + " stroke-linejoin=\"round\"", () -> {
                for (int channel = 0; channel < labels.size(); channel++) {
                    float[] row = layer.microvolts()[channel];
                    double centre = frame.y(channel) - pixelsPerMicrovolt * Quantile.LOWER.of(row, 0.5);
                    double[] x = new double[row.length];
                    double[] y = new double[row.length];
                    Arrays.setAll(x, i -> frame.x(startSeconds + i / rateHz));
                    Arrays.setAll(y, i -> centre + pixelsPerMicrovolt * row[i]);
                    canvas.path(Outline.through(x, y), "");
                }
            });
        }
        drawEvents(canvas, frame);
    }

    /** Neighbouring events take different lines, so that their texts do not cover each other. */
    private void drawEvents(Canvas canvas, Frame frame) {
        Box box = frame.box();
        double[] takenUntil = new double[TAG_LINES];
        for (Event event : events) {
            double x = frame.x(event.onsetSeconds());
            if (x >= box.left() && x <= box.right()) {
                String text = Canvas.fit(event.text(), 160);
                canvas.line(x, box.top(), x, box.bottom(), Ink.GREEN.stroke(1.2));
                IntStream.range(0, TAG_LINES)
                        .filter(line -> takenUntil[line] <= x)
                        .findFirst()
                        .ifPresent(line -> {
                            takenUntil[line] = x + Canvas.textWidth(text) + 7;
                            Marks.label(canvas, box, x, box.top() + 9 + 13 * line, text);
                        });
            }
        }
    }

    private double typicalSpacing() {
        return spacingFor(
                layers.isEmpty()
                        ? new float[0][]
                        : layers.get(layers.size() - 1).microvolts());
    }

    /** A round voltage that holds the middle 90% of the median channel, so that one wild channel does not decide. */
    public static double spacingFor(float[][] microvolts) {
        double[] extents = Arrays.stream(microvolts)
                .mapToDouble(row -> swing(row, 0.05))
                .filter(extent -> extent > 0)
                .sorted()
                .toArray();
        return extents.length == 0 ? 100 : Scale.roundStep(Math.max(10, 1.1 * extents[extents.length / 2]));
    }

    /** From the lowest to the highest, without that share of the samples at either end; 0 for a gap. */
    public static double swing(float[] row, double ignoredShare) {
        double swing = Quantile.LOWER.of(row, 1 - ignoredShare) - Quantile.LOWER.of(row, ignoredShare);
        return Double.isNaN(swing) ? 0 : swing;
    }

    private static String shadeStyle() {
        return Ink.ORANGE.fill() + Canvas.opacity(0.2);
    }
}
