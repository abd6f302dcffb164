package vigil.dsp.erp;

import java.util.stream.IntStream;

/** One channel's averages over target and non-target flashes. */
public record Response(String channel, Waveform target, Waveform nontarget) {
    /** Target less non-target, in µV. */
    public double[] difference() {
        double[] first = target.mean();
        double[] second = nontarget.mean();
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] - second[i])
                .toArray();
    }

    public double[] differenceError() {
        double[] first = target.standardError();
        double[] second = nontarget.standardError();
        return IntStream.range(0, first.length)
                .mapToDouble(i -> Math.hypot(first[i], second[i]))
                .toArray();
    }
}
