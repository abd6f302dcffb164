package vigil.formats.edf;

import java.math.BigDecimal;
import java.util.stream.IntStream;

/** How many samples a written data record holds, and its duration as the header's eight characters give it. */
record RecordShape(int samples, BigDecimal seconds) {
    private static final int WIDTH = 8;
    private static final int MOST_SHORT_RECORDS = 100_000;

    /** Records of at most a second that divide the recording evenly, so that other readers find the same length. */
    static RecordShape of(double rateHz, long length) {
        int second = (int) Math.ceil(rateHz);
        for (int samples = second; samples >= 1; samples--) {
            boolean worthIt = 25 * samples >= second || length / samples <= MOST_SHORT_RECORDS;
            if (length % samples == 0 && worthIt && nearest(samples, rateHz).keeps(rateHz)) {
                return nearest(samples, rateHz);
            }
        }
        return IntStream.rangeClosed(second, 10 * second)
                .mapToObj(samples -> nearest(samples, rateHz))
                .filter(shape -> shape.keeps(rateHz))
                .findFirst()
                .orElseGet(() -> nearest(second, rateHz));
    }

    long records(long length) {
        return (length + samples - 1) / samples;
    }

    private boolean keeps(double rateHz) {
        return samples / seconds.doubleValue() == rateHz;
    }

    private static RecordShape nearest(int samples, double rateHz) {
        return new RecordShape(samples, new BigDecimal(HeaderText.number(samples / rateHz, WIDTH)));
    }
}
