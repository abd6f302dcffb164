package vigil.drivers.scalp;

import java.util.Arrays;
import java.util.List;
import vigil.dsp.filter.Resampler;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;

/** Plays some channels of a recording, a few seconds at a time. In gaps and past the end the last values stay. */
public final class ReplayedScalp implements Scalp {
    private static final int BLOCK_SECONDS = 8;

    /** Longer than the resampler's kernel, so that blocks join without a seam. */
    private static final int MARGIN_SECONDS = 1;

    private static final int LONGEST_COMMON_PERIOD = 1 << 16;

    private final RecordingSource source;
    private final List<String> labels;
    private final double rateHz;
    private final Resampler resampler;
    private final long samples;
    private final int commonPeriod;
    private final float[][] block;
    private long blockStart;
    private Span playable = new Span(0, 0);

    /** Takes over the source, and closes it in the end. */
    public ReplayedScalp(RecordingSource source, List<String> labels, double rateHz) {
        this.source = source;
        this.labels = List.copyOf(labels);
        this.rateHz = rateHz;
        resampler = new Resampler(source.info().rateHz(), rateHz);
        samples = resampler.length(source.info().samples());
        commonPeriod = commonPeriod(source.info().rateHz() / rateHz);
        block = new float[labels.size()][];
    }

    @Override
    public void read(long sample, double[] microvolts) {
        if (sample >= samples) {
            return;
        }
        if (sample < playable.start() || sample >= playable.end()) {
            load(sample);
        }
        for (int channel = 0; channel < block.length; channel++) {
            float value = block[channel][(int) Math.min(sample - blockStart, block[channel].length - 1)];
            microvolts[channel] = Float.isNaN(value) ? microvolts[channel] : value;
        }
    }

    @Override
    public boolean recorded() {
        return true;
    }

    @Override
    public void close() {
        source.close();
    }

    private void load(long sample) {
        double step = source.info().rateHz() / rateHz;
        long margin = Math.round(MARGIN_SECONDS * rateHz);
        playable = new Span(sample, sample + Math.round(BLOCK_SECONDS * rateHz));
        blockStart = Math.max(0, sample - margin) / commonPeriod * commonPeriod;
        long end = Math.min(source.info().samples(), Math.round((playable.end() + margin) * step));
        Recording part = source.read(new Span(Math.round(blockStart * step), end));
        Arrays.setAll(block, channel -> resampler.apply(part.channel(labels.get(channel))));
    }

    /** After how many played samples the two grids meet again, or come closest. Blocks must begin there. */
    private static int commonPeriod(double step) {
        int best = 1;
        for (int period = 2; period < LONGEST_COMMON_PERIOD && offGrid(best * step) > 1e-9; period++) {
            best = offGrid(period * step) < offGrid(best * step) ? period : best;
        }
        return best;
    }

    private static double offGrid(double position) {
        return Math.abs(position - Math.rint(position));
    }
}
