package vigil.report.chart;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import vigil.dsp.NumberText;

/** Turns values into colours, and draws its own key. Values beyond an end take that end's colour. Immutable. */
public final class ColourScale {
    /** Index 0 of a picture is transparent; the levels follow it. */
    static final int LEVELS = 63;

    /** Lightness falls steadily, so the order survives colour blindness and grey print. */
    private static final int[] SEQUENTIAL = {0xfdf8d8, 0xbfe3b6, 0x5fbdbf, 0x2585b8, 0x25499b, 0x101f57};

    private static final int[] DIVERGING = {0x1c5a9e, 0x7fb4d8, 0xf7f7f5, 0xf0a07c, 0xb0252c};

    private final String label;
    private final int[] stops;
    private final Scale scale;

    private ColourScale(String label, int[] stops, double low, double high) {
        this.label = label;
        this.stops = stops;
        this.scale = Scale.fit(Axis.of(label), DoubleStream.of(low, high), 0);
    }

    /** Pale to dark. The label carries the unit. */
    public static ColourScale sequential(String label, double low, double high) {
        return new ColourScale(label, SEQUENTIAL, low, high);
    }

    /** Blue below zero, white at it and red above. */
    public static ColourScale diverging(String label, double limit) {
        return new ColourScale(label, DIVERGING, -limit, limit);
    }

    /** From the least of the values to the greatest. */
    public static ColourScale spanning(String label, double... values) {
        Scale fitted = Scale.fit(Axis.of(label), Arrays.stream(values), 0);
        return sequential(label, fitted.low(), fitted.high());
    }

    /** Diverging, and wide enough for all the values. */
    public static ColourScale aroundZero(String label, double... values) {
        return diverging(
                label,
                Arrays.stream(values)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(1));
    }

    /** From 1 to {@link #LEVELS}, or 0 for a value that is not finite. */
    int level(double value) {
        double share = Math.max(0, Math.min(1, scale.share(value)));
        return Double.isFinite(value) ? 1 + (int) Math.round(share * (LEVELS - 1)) : 0;
    }

    int rgb(int level) {
        double place = Math.max(0, level - 1.0) / (LEVELS - 1) * (stops.length - 1);
        int below = Math.min((int) place, stops.length - 2);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (stops[below] >> shift) & 0xff;
            int to = (stops[below + 1] >> shift) & 0xff;
            rgb |= (int) Math.round(from + (to - from) * (place - below)) << shift;
        }
        return rgb;
    }

    String fill(double value) {
        return NumberText.format(" fill=\"#%06x\"", rgb(level(value)));
    }

    boolean isDark(double value) {
        int rgb = rgb(level(value));
        return 0.3 * (rgb >> 16) + 0.59 * ((rgb >> 8) & 0xff) + 0.11 * (rgb & 0xff) < 125;
    }

    /** A level bar with its ends' values beside it and the label below; 26 pixels high. */
    void drawKey(Canvas canvas, double centre, double top, double width) {
        Box bar = new Box(centre - width / 2, top, centre + width / 2, top + 8);
        byte[][] ramp = new byte[1][LEVELS];
        for (int i = 0; i < LEVELS; i++) {
            ramp[0][i] = (byte) (i + 1);
        }
        canvas.image(bar, Png.encode(ramp, this), true);
        canvas.rectangle(bar, Canvas.stroke("#8a949e", 0.5));
        int digits = scale.high() - scale.low() < 0.05 * Math.abs(scale.high()) ? 4 : 2;
        canvas.text(bar.left() - 4, top + 8, Scale.label(scale.low(), digits), Canvas.END + Canvas.QUIET);
        canvas.text(bar.right() + 4, top + 8, Scale.label(scale.high(), digits), Canvas.QUIET);
        canvas.text(centre, top + 22, Canvas.fit(label, 2 * centre), Canvas.MIDDLE + Canvas.QUIET);
    }
}
