package vigil.report.prognosis;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vigil.cohort.prognosis.Enrolment;
import vigil.cohort.rows.SettingsText;
import vigil.dsp.clean.CleaningSettings;
import vigil.models.prognosis.PrognosisExport;
import vigil.models.prognosis.compare.Contest;
import vigil.models.prognosis.compare.Design;
import vigil.models.prognosis.compare.Metrics;
import vigil.models.prognosis.compare.Tested;
import vigil.models.prognosis.samples.Study;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.cohort.Results;
import vigil.report.cohort.Values;

/** A prognosis study, as it is handed over. */
public final class PrognosisResults {
    private PrognosisResults() {}

    public static Results of(Enrolment enrolment, Contest contest, CleaningSettings cleaning) {
        ScoreTables tables = new ScoreTables(contest);
        GainTables gains = new GainTables(contest);
        PrognosisFigures figures =
                new PrognosisFigures(contest, enrolment.outcomes().words());
        Results results =
                new Results("Prognosis from P300 and rest", enrolment.cohort(), headline(contest), tables.overview());
        Enrolment.explain(enrolment.leftOut()).forEach(results::warn);
        results.section(new Section("The leading model: " + name(contest.lead())).figures(figures.ofLead()))
                .section(gains.section(figures))
                .section(tables.hybrids(figures));
        tables.ablation().ifPresent(results::section);
        List<Values> scores = contest.all().stream().map(ScoreTables::values).toList();
        List<Values> predictions = predictions(enrolment, contest.lead());
        methods(enrolment, contest, cleaning).forEach(results::method);
        return results.json("lead", ScoreTables.values(contest.lead()).map())
                .json("beats_chance", contest.lead().patients().beatsChance())
                .json("scores", Values.maps(scores))
                .json("tests", Values.maps(gains.values()))
                .json("predictions", Values.maps(predictions))
                .json("positive", enrolment.outcomes().words().get(1))
                .json("channels", enrolment.study().channels())
                .json("trials", enrolment.study().trials())
                .json("folds", contest.folds())
                .json("unavailable", enrolment.leftOut())
                .csv("scores", scores)
                .csv("tests", gains.values())
                .csv("predictions", predictions);
    }

    /** Returns the sentence that it adds. */
    public static String addExport(Results results, PrognosisExport export, Path file) {
        double before = export.inFloat().trials().auc().value();
        double after = export.inInt8().trials().auc().value();
        String check = "The held-out AUC over trials is " + Numbers.fixed(before, 3) + " in floating point and "
                + Numbers.fixed(after, 3) + " in int8.";
        Values values = new Values().put("file", file).put("float_auc", before).put("int8_auc", after);
        results.section(new Section("Exported model").text(check)).json("export", values.map());
        return check;
    }

    static String name(Tested tested) {
        return tested.method().label() + " on " + tested.signals().label();
    }

    private static String headline(Contest contest) {
        Tested lead = contest.lead();
        Metrics patients = lead.patients();
        return name(lead) + ", on patients that it never saw: accuracy " + ScoreTables.text(patients.accuracy())
                + ", AUC " + ScoreTables.text(patients.auc()) + ", with 95% intervals. "
                + (patients.beatsChance() ? "That beats chance. " : "That is no evidence that it beats chance. ")
                + contest.gains(lead).stream().map(GainTables::sentence).collect(Collectors.joining(" "));
    }

    private static List<Values> predictions(Enrolment enrolment, Tested lead) {
        List<String> words = enrolment.outcomes().words();
        double[] scores = lead.patientScores();
        double[] accuracies = lead.patientAccuracies();
        return IntStream.range(0, scores.length)
                .mapToObj(i -> {
                    Study.Member member = enrolment.study().members().get(i);
                    return new Values()
                            .put("patient", member.patient())
                            .put("outcome", words.get(member.positive() ? 1 : 0))
                            .put("prediction", words.get(scores[i] > 0 ? 1 : 0))
                            .put("score", scores[i])
                            .put("trials", member.examination().task().rows().size())
                            .put("trials_right", accuracies[i])
                            .put("simulated", member.examination().setup().simulated());
                })
                .toList();
    }

    private static List<String> methods(Enrolment enrolment, Contest contest, CleaningSettings cleaning) {
        Study study = enrolment.study();
        List<String> words = enrolment.outcomes().words();
        Design design = contest.design();
        return List.of(
                enrolment.outcomes().source(),
                study.count(true) + " patients were '" + words.get(1) + "' (the positive class) and "
                        + study.count(false) + " '" + words.get(0) + "'.",
                "Following Li et al. (2024), a sample joined a trial's mean response to its targets (0.1–10 Hz, 0–600"
                        + " ms, 50 Hz) with the log spectrum of a 4 s resting epoch at 30 frequencies of one band, on "
                        + String.join(", ", study.channels()) + " (" + SettingsText.of(cleaning) + ").",
                "Patients were split into " + contest.folds() + " stratified folds (seed " + design.seed()
                        + "), and features were standardised on each training part. No setting was tuned.",
                "Networks were trained for " + design.passes() + " passes by Adam (rate 4e-5, weight decay 1e-4,"
                        + " batches of 32, dropout 0.3). A patient's score was the mean over their trials.",
                "The 95% intervals are Wilson's for patients and from a bootstrap of patients for trials, at twice the"
                        + " variance because folds share training patients.",
                "The hybrid was tested against each half by Wilcoxon's signed ranks on the patients' shares of right"
                        + " trials.");
    }
}
