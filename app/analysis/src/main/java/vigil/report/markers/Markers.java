package vigil.report.markers;

import java.util.Optional;
import vigil.analysis.Findings;
import vigil.dsp.markers.MarkerValue;

/** Looks up an analysis's markers for putting them in words. */
record Markers(Findings findings) {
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
}
