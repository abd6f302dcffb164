package vigil.dsp.markers.background;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import vigil.dsp.markers.uncleaned.Uncleaned;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;

/** Whether theta and alpha are smaller at the front than at the back, as in a healthy person with closed eyes. */
final class Gradient {
    private static final double PRESENT_UP_TO = 0.4;
    private static final double REVERSED_OVER = 0.6;
    private static final int WINDOWS_PER_MINUTE = 60 / Spectra.WINDOW_SECONDS;

    private static final List<String> FRONT_SITES = List.of("F3", "Fz", "F4");
    private static final List<String> BACK_SITES = List.of("P3", "P4", "O1", "O2");

    /** For a file of pairs, or a board of eight channels. They are as wide in front as behind. */
    private static final List<String> FRONT_PAIRS = List.of("Fp1-F3", "Fp2-F4", "F3-C3", "F4-C4", "Fp1-C3", "Fp2-C4");

    private static final List<String> BACK_PAIRS = List.of("C3-P3", "C4-P4", "P3-O1", "P4-O2", "C3-O1", "C4-O2");

    private Gradient() {}

    /** Empty without electrodes at both ends. */
    static Optional<String> term(Uncleaned signal) {
        Recording channels = signal.sites();
        float[] reference = mean(channels);
        Optional<String> ofSites =
                term(sites(channels, FRONT_SITES, reference), sites(channels, BACK_SITES, reference));
        // On the forehead, eyes and muscle pass for a reversal in one healthy recording of six.
        return ofSites.or(() -> term(pairs(signal, FRONT_PAIRS), pairs(signal, BACK_PAIRS))
                .map(term -> term.equals("reversed") ? "absent" : term));
    }

    private static Optional<String> term(List<Spectra> front, List<Spectra> back) {
        if (front.isEmpty() || back.isEmpty()) {
            return Optional.empty();
        }
        int windows = front.get(0).windows();
        int minutes = Math.max(1, windows / WINDOWS_PER_MINUTE);
        double[] frontShares = new double[minutes];
        for (int minute = 0; minute < minutes; minute++) {
            int from = minute * windows / minutes;
            int to = (minute + 1) * windows / minutes;
            frontShares[minute] = 1 / (1 + power(back, from, to) / power(front, from, to));
        }
        double least = Robust.quantile(frontShares, 0);
        if (Double.isNaN(least)) {
            return Optional.empty();
        }
        return Optional.of(least <= PRESENT_UP_TO ? "present" : least > REVERSED_OVER ? "reversed" : "absent");
    }

    private static double power(List<Spectra> channels, int from, int to) {
        return Robust.medianOf(
                channels, channel -> channel.typical(from, to).between(4, 13).sum());
    }

    private static List<Spectra> sites(Recording channels, List<String> wanted, float[] reference) {
        return wanted.stream()
                .filter(channels.labels()::contains)
                .map(label -> new Spectra(Rows.minus(channels.channel(label), reference)))
                .toList();
    }

    private static List<Spectra> pairs(Uncleaned signal, List<String> wanted) {
        return IntStream.range(0, signal.traces().length)
                .filter(trace -> wanted.contains(
                        signal.montage().derivations().get(trace).label()))
                .mapToObj(trace -> new Spectra(signal.traces()[trace]))
                .toList();
    }

    /** Of the scalp sites that are there at each moment. */
    private static float[] mean(Recording channels) {
        float[] sums = new float[channels.samples()];
        int[] counts = new int[sums.length];
        for (float[] row : channels.pick(Sites.among(channels.labels())).data()) {
            for (int i = 0; i < row.length; i++) {
                if (!Float.isNaN(row[i])) {
                    sums[i] += row[i];
                    counts[i]++;
                }
            }
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] /= counts[i];
        }
        return sums;
    }
}
