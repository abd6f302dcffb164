package vigil.drivers.acquire;

import java.util.Arrays;
import java.util.OptionalDouble;
import vigil.drivers.link.Frame;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.link.Loss;
import vigil.drivers.settings.SignalSettings;

/**
 * A few seconds from the board, for a bench test.
 *
 * @param counts {@code [channel][sample]}, NaN where a frame was lost
 * @param leadOffMask the electrodes that the last frame sensed as off
 * @param loss why frames were lost, if any were
 */
record Capture(double[][] counts, long leadOffMask, OptionalDouble rateHz, Loss loss) {
    static Capture take(Connection connection, FrontEnd.Source source, long excited, double seconds) {
        SignalSettings signal = connection.signal();
        int samples = (int) Math.ceil(seconds * signal.rateHz());
        double[][] counts = new double[signal.inputs().size()][samples];
        Arrays.stream(counts).forEach(row -> Arrays.fill(row, Double.NaN));
        Frame frame = new Frame(counts.length);
        SampleClock clock = new SampleClock(signal.rateHz());
        Loss loss = Loss.MISSED;
        try {
            connection.start(source, excited, frame);
            for (long sample = 0; sample < samples; sample += 1 + frame.missed) {
                for (int channel = 0; channel < counts.length; channel++) {
                    counts[channel][(int) sample] = frame.counts[channel];
                }
                clock.add(sample, frame.nanos);
                next(connection.frontEnd(), frame, clock.periodNanos());
                loss = frame.missed > 0 ? frame.loss : loss;
            }
        } finally {
            connection.frontEnd().stop();
        }
        return new Capture(counts, frame.leadOffMask, clock.meanRateHz(), loss);
    }

    int samples() {
        return counts[0].length;
    }

    /** One channel without the lost samples. */
    double[] received(int channel) {
        return Arrays.stream(counts[channel]).filter(Double::isFinite).toArray();
    }

    /** The driver's watchdog ends the wait if nothing comes. */
    private static void next(FrontEnd frontEnd, Frame frame, double periodNanos) {
        FrontEnd.Read read;
        do {
            read = frontEnd.read(frame, periodNanos);
        } while (read != FrontEnd.Read.FRAME);
    }
}
