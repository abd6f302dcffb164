package vigil.report.markers;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vigil.analysis.Findings;
import vigil.dsp.markers.Departure;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.review.ReviewKind;
import vigil.report.Numbers;

/** The background in the terms of the American Clinical Neurophysiology Society (Hirsch et al. 2021). */
final class PlainBackground {
    private static final double LEAST_SHARE_TOLD = 0.005;

    private final Findings findings;
    private final Markers markers;

    private PlainBackground(Findings findings) {
        this.findings = findings;
        markers = new Markers(findings);
    }

    static Optional<String> of(Findings findings) {
        return new PlainBackground(findings).sentences();
    }

    private Optional<String> sentences() {
        if (is("brain_signal", "absent")) {
            return Optional.of("No brain signal is to be seen. Check the electrodes, the traces and any sedation.");
        }
        String terms = Stream.of(continuity(), voltage(), frequency(), symmetry(), gradient())
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
        return terms.isEmpty()
                ? Optional.empty()
                : Optional.of(caveat() + ScalpMaps.capitalised(terms) + "." + advice());
    }

    /** A seizure too is continuous and of normal voltage, and a night's commonest class hides its worst hour. */
    private String caveat() {
        List<ReviewKind> listed =
                findings.review().stream().map(ReviewItem::kind).toList();
        if (listed.stream().anyMatch(ReviewKind::isPattern)) {
            return "The listed pattern counts in these measures, so they are no reassurance. ";
        }
        return listed.stream().anyMatch(this::contradicts)
                ? "This sums up the whole time, and does not hold for the listed stretches. "
                : "";
    }

    private boolean contradicts(ReviewKind listed) {
        return listed == ReviewKind.ASYMMETRY
                ? is("symmetry", "symmetric")
                : listed != ReviewKind.UNEXPLAINED && isContinuous();
    }

    private String advice() {
        return word("continuity").isEmpty() || isContinuous() ? "" : " Check the traces, and any sedation.";
    }

    private Optional<String> continuity() {
        String shares = Stream.of(share("suppression_ratio", "suppressed"), share("attenuation_ratio", "attenuated"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" and "));
        return word("continuity")
                .map(term ->
                        term.equals("continuous") || shares.isEmpty() ? term : term + " (" + shares + " of the time)");
    }

    private Optional<String> share(String name, String state) {
        return markers.number("background." + name)
                .filter(share -> share >= LEAST_SHARE_TOLD)
                .map(share -> state + " for " + Numbers.percent(share));
    }

    private Optional<String> voltage() {
        String size = markers.number("background.voltage_uv")
                .map(uv -> " (" + Numbers.fixed(Math.floor(uv), 0) + " µV)") // 19.6 is low, and must not read 20
                .orElse("");
        return word("voltage").map(term -> term + " voltage" + size);
    }

    private Optional<String> frequency() {
        return word("frequency").map(band -> "mostly " + (band.equals("alpha") ? "alpha or faster" : band));
    }

    private Optional<String> symmetry() {
        String weaker =
                word("weaker_side").map(side -> " (the " + side + " is weaker)").orElse("");
        return word("symmetry").map(term -> term.equals("symmetric") ? term : term + " asymmetry" + weaker);
    }

    private Optional<String> gradient() {
        return word("gradient").map(term -> "front-to-back gradient " + term);
    }

    private boolean isContinuous() {
        return word("continuity").isPresent()
                && !Departure.of(findings.markers()).contains(Departure.NOT_CONTINUOUS);
    }

    private boolean is(String name, String term) {
        return word(name).filter(term::equals).isPresent();
    }

    private Optional<String> word(String name) {
        return markers.word("background." + name);
    }
}
