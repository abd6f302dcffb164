package vigil.dsp.erp;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.FDistribution;

/**
 * The steady response at one flicker frequency: each trial's power there, against its power at the neighbouring
 * frequencies. It shows that the flicker reached the visual cortex, which takes no awareness.
 */
public final class FlickerResponse {
    /** In steps of 1 / the trial's length, which makes them independent. The nearest may hold a display's jitter. */
    private static final int NEAREST_NEIGHBOUR = 2;

    private static final int FARTHEST_NEIGHBOUR = 6;

    private final double frequencyHz;
    private final List<Trial> trials = new ArrayList<>();

    private record Trial(double power, double noise, int neighbours, boolean attended) {}

    FlickerResponse(double frequencyHz) {
        this.frequencyHz = frequencyHz;
    }

    /** Neighbours that are close to one of the frequencies {@code shownHz} are not noise, and are passed over. */
    void add(float[] signal, double rateHz, List<Double> shownHz, boolean attended) {
        double stepHz = rateHz / signal.length;
        double noise = 0;
        int neighbours = 0;
        for (int steps = -FARTHEST_NEIGHBOUR; steps <= FARTHEST_NEIGHBOUR; steps++) {
            double hz = frequencyHz + steps * stepHz;
            if (hz > 0
                    && shownHz.stream().allMatch(shown -> Math.abs(hz - shown) > (NEAREST_NEIGHBOUR - 0.5) * stepHz)) {
                noise += power(signal, hz / rateHz);
                neighbours++;
            }
        }
        if (noise > 0) {
            trials.add(new Trial(power(signal, frequencyHz / rateHz), noise / neighbours, neighbours, attended));
        }
    }

    public double frequencyHz() {
        return frequencyHz;
    }

    /** The clean ones; at least one. */
    public int trials() {
        return trials.size();
    }

    /** The amplitude of the sine that the power above the noise amounts to. */
    public double amplitudeMicrovolts() {
        return Math.sqrt(Math.max(
                0,
                trials.stream()
                        .mapToDouble(trial -> trial.power - trial.noise)
                        .average()
                        .orElseThrow()));
    }

    /** 1 is no response. */
    public double signalToNoise() {
        return ratio(trials).orElseThrow();
    }

    /** Over the trials in which this side was the target, or over the others. Empty when there were none. */
    public OptionalDouble signalToNoise(boolean attended) {
        return ratio(trials.stream().filter(trial -> trial.attended == attended).toList());
    }

    /** By the F test of a spectral line in Gaussian noise. */
    public double pValue() {
        int neighbours = trials.stream().mapToInt(Trial::neighbours).sum();
        return FDistribution.of(2.0 * trials.size(), 2.0 * neighbours).survivalProbability(signalToNoise());
    }

    private static OptionalDouble ratio(List<Trial> trials) {
        return trials.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(trials.stream().mapToDouble(Trial::power).sum()
                        / trials.stream().mapToDouble(Trial::noise).sum());
    }

    /** The squared amplitude at one frequency. Differences keep slow drift from leaking into it. */
    private static double power(float[] signal, double cyclesPerSample) {
        double real = 0;
        double imaginary = 0;
        for (int i = 1; i < signal.length; i++) {
            double angle = 2 * Math.PI * cyclesPerSample * i;
            real += (signal[i] - signal[i - 1]) * Math.cos(angle);
            imaginary += (signal[i] - signal[i - 1]) * Math.sin(angle);
        }
        return (real * real + imaginary * imaginary) / Math.pow(signal.length * Math.sin(Math.PI * cyclesPerSample), 2);
    }
}
