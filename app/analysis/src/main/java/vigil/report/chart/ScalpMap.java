package vigil.report.chart;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import vigil.dsp.montage.Position;

/**
 * One value for each electrode, on a head. With few electrodes each is a coloured disc, since a smooth surface would
 * show more than was measured. Labels that are not scalp sites are left out.
 */
public final class ScalpMap {
    private static final int LEAST_FOR_SURFACE = 12;
    private static final int PIXELS = 48;

    private final String title;
    private final Map<String, Double> values;
    private final Map<String, Position.Flat> places;
    private final ColourScale colours;
    private final Set<String> ringed = new HashSet<>();
    private int width = 210;

    public ScalpMap(String title, Map<String, Double> values, ColourScale colours) {
        this.title = title;
        this.values = new TreeMap<>(values);
        this.values.values().removeIf(value -> !Double.isFinite(value));
        this.places = Head.places(this.values.keySet());
        this.colours = colours;
    }

    public static ScalpMap of(String title, List<String> labels, double[] values, ColourScale colours) {
        Map<String, Double> byLabel = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            byLabel.put(labels.get(i), values[i]);
        }
        return new ScalpMap(title, byLabel, colours);
    }

    /** Whether enough of the labels have a place on the scalp for a map to say something. */
    public static boolean suits(Collection<String> labels) {
        return Head.places(labels).size() >= 4;
    }

    /** Rings those electrodes: the ones that were rebuilt, or that passed a test. */
    public ScalpMap ring(Collection<String> labels) {
        ringed.addAll(labels);
        return this;
    }

    /** A report's row holds four of 210 or five of 168. */
    public ScalpMap width(int pixels) {
        width = pixels;
        return this;
    }

    public Svg svg() {
        Canvas canvas = new Canvas();
        canvas.text(width / 2.0, 14, Canvas.fit(title, width * 0.95), Canvas.MIDDLE + Canvas.BOLD);
        Head head = Head.inWidth(width);
        if (places.size() >= LEAST_FOR_SURFACE) {
            drawSurface(canvas, head);
            head.drawOutline(canvas);
            canvas.group(
                    " stroke=\"#fff\" stroke-width=\".6\"",
                    () -> places.values().forEach(place -> canvas.circle(head.x(place), head.y(place), 1.6, "")));
        } else {
            head.drawOutline(canvas);
            places.forEach((label, place) -> drawDisc(canvas, head.x(place), head.y(place), label));
        }
        places.forEach((label, place) -> {
            if (ringed.contains(label)) {
                canvas.circle(
                        head.x(place),
                        head.y(place),
                        places.size() >= LEAST_FOR_SURFACE ? 5 : 14,
                        Ink.VERMILION.stroke(1.8));
            }
        });
        double keyTop = head.box().bottom() + 10;
        colours.drawKey(canvas, width / 2.0, keyTop, Math.max(40, width - 100));
        return canvas.finish(title, width, keyTop + 28);
    }

    private void drawDisc(Canvas canvas, double x, double y, String label) {
        double value = values.getOrDefault(label, Double.NaN);
        canvas.circle(x, y, 11, colours.fill(value) + " stroke=\"#8a949e\"");
        canvas.text(x, y + 3, label, Canvas.MIDDLE + " font-size=\"9\"" + (colours.isDark(value) ? Canvas.WHITE : ""));
    }

    private void drawSurface(Canvas canvas, Head head) {
        ScalpSurface surface = new ScalpSurface(
                List.copyOf(places.values()),
                places.keySet().stream()
                        .mapToDouble(label -> values.getOrDefault(label, Double.NaN))
                        .toArray());
        byte[][] levels = new byte[PIXELS][PIXELS];
        for (int row = 0; row < PIXELS; row++) {
            for (int column = 0; column < PIXELS; column++) {
                double x = (2 * column + 1.0) / PIXELS - 1;
                double y = 1 - (2 * row + 1.0) / PIXELS;
                levels[row][column] = (byte) (x * x + y * y > 1.12 ? 0 : colours.level(surface.at(x, y)));
            }
        }
        canvas.image(head.box(), Png.encode(levels, colours), true);
        // A white ring hides the picture's stepped edge.
        canvas.circle(
                head.centreX(), head.centreY(), head.radius() * 1.06, Canvas.stroke("#fff", head.radius() * 0.12));
    }
}
