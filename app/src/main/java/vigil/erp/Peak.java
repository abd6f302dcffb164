package vigil.erp;

import java.util.List;
import vigil.dsp.erp.Epochs;
import vigil.dsp.erp.Response;
import vigil.dsp.erp.Waveform;

/**
 * Where target and non-target averages differ most from 250 to 600 ms. Noise has such a place too, so it describes a
 * response only when one was detected.
 *
 * @param point its index in the waveforms
 */
public record Peak(Response response, int point) {
    public static final double FROM_SECONDS = 0.25;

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
        Peak peak = new Peak(candidates.get(0), seconds.length - 1);
        double highest = Double.NEGATIVE_INFINITY;
        for (Response response : candidates) {
            double[] difference = response.difference();
            for (int point = 0; point < seconds.length; point++) {
                double height = midline ? difference[point] : Math.abs(difference[point]);
                if (seconds[point] >= FROM_SECONDS && height > highest) {
                    highest = height;
                    peak = new Peak(response, point);
                }
            }
        }
        return peak;
    }

    public double latencySeconds() {
        return Waveform.seconds()[point];
    }

    public double microvolts() {
        return response.difference()[point];
    }
}
