package vigil.report.markers;

import java.util.Optional;
import vigil.analysis.Findings;
import vigil.dsp.markers.MarkerValue;

/** Looks up an analysis's markers for putting them in words. */
record Markers(Findings findings) {
    private static final double THETA_FROM_HZ = 4;
    private static final double ALPHA_FROM_HZ = 8;

    Optional<Double> number(String marker) {
        return findings.markers().get(marker) instanceof MarkerValue.Numeric number
                ? Optional.of(number.value())
                : Optional.empty();
    }

    Optional<String> word(String marker) {
        return findings.markers().get(marker) instanceof MarkerValue.Word word
                ? Optional.of(word.value())
                : Optional.empty();
    }

    /**
     * What a clinician calls a peak, judged as it is printed. {@code peak.*.band} follows its paper instead, whose theta
     * runs from 3 to 7.5 Hz.
     */
    static String clinicalBand(double hz) {
        double printed = Math.round(10 * hz) / 10.0;
        return printed < THETA_FROM_HZ ? "delta" : printed < ALPHA_FROM_HZ ? "theta" : "alpha";
    }
}
