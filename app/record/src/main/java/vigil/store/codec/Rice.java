package vigil.store.codec;

import java.util.Arrays;

/** Rice coding in short runs, each with its own parameter, so that a blink costs bits only while it lasts. */
final class Rice {
    private static final int RUN = 64;
    private static final int PARAMETER_BITS = 5;
    private static final int ALL_ZERO = 31;
    private static final int ESCAPE = 24;

    private Rice() {}

    static void write(int[] values, int count, BitWriter out) {
        for (int from = 0; from < count; from += RUN) {
            int to = Math.min(count, from + RUN);
            int parameter = parameter(values, from, to);
            out.write(parameter, PARAMETER_BITS);
            for (int i = from; i < to && parameter != ALL_ZERO; i++) {
                int folded = fold(values[i]);
                int quotient = folded >>> parameter;
                if (quotient >= 0 && quotient < ESCAPE) {
                    out.write(1, quotient + 1);
                    out.write(folded, parameter);
                } else {
                    out.write(1, ESCAPE + 1);
                    out.write(folded, Integer.SIZE);
                }
            }
        }
    }

    static void read(BitReader in, int[] values, int count) {
        for (int from = 0; from < count; from += RUN) {
            int to = Math.min(count, from + RUN);
            int parameter = in.read(PARAMETER_BITS);
            if (parameter == ALL_ZERO) {
                Arrays.fill(values, from, to, 0);
                continue;
            }
            for (int i = from; i < to; i++) {
                int quotient = in.readUnary(ESCAPE);
                int folded = quotient == ESCAPE ? in.read(Integer.SIZE) : (quotient << parameter) | in.read(parameter);
                values[i] = (folded >>> 1) ^ -(folded & 1);
            }
        }
    }

    /** For a geometric distribution the best divisor is near the mean times ln 2. */
    private static int parameter(int[] values, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += Integer.toUnsignedLong(fold(values[i]));
        }
        if (sum == 0) {
            return ALL_ZERO;
        }
        long mean = Math.max(1, sum / (to - from));
        return Math.min(ALL_ZERO - 1, 63 - Long.numberOfLeadingZeros(mean));
    }

    /** 0, -1, 1, -2, ... become 0, 1, 2, 3, ... */
    private static int fold(int value) {
        return (value << 1) ^ (value >> 31);
    }
}
