package vigil.report.chart;

import java.util.List;

/** What one direction of a chart measures. Without {@link #range} it fits the data. Immutable. */
public final class Axis {
    enum Kind {
        LINEAR,
        LOG,
        AEEG,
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

    /** The scale of amplitude-integrated EEG: linear from 0 to 10 µV, and logarithmic from there to 100. */
    public static Axis amplitudeIntegrated() {
        return new Axis("µV", Kind.AEEG, List.of(), 0, 100);
    }

    /** Where a value lies along the axis, in the axis's own measure. */
    double place(double value) {
        return switch (kind) {
            case LOG -> Math.log10(value);
            case AEEG -> value <= 10 ? value : 10 * Math.log10(value);
            default -> value;
        };
    }

    /** Seconds into a recording, shown as minutes and seconds, or hours and minutes when it is long. */
    public static Axis time(double fromSeconds, double toSeconds) {
        String unit = Scale.needsHoursAndSeconds(fromSeconds, toSeconds)
                ? "h:min:s"
                : toSeconds - fromSeconds > Scale.LONG_SECONDS ? "h:min" : "min:s";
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
