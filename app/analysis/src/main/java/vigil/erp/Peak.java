package vigil.erp;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import vigil.dsp.erp.Epochs;
import vigil.dsp.erp.Response;
import vigil.dsp.erp.Waveform;

/**
 * The highest crest of the target less the non-target average from 250 to 600 ms. Noise has crests too, so it describes
 * a response only when one was detected.
 *
 * @param point its index in the waveforms
 */
public record Peak(Response response, int point) {
    public static final double FROM_SECONDS = 0.25;

    private static final double Z_95 = 1.96;
    private static final List<String> MIDLINE = List.of("Fz", "Cz", "Pz");

    /** On the midline the P300 is positive. Without those channels the reference decides its sign, so either counts. */
    static Peak of(Epochs epochs) {
        List<String> used = epochs.electrodes().forFeatures();
        boolean midline = used.stream().anyMatch(MIDLINE::contains);
        List<Response> candidates = epochs.responses().stream()
                .filter(response -> used.contains(response.channel()))
                .filter(response -> !midline || MIDLINE.contains(response.channel()))
                .toList();
        double[] seconds = Waveform.seconds();
        ToDoubleFunction<Peak> height = peak -> midline ? peak.microvolts() : Math.abs(peak.microvolts());
        // A wave that still rises where the window ends has no latency to give, so any crest goes before it.
        Comparator<Peak> order =
                Comparator.comparing((Peak peak) -> peak.isCrest(height)).thenComparingDouble(height);
        return candidates.stream()
                .flatMap(response -> IntStream.range(0, seconds.length)
                        .filter(point -> seconds[point] >= FROM_SECONDS)
                        .mapToObj(point -> new Peak(response, point)))
                .max(order)
                .orElseThrow();
    }

    /** Whether its 95% interval excludes zero. */
    boolean standsOut() {
        return Math.abs(microvolts()) > Z_95 * response.differenceError()[point];
    }

    private boolean isCrest(ToDoubleFunction<Peak> height) {
        double own = height.applyAsDouble(this);
        return own > 0
                && point + 1 < response.difference().length
                && own >= height.applyAsDouble(new Peak(response, point - 1))
                && own >= height.applyAsDouble(new Peak(response, point + 1));
    }

    public double latencySeconds() {
        return Waveform.seconds()[point];
    }

    public double microvolts() {
        return response.difference()[point];
    }
}
