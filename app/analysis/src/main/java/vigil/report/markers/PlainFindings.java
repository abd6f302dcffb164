package vigil.report.markers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vigil.analysis.Findings;
import vigil.dsp.markers.Departure;
import vigil.dsp.markers.catalog.Repeatability;
import vigil.report.Numbers;

/** The few sentences of the summary. They describe the EEG; what it means for the person is for the reader to judge. */
final class PlainFindings {
    private static final List<String> BANDS = List.of("delta", "theta", "alpha", "beta");

    private final Findings findings;
    private final Markers markers;

    private PlainFindings(Findings findings) {
        this.findings = findings;
        markers = new Markers(findings);
    }

    static Map<String, String> of(Findings findings) {
        PlainFindings plain = new PlainFindings(findings);
        Map<String, String> sentences = new LinkedHashMap<>();
        plain.add(sentences, "Background", "background", PlainBackground.of(findings));
        plain.add(sentences, "Main rhythm", "peak", plain.rhythm());
        plain.add(sentences, "Slow and fast", "spectrum", plain.shares());
        plain.add(sentences, "Timescale", "acw", plain.timescale());
        plain.add(sentences, "Networks", "network", plain.networks());
        return sentences;
    }

    private void add(Map<String, String> sentences, String topic, String family, Optional<String> sentence) {
        sentence.or(() -> Optional.ofNullable(findings.unavailable().get(family))
                        .map(reason -> "Not measured. " + reason.split("(?<=\\.) ", -1)[0]))
                .ifPresent(text -> sentences.put(topic, text));
    }

    private Optional<String> rhythm() {
        Optional<String> back = peak("occipital");
        Optional<String> front = peak("frontal");
        Stream<Optional<String>> parts = back.equals(front)
                ? Stream.of(back.map(text -> text + " at the back of the head and at the front"))
                : Stream.of(
                        back.map(text -> text + " at the back of the head"), front.map(text -> text + " at the front"));
        // The search starts at 3 Hz, so a peak may be only an overtone of what fills the page.
        boolean slower = markers.word("background.frequency").equals(Optional.of("delta"));
        return sentence(parts, "; ")
                .map(text -> ScalpMaps.capitalised(text) + (slower ? ". Delta waves fill most of the time." : "."));
    }

    private Optional<String> peak(String region) {
        return markers.word("peak." + region + ".band")
                .map(band -> markers.number("peak." + region + ".frequency_hz")
                        .filter(hz -> !band.equals("none"))
                        .map(PlainFindings::peakAt)
                        .orElse("no peak from 3 to 13 Hz"));
    }

    private static String peakAt(double hz) {
        String band = Markers.clinicalBand(hz);
        return (band.equals("alpha") ? "an " : "a slow, ") + band + " peak at " + Numbers.fixed(hz, 1) + " Hz";
    }

    private Optional<String> shares() {
        if (Departure.of(findings.markers()).contains(Departure.NO_BRAIN_SIGNAL)) {
            return Optional.of("The spectrum is that of noise, muscle or heartbeat.");
        }
        Map<String, Double> means = new LinkedHashMap<>();
        for (String band : BANDS) {
            findings.markers().keySet().stream()
                    .filter(marker -> marker.startsWith("spectrum.") && marker.endsWith("." + band))
                    .flatMap(marker -> markers.number(marker).stream())
                    .mapToDouble(Double::doubleValue)
                    .average()
                    .ifPresent(mean -> means.put(band, mean));
        }
        return sentence(
                        means.entrySet().stream()
                                .map(mean -> Optional.of(Numbers.percent(mean.getValue()) + " " + mean.getKey())),
                        ", ")
                .map(text -> "From slow to fast, the 1–20 Hz power is " + text + ".");
    }

    private Optional<String> timescale() {
        return sentence(Stream.of(halfWindow("occipital", "back"), halfWindow("frontal", "front")), " and ")
                .map(text -> "The signal stays like itself for " + text + ". A slower EEG gives longer times.");
    }

    private Optional<String> halfWindow(String region, String where) {
        return markers.number("acw." + region + ".half_s")
                .map(seconds -> Numbers.fixed(1000 * seconds, 0) + " ms at the " + where);
    }

    private Optional<String> networks() {
        return sentence(
                        BANDS.stream()
                                .map(band -> markers.number("network." + band + ".density")
                                        .map(density -> Numbers.percent(density) + " in " + band)),
                        ", ")
                .map(text -> "Of the possible links between sites: " + text + "; chance gives about 5%."
                        + (BANDS.stream().anyMatch(band -> Repeatability.isPoor("network." + band + ".density"))
                                ? " These shares repeat poorly."
                                : ""));
    }

    private static Optional<String> sentence(Stream<Optional<String>> parts, String separator) {
        return parts.flatMap(Optional::stream).reduce((first, second) -> first + separator + second);
    }
}
