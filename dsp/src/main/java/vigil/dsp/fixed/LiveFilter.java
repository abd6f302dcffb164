package vigil.dsp.fixed;

import java.util.List;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.filter.Iir;

/** The live chain: high-pass, mains notch, low-pass, and decimation to 125 Hz. One thread uses it. */
public final class LiveFilter {
    private static final double OUTPUT_HZ = 125;
    private static final double HIGH_PASS_HZ = 0.5;
    private static final double NOTCH_WIDTH_HZ = 4;
    private static final double LOW_PASS_HZ = 48;
    private static final int LOW_PASS_ORDER = 8;

    private final FixedCascade cascade;
    private final int decimation;
    private final int[] baseline;
    private final int[] centred;
    private long nextSample = -1;

    /** @param rateHz at least 125 */
    public LiveFilter(int channels, double rateHz, int mainsHz) {
        cascade = new FixedCascade(sections(rateHz, mainsHz), channels);
        decimation = Math.max(1, (int) (rateHz / OUTPUT_HZ));
        baseline = new int[channels];
        centred = new int[channels];
    }

    public static List<FixedBiquad> sections(double rateHz, int mainsHz) {
        Iir design = Butterworth.highPass(2, HIGH_PASS_HZ, rateHz)
                .then(Iir.notch(mainsHz, NOTCH_WIDTH_HZ, rateHz))
                .then(Butterworth.lowPass(LOW_PASS_ORDER, LOW_PASS_HZ, rateHz));
        return design.sections().stream().map(FixedBiquad::of).toList();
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
            cascade.reset();
            System.arraycopy(counts, offset, baseline, 0, baseline.length);
        }
        nextSample = sample + 1;
        for (int channel = 0; channel < centred.length; channel++) {
            centred[channel] = counts[offset + channel] - baseline[channel];
        }
        cascade.filter(centred, 0, filtered);
        return sample % decimation == 0;
    }
}
