package vigil.dsp.fixed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.dsp.filter.Biquad;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.filter.Iir;

/**
 * The live chain: low-pass, decimation to 125 Hz, high-pass and mains notch, in the order that leaves least work at
 * the board's rate. One thread uses it.
 */
public final class LiveFilter {
    private static final double OUTPUT_HZ = 125;
    private static final double HIGH_PASS_HZ = 0.5;
    private static final double NOTCH_WIDTH_HZ = 4;
    private static final double LOW_PASS_HZ = 48;
    private static final int LOW_PASS_ORDER = 8;

    private final int decimation;
    /** Absent where every sample is kept; the cascade then holds the low-pass too. */
    private final @Nullable FixedDecimator decimator;

    private final List<FixedBiquad> sections;
    private final FixedCascade cascade;
    private final int[] baseline;
    private final int[] centred;
    private final long[] decimated;
    private long nextSample = -1;

    /** @param rateHz at least 125 */
    public LiveFilter(int channels, double rateHz, int mainsHz) {
        decimation = Math.max(1, (int) (rateHz / OUTPUT_HZ));
        decimator = decimation == 1 ? null : new FixedDecimator(channels, LOW_PASS_HZ, rateHz);
        double outputHz = rateHz / decimation;
        Iir design = Butterworth.highPass(2, HIGH_PASS_HZ, outputHz).then(Iir.notch(mainsHz, NOTCH_WIDTH_HZ, outputHz));
        if (decimator == null) {
            design = design.then(Butterworth.lowPass(LOW_PASS_ORDER, LOW_PASS_HZ, rateHz));
        }
        sections = design.sections().stream().map(FixedBiquad::of).toList();
        cascade = new FixedCascade(sections, channels);
        baseline = new int[channels];
        centred = new int[channels];
        decimated = new long[channels];
    }

    /** The rounded coefficients of what runs before the decimation. */
    public List<Biquad> sectionsAtInputRate() {
        return decimator == null ? List.of() : decimator.sections();
    }

    /** The rounded coefficients of what runs after it. */
    public List<Biquad> sectionsAtOutputRate() {
        return sections.stream().map(FixedBiquad::toDoubles).toList();
    }

    /** Input samples per output sample. */
    public int decimation() {
        return decimation;
    }

    /**
     * Takes the frame that starts at {@code counts[offset]}, and returns whether {@code filtered} now holds output
     * sample {@code sample / decimation()}. At the start and after a gap the chain begins anew from the electrodes'
     * present offsets, which would otherwise swamp the EEG for ten seconds.
     */
    public boolean accept(long sample, int[] counts, int offset, int[] filtered) {
        if (sample != nextSample) {
            reset();
            System.arraycopy(counts, offset, baseline, 0, baseline.length);
        }
        nextSample = sample + 1;
        if (decimator == null) {
            for (int channel = 0; channel < centred.length; channel++) {
                centred[channel] = counts[offset + channel] - baseline[channel];
            }
            cascade.filter(centred, 0, filtered);
            return true;
        }
        decimator.add(counts, offset, baseline);
        if (sample % decimation != 0) {
            return false;
        }
        decimator.read(decimated);
        cascade.filter(decimated, filtered);
        return true;
    }

    private void reset() {
        cascade.reset();
        if (decimator != null) {
            decimator.reset();
        }
    }
}
