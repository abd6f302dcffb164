package vigil.models.prognosis.samples;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Trials or resting epochs, each with {@link #POINTS} values a channel.
 *
 * @param rows channel after channel; shared, so nobody changes them
 */
public record Segments(List<String> channels, List<double[]> rows) {
    /** 600 ms at 50 Hz, and as many frequencies of a resting band. */
    public static final int POINTS = 30;

    public Segments {
        channels = List.copyOf(channels);
        rows = List.copyOf(rows);
    }

    /** Every value of those of the channels that it has. */
    public DoubleStream values(List<String> wanted) {
        int[] found = wanted.stream()
                .mapToInt(channels::indexOf)
                .filter(at -> at >= 0)
                .toArray();
        return rows.stream()
                .flatMapToDouble(row -> Arrays.stream(found)
                        .boxed()
                        .flatMapToDouble(at -> Arrays.stream(row, at * POINTS, (at + 1) * POINTS)));
    }

    /** One row as {@code [point][wanted channel]}, with NaN for a channel that it lacks. */
    double[] interleaved(int row, List<String> wanted) {
        int[] found = wanted.stream().mapToInt(channels::indexOf).toArray();
        double[] values = new double[POINTS * found.length];
        Arrays.setAll(values, i -> {
            int channel = found[i % found.length];
            return channel < 0 ? Double.NaN : rows.get(row)[channel * POINTS + i / found.length];
        });
        return values;
    }
}
