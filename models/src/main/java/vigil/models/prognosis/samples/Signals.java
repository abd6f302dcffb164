package vigil.models.prognosis.samples;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.markers.Band;
import vigil.models.nn.Shape;

/**
 * What a sample is made of.
 *
 * @param band of the resting part; null without one
 */
public record Signals(boolean p300, @Nullable Band band) {
    public static final Signals P300 = new Signals(true, null);

    public Signals {
        if (!p300 && band == null) {
            throw new IllegalArgumentException("a sample needs the P300, a resting band or both");
        }
    }

    public static Signals hybrid(Band band) {
        return new Signals(true, band);
    }

    public static Signals rest(Band band) {
        return new Signals(false, band);
    }

    public boolean isHybrid() {
        return p300 && band != null;
    }

    /** As in the paper's tables: {@code P300+delta}, {@code P300} or {@code delta}. */
    public String label() {
        return band == null ? "P300" : (p300 ? "P300+" : "") + band.label();
    }

    public Shape shape(int channels) {
        return new Shape((isHybrid() ? 2 : 1) * Segments.POINTS, channels);
    }

    /**
     * One sample for each trial, as {@code [step][channel]} with the P300 first. The resting epochs are spread evenly
     * over the trials, and serve more than once only if they are fewer.
     */
    public double[][] samples(Examination examination, List<String> channels) {
        double[][] samples = new double[examination.task().rows().size()][];
        for (int trial = 0; trial < samples.length; trial++) {
            double[] sample = p300 ? examination.task().interleaved(trial, channels) : new double[0];
            if (band != null) {
                Segments epochs = examination.rest(band);
                double[] rest = epochs.interleaved(trial * epochs.rows().size() / samples.length, channels);
                sample = DoubleStream.concat(Arrays.stream(sample), Arrays.stream(rest))
                        .toArray();
            }
            samples[trial] = sample;
        }
        return samples;
    }
}
