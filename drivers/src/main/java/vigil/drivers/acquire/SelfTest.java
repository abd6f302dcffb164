package vigil.drivers.acquire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import vigil.drivers.TestResult;
import vigil.drivers.ads1299.TypicalNoise;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.link.LinkException;
import vigil.drivers.settings.SignalSettings;
import vigil.dsp.NumberText;
import vigil.dsp.math.Robust;

/** Tests the converters with their inputs switched away from the electrodes. Limits follow data sheet SBAS499C. */
final class SelfTest {
    /** Two periods of the test signal. */
    private static final double SECONDS = 2.048;

    private static final double STEP_MICROVOLTS = 3750;

    /** The test signal's 2%, with the errors of gain and reference and some room. */
    private static final double STEP_TOLERANCE = 0.04;

    private static final double LEAST_NOISE = 0.4;
    private static final double MOST_NOISE = 3;
    private static final double MOST_LOST = 0.01;

    private final Connection connection;
    private final SignalSettings signal;

    SelfTest(Connection connection) {
        this.connection = connection;
        signal = connection.signal();
    }

    /** A board that stops answering ends the list with a failed step. */
    List<TestResult> run() {
        List<TestResult> results = new ArrayList<>();
        try {
            results.add(new TestResult("Chip ID", true, connection.greet().identification(), ""));
            Capture wave = Capture.take(connection, FrontEnd.Source.TEST_SIGNAL, 0, SECONDS);
            results.add(testSignal(wave));
            results.add(rate(wave));
            Capture shorted = Capture.take(connection, FrontEnd.Source.SHORTED, 0, SECONDS);
            results.add(noise(shorted));
            results.add(link(shorted.received(0).length < wave.received(0).length ? shorted : wave));
        } catch (LinkException e) {
            results.add(new TestResult(results.isEmpty() ? "Chip ID" : "Data link", false, e.reason(), e.advice()));
        }
        return results;
    }

    /** The step between the two levels, since the offset shifts both. */
    private TestResult testSignal(Capture wave) {
        double[] steps = new double[signal.inputs().size()];
        Arrays.setAll(steps, channel -> {
            double[] counts = wave.received(channel);
            return (Robust.quantile(counts, 0.8) - Robust.quantile(counts, 0.2)) * signal.microvoltsPerCount();
        });
        String wrong = outside(steps, STEP_MICROVOLTS * (1 - STEP_TOLERANCE), STEP_MICROVOLTS * (1 + STEP_TOLERANCE));
        return result(
                "Test signal",
                range(steps, "%.0f") + " uV steps (expected 3750)",
                wrong.isEmpty()
                        ? ""
                        : "Wrong on " + wrong + ". Charge the battery; if that does not help, the board is faulty.");
    }

    private TestResult rate(Capture capture) {
        if (capture.rateHz().isEmpty()) {
            return result(
                    "Sample rate", "too few frames to tell", capture.loss().advice());
        }
        double rateHz = capture.rateHz().getAsDouble();
        boolean right = Math.abs(rateHz / signal.rateHz() - 1) <= LinkWatch.RATE_TOLERANCE;
        return result(
                "Sample rate",
                NumberText.format("%.1f Hz (expected %d)", rateHz, signal.rateHz()),
                right ? "" : "Charge the battery, and let the board reach room temperature.");
    }

    private TestResult noise(Capture shorted) {
        int averaged = connection.frontEnd().conversionsPerSample();
        double typical = TypicalNoise.microvolts(signal.rateHz() * averaged, signal.gain()) / Math.sqrt(averaged);
        double[] noise = new double[signal.inputs().size()];
        Arrays.setAll(noise, channel -> deviation(shorted.received(channel)) * signal.microvoltsPerCount());
        String quiet = outside(noise, LEAST_NOISE * typical, Double.POSITIVE_INFINITY);
        String loud = outside(noise, 0, MOST_NOISE * typical);
        String advice = (quiet.isEmpty()
                        ? ""
                        : "Too low on " + quiet
                                + ": no working converter is this quiet. Check the board's analog supply. ")
                + (loud.isEmpty() ? "" : "Too high on " + loud + ". Run on battery, away from chargers and screens.");
        return result(
                "Shorted noise",
                range(noise, "%.2f") + NumberText.format(" uV RMS (expected about %.2f)", typical),
                advice.strip());
    }

    private static TestResult link(Capture capture) {
        int lost = capture.samples() - capture.received(0).length;
        return result(
                "Data link",
                lost + " of " + capture.samples() + " frames lost"
                        + (lost > 0 ? ": " + capture.loss().reason() : ""),
                lost <= MOST_LOST * capture.samples() ? "" : capture.loss().advice());
    }

    private static TestResult result(String name, String finding, String advice) {
        return new TestResult(name, advice.isEmpty(), finding, advice);
    }

    /** Names the channels whose values lie outside the limits; empty if none does. */
    private String outside(double[] values, double least, double most) {
        List<String> labels = IntStream.range(0, values.length)
                .filter(channel -> !(values[channel] >= least && values[channel] <= most))
                .mapToObj(signal.labels()::get)
                .toList();
        return labels.size() == values.length ? "every channel" : String.join(", ", labels);
    }

    private static String range(double[] values, String format) {
        return NumberText.format(format + " to " + format, Robust.quantile(values, 0), Robust.quantile(values, 1));
    }

    private static double deviation(double[] values) {
        double mean = Arrays.stream(values).sum() / values.length;
        return Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / values.length);
    }
}
