package vigil.dsp.filter;

import java.util.ArrayList;
import java.util.List;

/** Maximally flat filters. One pass halves the power at a corner. */
public final class Butterworth {
    private Butterworth() {}

    public static Iir lowPass(int order, double cornerHz, double rateHz) {
        return design(order, Biquad.warp(cornerHz, rateHz), 0, 1);
    }

    public static Iir highPass(int order, double cornerHz, double rateHz) {
        return design(order, Biquad.warp(cornerHz, rateHz), 1, 0);
    }

    /** A high-pass and a low-pass of that order in a row, which suits bands of an octave or more. */
    public static Iir bandPass(int order, double lowHz, double highHz, double rateHz) {
        return highPass(order, lowHz, rateHz).then(lowPass(order, highHz, rateHz));
    }

    private static Iir design(int order, double corner, double gainAbove, double gainBelow) {
        if (order < 1) {
            throw new IllegalArgumentException("a filter's order is at least 1, not " + order);
        }
        List<Biquad> sections = new ArrayList<>();
        if (order % 2 == 1) {
            sections.add(Biquad.fromAnalog(gainAbove, gainBelow * corner, corner));
        }
        double squared = corner * corner;
        // The most damped section comes first, so that no intermediate signal overshoots.
        for (int pair = order / 2; pair >= 1; pair--) {
            double damping = 2 * Math.sin((2 * pair - 1) * Math.PI / (2 * order));
            sections.add(Biquad.fromAnalog(gainAbove, 0, gainBelow * squared, damping * corner, squared));
        }
        return new Iir(sections);
    }
}
