package vigil.models.patterns;

import static vigil.dsp.markers.uncleaned.Uncleaned.RATE_HZ;
import static vigil.models.patterns.Page.SAMPLES;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.uncleaned.Uncleaned;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Derivation;
import vigil.dsp.montage.Montage;
import vigil.dsp.montage.Position;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.spectral.Fft;

/** Ten seconds of the 19 sites, while they are being changed into a training example. */
final class Sketch {
    private static final List<String> SITES = Sites.TEN_TWENTY;
    private static final List<Derivation> PAIRS = Montage.longitudinal(SITES).behindForehead();
    private static final Fft FFT = new Fft(SAMPLES);

    private final float[][] rows;

    /** Plays the clip at that speed around that moment, turning back at its ends. It is at the screen's rate. */
    Sketch(Recording clip, double middleSeconds, double speed) {
        rows = new float[SITES.size()][];
        int last = clip.samples() - 1;
        for (int site = 0; site < rows.length; site++) {
            float[] source = clip.channel(SITES.get(site));
            float[] row = new float[SAMPLES];
            for (int i = 0; i < SAMPLES; i++) {
                double at = Math.abs(middleSeconds * RATE_HZ + (i - SAMPLES / 2.0) * speed);
                at = last - Math.abs(last - at);
                int below = Math.min(last - 1, (int) at);
                row[i] = (float) (source[below] + (at - below) * (source[below + 1] - source[below]));
            }
            rows[site] = Rows.centred(row, 0, SAMPLES);
        }
    }

    /** The typical RMS between neighbouring sites. */
    double sizeUv() {
        Recording recording = recording();
        return Robust.medianOf(PAIRS, pair -> Rows.rms(pair.of(recording), 0, SAMPLES));
    }

    void scale(double gain) {
        for (float[] row : rows) {
            Rows.addScaled(row, (float) gain - 1, row, 0, SAMPLES);
        }
    }

    /** Shrinks all sites by the depth, down to that share of their size. */
    void flatten(float[] depth, double leastShare) {
        for (float[] row : rows) {
            for (int i = 0; i < SAMPLES; i++) {
                row[i] *= (float) Math.max(leastShare, 1 - depth[i]);
            }
        }
    }

    /** Swaps left and right. */
    void mirror() {
        float[][] before = rows.clone();
        for (int site = 0; site < rows.length; site++) {
            Position mirrored = position(site).mirrored();
            for (int other = 0; other < rows.length; other++) {
                if (position(other).dot(mirrored) > 0.999) {
                    rows[site] = before[other];
                }
            }
        }
    }

    void add(Sketch other, double gain) {
        for (int site = 0; site < rows.length; site++) {
            Rows.addScaled(rows[site], (float) gain, other.rows[site], 0, SAMPLES);
        }
    }

    /** Adds a source whose field is scaled so that the two neighbours that differ most see it at that gain. */
    void add(float[] course, ToDoubleFunction<Position> field, double gain) {
        double steepest = Montage.longitudinal(SITES).derivations().stream()
                .mapToDouble(pair ->
                        Math.abs(field.applyAsDouble(Sites.place(pair.sites().get(0)))
                                - field.applyAsDouble(Sites.place(pair.sites().get(1)))))
                .max()
                .orElseThrow();
        for (int site = 0; site < rows.length; site++) {
            Rows.addScaled(
                    rows[site], (float) (gain * field.applyAsDouble(position(site)) / steepest), course, 0, SAMPLES);
        }
    }

    void addAt(String site, float[] course, double gain) {
        Rows.addScaled(rows[SITES.indexOf(site)], (float) gain, course, 0, SAMPLES);
    }

    /**
     * Makes noise with the same fields and a blurred spectrum: as slow and as large as before, with no rhythm and no
     * discharge. Otherwise the network would learn that every slow EEG is a pattern.
     */
    void scramble(RandomGenerator random) {
        double[][] spectra = new double[rows.length][SAMPLES];
        for (int site = 0; site < rows.length; site++) {
            float[] row = rows[site];
            // Less the line between its ends, whose step would spread over all frequencies.
            Arrays.setAll(spectra[site], i -> row[i] - row[0] - (row[SAMPLES - 1] - row[0]) * i / (SAMPLES - 1.0));
            FFT.forward(spectra[site]);
        }
        double[][] blurred = new double[rows.length][SAMPLES];
        for (int bin = 1; bin < SAMPLES / 2; bin++) {
            int draws = 6;
            for (int draw = 0; draw < draws; draw++) {
                double stretch = StrictMath.exp(0.45 * random.nextGaussian());
                int from = (int) Math.max(1, Math.min(SAMPLES / 2 - 1, Math.round(bin * stretch)));
                // Keeps a 1/f spectrum as it is.
                double weight = Math.sqrt((double) from / bin / (2 * draws));
                double real = weight * random.nextGaussian();
                double imaginary = weight * random.nextGaussian();
                for (int site = 0; site < rows.length; site++) {
                    blurred[site][2 * bin] += real * spectra[site][2 * from] - imaginary * spectra[site][2 * from + 1];
                    blurred[site][2 * bin + 1] +=
                            real * spectra[site][2 * from + 1] + imaginary * spectra[site][2 * from];
                }
            }
        }
        for (int site = 0; site < rows.length; site++) {
            FFT.inverse(blurred[site]);
            rows[site] = Rows.floats(blurred[site]);
        }
    }

    /** As the screen would read those sites. Empty if they are flat. */
    Optional<float[][]> features(List<String> sites) {
        Recording eeg = recording().pick(sites);
        try {
            return Page.at(Uncleaned.of(eeg, eeg.pick(List.of())), 0).map(Page::features);
        } catch (NotComputableException e) {
            return Optional.empty();
        }
    }

    private Recording recording() {
        return Recording.ofEeg(SITES, RATE_HZ, rows, Origin.SIMULATED);
    }

    private static Position position(int site) {
        return Sites.place(SITES.get(site));
    }
}
