package vigil.formats.edf;

/**
 * Reads any part of a signal at another rate, with the same values however the parts are cut.
 *
 * @param from samples per record in the file
 * @param to samples per record wanted
 * @param length of the signal in the file
 * @param smooth band-limited interpolation, for voltages; otherwise each value is held, as codes and states need
 */
record RateChange(int from, int to, long length, boolean smooth) {
    private static final int LOBES = 16;
    private static final int PIECE = 1 << 16;
    private static final int STEPS_PER_LOBE = 512;
    private static final int MOST_DECIMATION = 1000;
    private static final float[] KERNEL = kernel();

    @FunctionalInterface
    interface Signal {
        void read(long first, int count, float[] into);
    }

    void read(Signal signal, long firstRow, int count, float[] into, int offset) {
        double step = (double) from / to;
        double stretch = Math.min(Math.max(1, step), MOST_DECIMATION);
        int reach = smooth ? (int) Math.ceil(LOBES * stretch) : 0;
        int rowsAtOnce = (int) Math.max(1, Math.min(PIECE, PIECE / step));
        for (int done = 0; done < count; done += rowsAtOnce) {
            int rows = Math.min(rowsAtOnce, count - done);
            long first = Math.max(0, (firstRow + done) * from / to - reach);
            long last = Math.min(length - 1, (firstRow + done + rows - 1) * from / to + reach);
            float[] values = new float[(int) (last - first + 1)];
            signal.read(first, values.length, values);
            for (int i = 0; i < rows; i++) {
                long scaled = (firstRow + done + i) * from;
                int before = (int) (scaled / to - first);
                into[offset + done + i] = smooth
                        ? interpolate(values, before, (double) (scaled % to) / to, reach, stretch)
                        : values[before];
            }
        }
    }

    /** Dividing by the weights keeps an electrode's large offset from turning into ripple. */
    private static float interpolate(float[] values, int before, double fraction, int reach, double stretch) {
        double sum = 0;
        double weights = 0;
        for (int tap = 1 - reach; tap <= reach; tap++) {
            int index = (int) (Math.abs(tap - fraction) / stretch * STEPS_PER_LOBE + 0.5);
            double weight = index < KERNEL.length ? KERNEL[index] : 0;
            sum += weight * values[Math.max(0, Math.min(values.length - 1, before + tap))];
            weights += weight;
        }
        return (float) (sum / weights);
    }

    /** One side of a Hann-windowed sinc. */
    private static float[] kernel() {
        float[] kernel = new float[LOBES * STEPS_PER_LOBE];
        kernel[0] = 1;
        for (int i = 1; i < kernel.length; i++) {
            double x = Math.PI * i / STEPS_PER_LOBE;
            kernel[i] = (float) (StrictMath.sin(x) / x * (0.5 + 0.5 * StrictMath.cos(x / LOBES)));
        }
        return kernel;
    }
}
