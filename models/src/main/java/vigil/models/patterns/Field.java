package vigil.models.patterns;

import java.util.List;
import java.util.stream.DoubleStream;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Side;

/**
 * What all traces do at one trace's sharpest moments. A discharge has a peak on the head, often on one side, where its
 * phase reverses along a chain. The heartbeat slopes evenly across both sides.
 */
final class Field {
    private static final int REACH = Trace.RATE_HZ / 10;

    private final List<Trace> traces;
    private final float[][] means;
    private final double[] powers;
    private double totalPower;

    Field(Trace leader, List<Trace> traces) {
        this.traces = traces;
        int[] moments = leader.sharpestMoments();
        means = new float[traces.size()][2 * REACH];
        powers = new double[traces.size()];
        for (int trace = 0; trace < means.length; trace++) {
            for (int moment : moments) {
                float[] wave = traces.get(trace).around(moment, REACH);
                Rows.addScaled(means[trace], 1f / moments.length, wave, 0, wave.length);
                totalPower += Rows.dot(wave, wave, 0, wave.length) / moments.length;
            }
            powers[trace] = Rows.dot(means[trace], means[trace], 0, 2 * REACH);
        }
    }

    /** How one-sided it is, how deep its phase reverses, and how much of the traces it explains. */
    DoubleStream features() {
        double left = power(Side.LEFT);
        double right = power(Side.RIGHT);
        return DoubleStream.of(
                Math.abs(left - right) / (left + right + 1e-6),
                reversal(),
                (left + right + power(Side.BOTH)) / (totalPower + 1e-6));
    }

    private double power(Side side) {
        double power = 0;
        for (int trace = 0; trace < powers.length; trace++) {
            power += traces.get(trace).derivation().side() == side ? powers[trace] : 0;
        }
        return power;
    }

    /** From 0 to 1, against the largest trace. Neighbours in a chain follow each other in the montage. */
    private double reversal() {
        double deepest = 0;
        double largest = powers[0];
        for (int trace = 1; trace < means.length; trace++) {
            largest = Math.max(largest, powers[trace]);
            List<String> before = traces.get(trace - 1).sites();
            if (before.get(before.size() - 1).equals(traces.get(trace).sites().get(0))) {
                deepest = Math.max(deepest, -Rows.dot(means[trace - 1], means[trace], 0, 2 * REACH));
            }
        }
        return Math.sqrt(deepest / (largest + 1e-6));
    }
}
