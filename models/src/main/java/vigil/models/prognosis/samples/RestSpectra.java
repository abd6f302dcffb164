package vigil.models.prognosis.samples;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.clean.prepare.Windows;
import vigil.dsp.markers.Band;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;

/** The resting vector, which the paper leaves open: an epoch's log10 density in 30 equal parts of a band. */
final class RestSpectra {
    private static final int EPOCH_SECONDS = 4;
    private static final int WINDOW_SECONDS = 2;

    /** Pads to bins of 0.05 Hz, so that each part of the narrowest band holds two. */
    private static final int PADDED_SECONDS = 20;

    private static final int FEWEST_EPOCHS = 8;
    private static final int MOST_EPOCHS = 40;
    private static final int LONGEST_SECONDS = 600;

    /** Nearer to half the rate, an amplifier's own filter shapes the spectrum. */
    private static final double USABLE_SHARE_OF_RATE = 0.4;

    /** Far below any amplifier's noise; keeps the logarithm of a flat channel finite. */
    private static final double LEAST_DENSITY = 1e-9;

    private final Recording signal;
    private final List<Span> epochs;

    private RestSpectra(RecordingSource source, List<String> channels, CleaningSettings settings) {
        long samples = Math.min(
                source.info().samples(), (long) (LONGEST_SECONDS * source.info().rateHz()));
        Cleaned cleaned = Cleaner.clean(source.read(new Span(0, samples)), settings);
        signal = cleaned.signal()
                .pick(channels.stream()
                        .filter(cleaned.signal().labels()::contains)
                        .toList());
        epochs = cleaned.epochs(signal, EPOCH_SECONDS);
    }

    /** From the recording with the most clean epochs. A band that its rate cannot hold is absent. */
    static Map<Band, Segments> of(
            List<? extends RecordingSource> rests, List<String> channels, CleaningSettings settings)
            throws NotComputableException {
        return rests.stream()
                .map(rest -> new RestSpectra(rest, channels, settings))
                .max(Comparator.comparingInt(rest -> rest.epochs.size()))
                .orElseThrow()
                .bands();
    }

    private Map<Band, Segments> bands() throws NotComputableException {
        if (signal.labels().isEmpty()) {
            throw new NotComputableException("The resting recording has none of the task's channels in good order.");
        } else if (epochs.size() < FEWEST_EPOCHS) {
            throw new NotComputableException("Only " + epochs.size() * EPOCH_SECONDS + " s of rest are clean, and "
                    + FEWEST_EPOCHS * EPOCH_SECONDS + " s are needed.");
        }
        double rateHz = signal.rateHz();
        int window = (int) (WINDOW_SECONDS * rateHz);
        Welch welch = new Welch(rateHz, Taper.HANN, window, window / 2, (int) (PADDED_SECONDS * rateHz));
        List<List<Spectrum>> spectra = Windows.spread(epochs, MOST_EPOCHS).stream()
                .map(epoch -> Stream.of(signal.data())
                        .map(row -> welch.density(row, List.of(epoch)).between(0, Band.GAMMA.highHz()))
                        .toList())
                .toList();
        Map<Band, Segments> bands = new EnumMap<>(Band.class);
        for (Band band : Band.values()) {
            if (band.highHz() <= USABLE_SHARE_OF_RATE * rateHz) {
                List<double[]> rows =
                        spectra.stream().map(epoch -> row(epoch, band)).toList();
                bands.put(band, new Segments(signal.labels(), rows));
            }
        }
        return bands;
    }

    private static double[] row(List<Spectrum> channels, Band band) {
        double partHz = (double) (band.highHz() - band.lowHz()) / Segments.POINTS;
        double[] row = new double[channels.size() * Segments.POINTS];
        Arrays.setAll(row, i -> {
            double lowHz = band.lowHz() + i % Segments.POINTS * partHz;
            Spectrum part = channels.get(i / Segments.POINTS).between(lowHz, lowHz + partHz);
            return StrictMath.log10(Math.max(LEAST_DENSITY, part.average()));
        });
        return row;
    }
}
