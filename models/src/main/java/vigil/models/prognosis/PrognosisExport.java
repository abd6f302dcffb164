package vigil.models.prognosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.FailureException;
import vigil.dsp.NumberText;
import vigil.dsp.Parallel;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.Band;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.card.Score;
import vigil.models.classify.Standardiser;
import vigil.models.prognosis.compare.Contest;
import vigil.models.prognosis.compare.Design;
import vigil.models.prognosis.compare.Estimate;
import vigil.models.prognosis.compare.Tested;
import vigil.models.prognosis.compare.TrainedNetwork;
import vigil.models.prognosis.samples.Samples;
import vigil.models.prognosis.samples.Study;
import vigil.models.sccnn.Architecture;
import vigil.stats.Confusion;
import vigil.stats.Fold;
import vigil.stats.Roc;
import vigil.stats.Sample;

/**
 * The leading network of a contest in int8.
 *
 * @param tflite trained on all the patients
 * @param inFloat the held-out scores before quantising
 * @param inInt8 those of the same folds' networks, each quantised on its own training patients and run by the runtime
 */
public record PrognosisExport(
        Study study, Design design, Standardiser scaling, byte[] tflite, Tested inFloat, Tested inInt8) {
    private static final double MOST_AUC_CHANGE = 0.02;

    /**
     * What the labels mean.
     *
     * @param words for label 0 and label 1
     * @param source a sentence on where they came from
     */
    public record Outcomes(List<String> words, String source) {}

    /** Throws {@link FailureException} if 8 bits change the AUC by over 0.02. */
    public static PrognosisExport of(Study study, Contest contest) {
        Design design = contest.design();
        Tested lead = contest.lead();
        Architecture architecture = design.method().architecture().orElseThrow();
        Samples samples = study.samples(lead.signals());
        List<Fold> folds = design.folds(samples);
        List<double[]> byFold = Parallel.map(folds.size(), fold -> {
            TrainedNetwork network = TrainedNetwork.fit(
                    architecture, samples.pick(folds.get(fold).train()), design.passes(), design.seed(fold));
            return network.scores(
                    network.toInt8(),
                    Sample.pick(samples.rows(), folds.get(fold).test()));
        });
        Tested inInt8 = new Tested(lead.signals(), lead.method(), samples, design, byFold);
        requireClose(lead.trials().auc().value(), inInt8.trials().auc().value());

        TrainedNetwork whole = TrainedNetwork.fit(architecture, samples, design.passes(), design.seed(folds.size()));
        byte[] tflite = whole.toInt8();
        requireClose(
                Roc.auc(whole.scores(samples.rows()), samples.labels()),
                Roc.auc(whole.scores(tflite, samples.rows()), samples.labels()));
        return new PrognosisExport(study, design, whole.scaling(), tflite, lead, inInt8);
    }

    /** The card names no patient. */
    public ModelFile file(String name, Outcomes outcomes, CleaningSettings cleaning) {
        Band band = design.band();
        String summary = (inInt8.patients().beatsChance() ? "" : "Did not beat chance. ")
                + design.method().label()
                + " on " + inInt8.signals().label() + " after Li et al. (2024): whether the outcome will be '"
                + outcomes.words().get(1) + "' or '" + outcomes.words().get(0) + "'.";
        String inputs = "A P300 task and a resting recording of one visit, with " + String.join(", ", study.channels())
                + "; the rest from " + band.lowHz() + " to " + band.highHz() + " Hz. Apply it with 'vigil prognosis'.";
        String data =
                study.trials() + " trials of the site's " + study.members().size() + " patients: "
                        + study.count(true) + " '" + outcomes.words().get(1) + "' and " + study.count(false) + " '"
                        + outcomes.words().get(0) + "'.";
        ModelCard card = new ModelCard(
                name,
                PrognosisModel.KIND,
                summary,
                inputs,
                List.of(data, outcomes.source()),
                scores(),
                limits(),
                study.setup().simulated(),
                null,
                settings(outcomes, cleaning));
        return new ModelFile(card, tflite);
    }

    private List<Score> scores() {
        return List.of(
                score("AUC, patients", inInt8.patients().auc()),
                score("Accuracy, patients", inInt8.patients().accuracy()),
                score("F1, patients", inInt8.patients().f1()),
                score("AUC, trials", inInt8.trials().auc()),
                score("Accuracy, trials", inInt8.trials().accuracy()),
                score("F1, trials", inInt8.trials().f1()),
                score("AUC before quantising, patients", inFloat.patients().auc()),
                score("AUC before quantising, trials", inFloat.trials().auc()));
    }

    private List<String> limits() {
        List<String> limits = new ArrayList<>();
        if (!inInt8.patients().beatsChance()) {
            limits.add("It did not beat chance on its own cohort, so it gives no answer.");
        }
        limits.add("For research. A poor prognosis is no reason to limit care.");
        limits.add("It was cross-validated on " + study.members().size() + " patients of one cohort, and on no other.");
        limits.add("If its band and method were chosen after seeing the comparison, its scores are too high.");
        return limits;
    }

    private Map<String, Object> settings(Outcomes outcomes, CleaningSettings cleaning) {
        Confusion calls = Confusion.of(inInt8.patientLabels(), inInt8.patientScores(), 0);
        Map<String, Object> settings = new TreeMap<>();
        Familiar.of(study, design.band()).addTo(settings);
        settings.put("outcomes", outcomes.words());
        settings.put("means", scaling.means());
        settings.put("deviations", scaling.deviations());
        settings.put("answered", List.of(calls.count(0, 0) + calls.count(1, 0), calls.count(0, 1) + calls.count(1, 1)));
        settings.put("answered_rightly", List.of(calls.count(0, 0), calls.count(1, 1)));
        settings.put("beats_chance", inInt8.patients().beatsChance());
        settings.put(AnalysisMethod.KEY, AnalysisMethod.CURRENT);
        settings.put("cleaned", cleaning.cleans());
        settings.put("keep", cleaning.keep());
        if (cleaning.rejectUv() != null) {
            settings.put("reject_uv", cleaning.rejectUv());
        }
        return settings;
    }

    private static Score score(String name, Estimate estimate) {
        return Score.of(name, estimate.value(), estimate.interval());
    }

    private static void requireClose(double floatAuc, double int8Auc) {
        if (Math.abs(floatAuc - int8Auc) > MOST_AUC_CHANGE) {
            throw new FailureException(NumberText.format(
                    "In 8 bits the network's AUC goes from %.3f to %.3f, so it was not exported. Try more --epochs or"
                            + " another --seed.",
                    floatAuc, int8Auc));
        }
    }
}
