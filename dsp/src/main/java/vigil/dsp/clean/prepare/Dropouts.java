package vigil.dsp.clean.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import vigil.dsp.signal.Span;

/**
 * Where one raw channel is flat or clipped. Clipping is read from the samples, since a file's stated limits are often
 * just its extremes, or far wider than the amplifier's.
 */
public final class Dropouts {
    /** Even suppressed EEG moves by more than this within the shortest flat run. */
    private static final float FLAT_MICROVOLTS = 0.05f;

    private static final double FLAT_SECONDS = 0.25;
    private static final int FEWEST_FLAT_SAMPLES = 10;
    private static final int FEWEST_CLIPPED_SAMPLES = 3;

    private final List<Span> flatRuns = new ArrayList<>();
    private final BitSet flat = new BitSet();
    private final BitSet clipped = new BitSet();
    private final double rateHz;

    public Dropouts(float[] raw, double rateHz) {
        this.rateHz = rateHz;
        findFlat(raw, Math.max(FEWEST_FLAT_SAMPLES, (int) (FLAT_SECONDS * rateHz)));
        findClipped(raw);
    }

    /** In samples of the raw channel. A long stay at a rail is among them. */
    public List<Span> flatRuns() {
        return List.copyOf(flatRuns);
    }

    public boolean isFlatWithin(double fromSeconds, double toSeconds) {
        return touches(flat, fromSeconds, toSeconds);
    }

    public boolean isClippedWithin(double fromSeconds, double toSeconds) {
        return touches(clipped, fromSeconds, toSeconds);
    }

    public boolean isLive(double fromSeconds, double toSeconds) {
        return !isFlatWithin(fromSeconds, toSeconds) && !isClippedWithin(fromSeconds, toSeconds);
    }

    /** A copy of the raw channel with NaN in the flat runs, so that filters do not ring at the steps into them. */
    public float[] blanked(float[] raw) {
        float[] blanked = raw.clone();
        for (Span run : flatRuns) {
            Arrays.fill(blanked, run.from(), run.to(), Float.NaN);
        }
        return blanked;
    }

    private boolean touches(BitSet samples, double fromSeconds, double toSeconds) {
        int from = (int) Math.max(0, Math.round(fromSeconds * rateHz));
        return from < samples.length()
                && !samples.get(from, (int) Math.max(from + 1, Math.round(toSeconds * rateHz)))
                        .isEmpty();
    }

    private void findFlat(float[] raw, int shortest) {
        // Every run that is long enough holds two neighbouring probes, so most samples are never looked at.
        int stride = shortest / 2;
        int done = 0;
        for (int probe = 0; probe + stride < raw.length; probe += stride) {
            float level = raw[probe];
            if (probe >= done && Math.abs(raw[probe + stride] - level) <= FLAT_MICROVOLTS) {
                int start = probe;
                int end = probe;
                while (start > done && Math.abs(raw[start - 1] - level) <= FLAT_MICROVOLTS) {
                    start--;
                }
                while (end < raw.length && Math.abs(raw[end] - level) <= FLAT_MICROVOLTS) {
                    end++;
                }
                if (end - start >= shortest) {
                    flatRuns.add(new Span(start, end));
                    flat.set(start, end);
                    done = end;
                }
            }
        }
    }

    private void findClipped(float[] raw) {
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (float value : raw) {
            if (value < lowest) {
                lowest = value;
            }
            if (value > highest) {
                highest = value;
            }
        }
        int run = 0;
        for (int i = 0; i < raw.length; i++) {
            run = raw[i] == lowest || raw[i] == highest ? run + 1 : 0;
            if (run >= FEWEST_CLIPPED_SAMPLES) {
                clipped.set(i + 1 - FEWEST_CLIPPED_SAMPLES, i + 1);
            }
        }
        clipped.andNot(flat);
    }
}
