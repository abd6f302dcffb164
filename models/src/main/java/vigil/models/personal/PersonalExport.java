package vigil.models.personal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.NumberText;
import vigil.dsp.clean.prepare.Windows;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.card.Score;
import vigil.models.intervention.Intervention;
import vigil.models.intervention.Verdict;
import vigil.models.intervention.decoding.Decoding;
import vigil.models.intervention.decoding.Row;
import vigil.models.intervention.decoding.Trained;
import vigil.models.intervention.study.Session;
import vigil.models.intervention.study.Study;
import vigil.models.quant.Quantiser;
import vigil.stats.Confusion;
import vigil.stats.Roc;
import vigil.tflite.Interpreter;

/** Saves the first fold's network. It is not chosen by any score, so its held-out epochs measure this very file. */
public final class PersonalExport {
    private static final int CALIBRATION_EPOCHS = 400;

    private PersonalExport() {}

    public static ModelFile of(Intervention result, String name, String patient) {
        Study study = result.study();
        Trained fold = result.treatment().within().folds().get(0);
        List<float[]> calibration = Windows.spread(fold.split().training(), CALIBRATION_EPOCHS).stream()
                .map(Row::plain)
                .toList();
        byte[] tflite = Quantiser.toInt8(fold.graph(), calibration);
        Preparation preparation = Preparation.of(study);
        Map<String, Object> settings = new HashMap<>(preparation.settings());
        settings.putAll(PowerRange.around(study.sessions()).settings());
        settings.put("passes", result.passes());
        settings.put("seed", result.seed());
        settings.put("beats_chance", result.verdict() != Verdict.NOT_SHOWN);
        settings.put(AnalysisMethod.KEY, AnalysisMethod.CURRENT);
        ModelCard card = new ModelCard(
                name,
                PersonalModel.KIND,
                "How much the EEG resembles this patient's after the treatment (1) rather than before it (0).",
                "30 clean seconds (20 when live) of " + String.join(", ", preparation.inputs())
                        + ", with the same cap and reference as in training.",
                List.of(describe(study.before(), "before"), describe(study.after(), "after")),
                scores(result, fold, tflite),
                limits(result.verdict(), fold.confusion()),
                study.simulated(),
                patient,
                settings);
        return new ModelFile(card, tflite);
    }

    /** File names may hold a person's name, so they stay off the card. */
    private static String describe(List<Session> sessions, String side) {
        return NumberText.count(sessions.size(), "recording") + " " + side
                + " the treatment, with "
                + sessions.stream().mapToInt(session -> session.epochs().size()).sum() + " clean epochs of 2 s.";
    }

    private static List<Score> scores(Intervention result, Trained fold, byte[] tflite) {
        List<Score> scores = new ArrayList<>();
        Decoding across = result.acrossRecordings();
        if (across != null) {
            scores.add(Score.of("AUC of such networks on other recordings", across.auc(), across.aucInterval()));
        }
        Decoding within = result.treatment().within();
        scores.add(Score.of(
                "AUC of such networks on other epochs of the same recordings", within.auc(), within.aucInterval()));
        try (Interpreter interpreter = Interpreter.open(tflite)) {
            double[] int8 = fold.split().test().stream()
                    .map(row -> interpreter.run(row.plain()))
                    .mapToDouble(logits -> logits[1] - logits[0])
                    .toArray();
            scores.add(Score.of("AUC of this network on its held-out epochs, int8", Roc.auc(int8, fold.labels())));
        }
        scores.add(Score.of("AUC of this network on its held-out epochs, float", fold.auc()));
        return scores;
    }

    private static List<String> limits(Verdict verdict, Confusion heldOut) {
        return List.of(
                switch (verdict) {
                    case CHANGED -> "It measures a likeness of EEG in one patient, not consciousness or recovery.";
                    case CONFOUNDED ->
                        "It learnt from a single recording on one side, so it may recognise the day and not the treatment.";
                    case NOT_SHOWN -> "It did no better than chance on held-out data, so its output means nothing.";
                },
                "Its own AUCs rest on " + heldOut.cases(0) + " epochs before and " + heldOut.cases(1)
                        + " after. With few, one swapped pair parts int8 from float.",
                "Sleep, sedation and the cap's placement also move its output.",
                "It is valid only for the patient that it learnt from.");
    }
}
