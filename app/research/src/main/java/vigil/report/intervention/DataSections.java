package vigil.report.intervention;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import vigil.build.Version;
import vigil.models.intervention.Intervention;
import vigil.models.intervention.study.Removals;
import vigil.models.intervention.study.Session;
import vigil.models.intervention.study.Study;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;

/** What went in, what was removed, and how it was analysed. */
final class DataSections {
    private DataSections() {}

    static Section cleaning(Study study) {
        Table table = new Table("Recording", "Side", "Length", "Clean", "Epochs");
        study.before().forEach(session -> row(table, session, "before"));
        study.after().forEach(session -> row(table, session, "after"));
        return new Section("Recordings and cleaning")
                .table(table)
                .text(Numbers.count(study.channels().size(), "channel") + ": " + String.join(", ", study.channels())
                        + ".")
                .bullets(removed(study.removals()));
    }

    static Section methods(Intervention result) {
        String kept = result.treatment().within().folds().stream()
                .map(fold -> String.valueOf(fold.keptPass()))
                .collect(Collectors.joining(", "));
        return new Section("Methods")
                .text(
                        "The recordings were brought to 125 Hz and cut into 2 s epochs, in which each channel lost its mean. Sinc-ShallowNet"
                                + " (Borra et al. 2025) was trained for " + result.passes()
                                + (result.passes() == 1 ? " pass" : " passes") + " (published: "
                                + Intervention.PUBLISHED_PASSES
                                + ") by Adam at 0.0001 in batches of 32, with class weights, from spatial and dense weights near zero. A fifth of each training set chose the pass with the lowest loss;"
                                + " within recordings those were " + kept
                                + ". Relevance is DeepLIFT from the later side's logit to the band-pass outputs, against"
                                + " an input of zeros. Spectra are means of the epochs' Hann-windowed periodograms. A difference counts as shown when the AUC is at"
                                + " least 0.7, its interval lies above 0.5 and every fold reaches 0.6.")
                .aside("Vigil " + Version.current() + ", seed " + result.seed() + ".");
    }

    private static void row(Table table, Session session, String side) {
        table.row(
                session.name(),
                side,
                Numbers.duration(session.seconds()),
                Numbers.percent(session.cleanSeconds() / session.seconds()),
                String.valueOf(session.epochs().size()));
    }

    private static List<String> removed(Removals removals) {
        if (!removals.settings().cleans()) {
            return List.of("Cleaning was off, so artefacts may be what tells the recordings apart.");
        }
        List<String> lines = new ArrayList<>();
        removals.badChannels()
                .forEach(bad ->
                        lines.add(bad.label() + " was bad in at least one recording (" + bad.reason() + "), and was "
                                + (removals.interpolated().contains(bad.label())
                                        ? "interpolated in all."
                                        : "left out of all.")));
        removals.components()
                .forEach(component -> lines.add("One " + component.kind().name().toLowerCase(Locale.ROOT)
                        + " component was removed from all recordings: " + component.reason() + "."));
        if (lines.isEmpty()) {
            lines.add("No channel was bad, and no component was removed.");
        }
        var limits = removals.limitsUv().values().stream()
                .mapToDouble(limit -> limit)
                .summaryStatistics();
        String range = Numbers.fixed(limits.getMin(), 0)
                + (limits.getMax() > limits.getMin() ? " to " + Numbers.fixed(limits.getMax(), 0) : "");
        lines.add("Epochs were dropped if flat, clipped or beyond their channel's limit (" + range
                + " µV), which was the same in all recordings.");
        return lines;
    }
}
