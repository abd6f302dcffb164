package vigil.benchmarks.markers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vigil.dsp.Progress;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.markers.catalog.Families;
import vigil.dsp.signal.Recording;

/** Every family's markers for one recording. */
record Measured(Map<String, MarkerValue> markers, Map<String, Double> spreads) {

    static List<Measured> of(List<Recording> recordings) {
        return recordings.stream().map(Measured::of).toList();
    }

    private static Measured of(Recording recording) {
        Measured all = new Measured(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (FamilyResult result : Families.compute(
                Cleaner.clean(recording, CleaningSettings.STANDARD), Families.names(), Progress.NONE)) {
            all.markers.putAll(result.markers());
            all.spreads.putAll(result.spreads());
        }
        return all;
    }

    /** From the recordings that have that number. */
    static double[] numbers(List<Measured> recordings, String marker) {
        return recordings.stream()
                .map(recording -> recording.markers.get(marker))
                .filter(MarkerValue.Numeric.class::isInstance)
                .mapToDouble(value -> ((MarkerValue.Numeric) value).value())
                .toArray();
    }

    static List<String> names(Stream<Measured> recordings) {
        return recordings
                .flatMap(recording -> recording.markers.keySet().stream())
                .distinct()
                .toList();
    }
}
