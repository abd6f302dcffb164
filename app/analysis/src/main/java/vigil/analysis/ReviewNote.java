package vigil.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vigil.dsp.markers.patterns.PatternsFamily;

/**
 * What the list for review does and does not say, in the same words on a terminal, in a report and in the JSON. An empty
 * list must never read as an all-clear. Internal.
 */
public record ReviewNote(String lead, String limits) {
    public static final String HEADING = "For a clinician to look at";

    public static ReviewNote of(Analysis analysis) {
        String omissions = Stream.of(
                        omission(analysis, PatternsFamily.NAME, "The screen for rhythmic and periodic patterns"),
                        omission(analysis, "background", "The check of the background"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining())
                .replace("The screen did not run. ", ""); // the family's reason says so too
        return analysis.findings().review().isEmpty()
                ? new ReviewNote(
                        "Nothing was listed, which rules nothing out.",
                        omissions + "Vigil misses some patterns, and is no monitor.")
                : new ReviewNote(
                        "Have these stretches read by a neurophysiologist.",
                        omissions
                                + "Vigil describes and does not diagnose. It misses some patterns, and is no monitor.");
    }

    public String text() {
        return lead + " " + limits;
    }

    /** Only a family's markers prove that it ran. */
    private static Optional<String> omission(Analysis analysis, String family, String subject) {
        Findings findings = analysis.findings();
        if (findings.markers().keySet().stream().noneMatch(marker -> marker.startsWith(family + "."))) {
            List<String> only = analysis.settings().only();
            String otherwise = only.isEmpty() || only.contains(family) ? "It gave no result." : "--only left it out.";
            return Optional.of(
                    subject + " did not run. " + findings.unavailable().getOrDefault(family, otherwise) + " ");
        }
        return analysis.windowsWithout(family).map(which -> subject + " did not run in " + which + " ");
    }
}
