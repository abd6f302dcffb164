package vigil.dsp.markers.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.filter.Resampler;
import vigil.dsp.markers.Flatness;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/**
 * The clean 1 s epochs that the model may be fitted to, as {@code [channel][sample]}.
 *
 * <p>They hold 1–20 Hz at 50 Hz. At a higher rate most of the spectrum would be empty, the fit ill-conditioned, and a
 * third of all links would be found between unrelated signals.
 *
 * @param bridged the channels that nearly copy another
 */
record NetworkEpochs(List<String> labels, List<double[][]> epochs, List<String> bridged) {
    static final int RATE_HZ = 50;
    static final int FEWEST = 50;

    /**
     * The model has to undo the filter, and cannot undo a steep one: at order 4 most one-way links were found in both
     * directions, and unrelated channels passed 8% in delta.
     */
    private static final int FILTER_ORDER = 1;

    /** Bounds time and memory; a longer recording gives this many, evenly spaced. */
    private static final int MOST = 600;

    private static final double LOW_HZ = 1;
    private static final double HIGH_HZ = 20;
    private static final int STEP_SAMPLES = 4096;

    static NetworkEpochs of(Workbench bench) throws NotComputableException {
        bench.signalUpTo(RATE_HZ / 2.0);
        Cleaned cleaned = bench.cleaned();
        Recording source = cleaned.settings().cleans() ? cleaned.fullRank() : Flatness.liveChannels(cleaned.fullRank());
        List<String> labels =
                Sites.TEN_TWENTY.stream().filter(source.labels()::contains).toList();
        if (labels.size() < 2) {
            throw new NotComputableException(
                    "A network needs at least 2 usable channels of the 10-20 system; this recording has "
                            + labels.size() + ".");
        }
        Recording signal = Butterworth.bandPass(FILTER_ORDER, LOW_HZ, HIGH_HZ, RATE_HZ)
                .mirrored(3 * RATE_HZ)
                .apply(Resampler.to(RATE_HZ, source.pick(labels)));
        List<Span> spans = cleaned.epochs(signal, 1);
        if (spans.size() < FEWEST) {
            throw new NotComputableException(
                    "Only " + spans.size() + " s of the signal are clean; a network needs " + FEWEST + " s.");
        }
        int count = Math.min(MOST, spans.size());
        List<double[][]> epochs = IntStream.range(0, count)
                .mapToObj(i -> cut(signal, spans.get((int) ((long) i * spans.size() / count))))
                .toList();
        Rank rank = new Rank(labels.size(), epochs);
        Recording raw = cleaned.raw();
        rank.requireFull(labels.stream()
                .mapToDouble(label -> roundingMicrovolts(raw.channel(label), raw.rateHz()))
                .toArray());
        return new NetworkEpochs(
                labels, epochs, rank.bridged().stream().map(labels::get).toList());
    }

    /** The RMS of the rounding error within the band. The step is read from the values: a header may claim a finer. */
    private static double roundingMicrovolts(float[] raw, double rateHz) {
        float[] values = Rows.sample(raw, STEP_SAMPLES);
        Arrays.sort(values);
        double step = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .filter(difference -> difference > 0)
                .min()
                .orElse(0);
        return step * Math.sqrt((HIGH_HZ - LOW_HZ) / (rateHz / 2) / 12);
    }

    private static double[][] cut(Recording signal, Span span) {
        return Arrays.stream(signal.data())
                .map(row -> Rows.doubles(Arrays.copyOfRange(row, span.from(), span.to())))
                .toArray(double[][]::new);
    }
}
