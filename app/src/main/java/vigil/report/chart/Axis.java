package vigil.report.chart;

import java.util.List;

/** What one direction of a chart measures. Without {@link #range} it fits the data. Immutable. */
public final class Axis {
    enum Kind {
        LINEAR,
        LOG,
        CLOCK,
        CATEGORIES
    }

    final String label;
    final Kind kind;
    final List<String> names;
    final double low;
    final double high;

    private Axis(String label, Kind kind, List<String> names, double low, double high) {
        this.label = label;
        this.kind = kind;
        this.names = List.copyOf(names);
        this.low = low;
        this.high = high;
    }

    /** The label carries the unit: {@code Frequency (Hz)}. */
    public static Axis of(String label) {
        return new Axis(label, Kind.LINEAR, List.of(), Double.NaN, Double.NaN);
    }

    /** Values that are not positive are left out. */
    public static Axis log(String label) {
        return new Axis(label, Kind.LOG, List.of(), Double.NaN, Double.NaN);
    }

    /** Seconds into a recording, shown as minutes and seconds, or hours and minutes when it is long. */
    public static Axis time(double fromSeconds, double toSeconds) {
        String unit = toSeconds - fromSeconds > Scale.LONG_SECONDS ? "h:min" : "min:s";
        return new Axis("Time (" + unit + ")", Kind.CLOCK, List.of(), fromSeconds, toSeconds);
    }

    /** Named places at 0, 1, 2 and so on: left to right, or top to bottom. */
    public static Axis categories(String label, List<String> names) {
        return new Axis(label, Kind.CATEGORIES, names, -0.5, Math.max(1, names.size()) - 0.5);
    }

    /** An end that is NaN still fits the data. */
    public Axis range(double from, double to) {
        return new Axis(label, kind, names, from, to);
    }
}
