package vigil.models.personal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import vigil.dsp.math.Robust;
import vigil.models.card.Bounds;
import vigil.models.card.Fields;
import vigil.models.intervention.power.EpochSpectra;
import vigil.models.intervention.study.Band;
import vigil.models.intervention.study.Session;

/** The power of each channel and band in the training recordings, as a decimal logarithm, with a tenfold margin. */
record PowerRange(Bounds bounds) {
    private static final double MARGIN_DECADES = 1;
    private static final double SILENCE = 1e-6;
    private static final List<Band> BANDS = List.of(Band.values());

    static PowerRange around(List<Session> sessions) {
        List<double[]> levels =
                sessions.stream().map(session -> levels(session.epochs())).toList();
        return new PowerRange(Bounds.around(levels, MARGIN_DECADES));
    }

    static PowerRange from(Fields settings, int channels) {
        return new PowerRange(Bounds.from(settings, "power", channels * BANDS.size()));
    }

    Map<String, Object> settings() {
        return bounds.settings("power");
    }

    /** Names the first power that lies outside. */
    Optional<String> objection(List<float[]> epochs, List<String> channels) {
        double[] levels = levels(epochs);
        return IntStream.range(0, levels.length)
                .filter(i -> levels[i] < bounds.low()[i] || levels[i] > bounds.high()[i])
                .mapToObj(i -> "The " + BANDS.get(i % BANDS.size()).words() + " power at "
                        + channels.get(i / BANDS.size()) + " is "
                        + (levels[i] < bounds.low()[i] ? "under a tenth of" : "over ten times")
                        + " that in any recording that the model learnt from. Check the electrodes.")
                .findFirst();
    }

    /** Medians over the epochs, as {@code [channel * bands + band]}. */
    private static double[] levels(List<float[]> epochs) {
        List<double[]> spectra = EpochSpectra.of(epochs);
        double[] levels = new double[spectra.get(0).length / EpochSpectra.BINS * BANDS.size()];
        Arrays.setAll(
                levels,
                i -> Math.log10(SILENCE
                        + Robust.median(spectra.stream()
                                .mapToDouble(epoch ->
                                        BANDS.get(i % BANDS.size()).mean(EpochSpectra.channel(epoch, i / BANDS.size())))
                                .toArray())));
        return levels;
    }
}
