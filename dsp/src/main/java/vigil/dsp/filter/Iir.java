package vigil.dsp.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vigil.dsp.signal.Span;

/**
 * A cascade of biquads, run forwards and then backwards, so the gain is squared and the phase is zero. The ends are
 * treated as by SciPy's {@code sosfiltfilt}, unless {@link #mirrored} is chosen.
 */
public final class Iir implements Filter {
    private final List<Biquad> sections;
    private final int margin;
    private final boolean odd;

    public Iir(List<Biquad> sections) {
        this(sections, 3 * (order(sections) + 1), true);
    }

    private Iir(List<Biquad> sections, int margin, boolean odd) {
        this.sections = List.copyOf(sections);
        this.margin = margin;
        this.odd = odd;
    }

    /** SciPy's {@code iirnotch}: no gain at the frequency, and half the power {@code widthHz / 2} to either side. */
    public static Iir notch(double frequencyHz, double widthHz, double rateHz) {
        double centre = Biquad.warp(frequencyHz, rateHz);
        double squared = centre * centre;
        double width = Biquad.warp(widthHz, rateHz) * (1 + squared);
        return new Iir(List.of(Biquad.fromAnalog(1, 0, squared, width, squared)));
    }

    public List<Biquad> sections() {
        return sections;
    }

    /** Both filters in one pass. */
    public Iir then(Iir next) {
        List<Biquad> both = new ArrayList<>(sections);
        both.addAll(next.sections);
        return new Iir(both);
    }

    /**
     * Continues each end by its mirror image for that many samples. This suits a high-pass, which needs a few periods of
     * its corner to settle, and would answer the default's shifted level with a slow wave.
     */
    public Iir mirrored(int samples) {
        return new Iir(sections, samples, false);
    }

    /** The amplitude gain of one pass. */
    public double gain(double frequencyHz, double rateHz) {
        double gain = 1;
        for (Biquad section : sections) {
            gain *= section.gain(frequencyHz, rateHz);
        }
        return gain;
    }

    @Override
    public double[] apply(double[] signal) {
        if (signal.length == 0) {
            return new double[0];
        }
        int room = marginFor(signal.length);
        double[] padded = Runs.withMargins(signal, room);
        runBothWays(padded, room);
        return Arrays.copyOfRange(padded, room, room + signal.length);
    }

    @Override
    public void applyInPlace(float[] row, Span part) {
        if (part.length() > 0) {
            int room = marginFor(part.to() - part.from());
            double[] padded = Runs.widen(row, part, room);
            runBothWays(padded, room);
            Runs.narrow(padded, room, row, part);
        }
    }

    private int marginFor(int length) {
        return Math.min(margin, length - 1);
    }

    private void runBothWays(double[] padded, int room) {
        Runs.reflect(padded, room, odd);
        run(padded, 1);
        run(padded, -1);
    }

    private void run(double[] signal, int step) {
        for (int done = 0; done < sections.size(); done += 3) {
            Biquad.runThree(section(done), section(done + 1), section(done + 2), signal, step);
        }
    }

    private Biquad section(int index) {
        return index < sections.size() ? sections.get(index) : Biquad.WIRE;
    }

    private static int order(List<Biquad> sections) {
        int order = 0;
        for (Biquad section : sections) {
            order += section.a2() == 0 && section.b2() == 0 ? 1 : 2;
        }
        return order;
    }
}
