package vigil.models.intervention;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.Parallel;
import vigil.dsp.Progress;
import vigil.models.intervention.decoding.Decoding;
import vigil.models.intervention.decoding.Explanation;
import vigil.models.intervention.decoding.Row;
import vigil.models.intervention.decoding.Split;
import vigil.models.intervention.decoding.Trained;
import vigil.models.intervention.decoding.Training;
import vigil.models.intervention.power.EpochSpectra;
import vigil.models.intervention.power.PowerChange;
import vigil.models.intervention.study.Session;
import vigil.models.intervention.study.Study;
import vigil.models.sinc.SincShallowNet;

/**
 * All that is found for one patient.
 *
 * @param treatment before against after
 * @param acrossRecordings null unless each side has two recordings
 * @param control the first recording before against the second; null if there is only one
 */
public record Intervention(
        Study study,
        int passes,
        long seed,
        Contrast treatment,
        @Nullable Decoding acrossRecordings,
        @Nullable Contrast control) {
    public static final int PUBLISHED_PASSES = 150;

    private static final int STRETCH_EPOCHS = 5;

    public static Intervention analyse(Study study, int passes, long seed, Progress progress) {
        List<Row> rows = Stream.concat(rows(study.before(), 0).stream(), rows(study.after(), 1).stream())
                .toList();
        List<Row> untreated = rows.stream()
                .filter(row -> study.before().size() > 1 && row.label() == 0 && row.session() < 2)
                .map(row -> new Row(row.plain(), row.encoded(), row.session(), 0, row.stretch()))
                .toList();
        List<Split> splits = new ArrayList<>(Split.within(rows, seed));
        int withinEnd = splits.size();
        splits.addAll(Split.acrossRecordings(rows, seed));
        int acrossEnd = splits.size();
        splits.addAll(untreated.isEmpty() ? List.of() : Split.within(untreated, seed));
        List<Trained> trained = Training.run(splits, passes, seed, progress);
        return new Intervention(
                study,
                passes,
                seed,
                contrast(study.channels(), rows, trained.subList(0, withinEnd), seed),
                acrossEnd == withinEnd ? null : Decoding.of(trained.subList(withinEnd, acrossEnd), seed),
                untreated.isEmpty()
                        ? null
                        : contrast(study.channels(), untreated, trained.subList(acrossEnd, trained.size()), seed));
    }

    public Verdict verdict() {
        if (acrossRecordings != null) {
            return acrossRecordings.separates() ? Verdict.CHANGED : Verdict.NOT_SHOWN;
        }
        return treatment.within().separates() ? Verdict.CONFOUNDED : Verdict.NOT_SHOWN;
    }

    /** The study's, and then those of the analysis. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(study.warnings());
        List<String> live = treatment.power().live();
        List<String> flat =
                study.channels().stream().filter(label -> !live.contains(label)).toList();
        if (!flat.isEmpty()) {
            warnings.add("Flat before the treatment, and so left out of the change in power: " + String.join(", ", flat)
                    + ".");
        }
        if (verdict() == Verdict.NOT_SHOWN && passes < PUBLISHED_PASSES) {
            warnings.add("Training had " + passes + " of the published " + PUBLISHED_PASSES
                    + " passes. More may find a change that these missed.");
        }
        return warnings;
    }

    private static List<Row> rows(List<Session> sessions, int label) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < sessions.size(); i++) {
            int session = i;
            List<float[]> epochs = sessions.get(i).epochs();
            rows.addAll(Parallel.map(
                    epochs.size(),
                    epoch -> new Row(
                            epochs.get(epoch),
                            SincShallowNet.encode(epochs.get(epoch)),
                            label,
                            session,
                            epoch / STRETCH_EPOCHS)));
        }
        return rows;
    }

    private static Contrast contrast(List<String> channels, List<Row> rows, List<Trained> folds, long seed) {
        return new Contrast(
                Decoding.of(folds, seed),
                Explanation.of(folds, channels),
                new PowerChange(channels, spectra(rows, 0), spectra(rows, 1), seed));
    }

    private static List<double[]> spectra(List<Row> rows, int label) {
        return EpochSpectra.of(rows.stream()
                .filter(row -> row.label() == label)
                .map(Row::plain)
                .toList());
    }
}
