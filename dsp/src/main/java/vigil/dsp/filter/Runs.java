package vigil.dsp.filter;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.signal.Span;

/** Finds the unbroken runs of a row, and continues them past their ends. */
final class Runs {
    private Runs() {}

    static List<Span> finite(float[] row) {
        List<Span> runs = new ArrayList<>();
        int start = 0;
        while (start < row.length) {
            int end = start;
            while (end < row.length && !Float.isNaN(row[end])) {
                end++;
            }
            if (end > start) {
                runs.add(new Span(start, end));
            }
            start = end + 1;
        }
        return runs;
    }

    /** Leaves room for {@code margin} samples at both ends. */
    static double[] widen(float[] row, Span part, int margin) {
        int from = part.from();
        int length = part.to() - from;
        double[] wide = new double[length + 2 * margin];
        for (int i = 0; i < length; i++) {
            wide[margin + i] = row[from + i];
        }
        return wide;
    }

    static double[] withMargins(double[] signal, int margin) {
        double[] padded = new double[signal.length + 2 * margin];
        System.arraycopy(signal, 0, padded, margin, signal.length);
        return padded;
    }

    static void narrow(double[] wide, int margin, float[] row, Span part) {
        int from = part.from();
        int length = part.to() - from;
        for (int i = 0; i < length; i++) {
            row[from + i] = (float) wide[margin + i];
        }
    }

    /**
     * Fills the margins with the signal's mirror image, repeated if the signal is short. An odd image is also turned
     * over about the end value, which keeps the slope but lets that one sample shift the margin's level.
     */
    static void reflect(double[] padded, int margin, boolean odd) {
        int length = padded.length - 2 * margin;
        int last = margin + length - 1;
        int period = Math.max(1, 2 * (length - 1));
        for (int distance = 1; distance <= margin; distance++) {
            int phase = distance % period;
            int inwards = phase < length ? phase : period - phase;
            double head = padded[margin + inwards];
            double tail = padded[last - inwards];
            padded[margin - distance] = odd ? 2 * padded[margin] - head : head;
            padded[last + distance] = odd ? 2 * padded[last] - tail : tail;
        }
    }
}
