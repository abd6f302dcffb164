package vigil.intervention.group;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vigil.models.intervention.study.Band;
import vigil.stats.FalseDiscovery;
import vigil.stats.TestResult;

/**
 * One test across patients.
 *
 * @param outcome with one observation a patient; null if there are too few, or their values do not vary
 * @param published with one observation a fold. A patient's folds share their data, so its p-values are too small
 */
public record BandTest(
        Group group,
        Question question,
        List<Band> bands,
        int patients,
        @Nullable Outcome outcome,
        @Nullable Outcome published) {
    private static final double ALPHA = 0.05;

    public record Outcome(double statistic, double pValue, double pAdjusted) {}

    /** Every test of one period. The correlation is over all patients, and the others are also by group. */
    public static List<BandTest> all(List<Case> cases) {
        List<BandTest> tests = new ArrayList<>(family(Group.ALL, Question.WITH_IMPROVEMENT, cases));
        for (Group group : Group.values()) {
            for (Question question : List.of(Question.AGAINST_ZERO, Question.BETWEEN_BANDS, Question.BAND_PAIR)) {
                tests.addAll(family(group, question, cases));
            }
        }
        return tests;
    }

    public boolean isSignificant() {
        return outcome != null && outcome.pAdjusted() < ALPHA;
    }

    /** Why {@link #outcome} is null. */
    public String whyUntested() {
        String who = question == Question.WITH_IMPROVEMENT ? " patients with a known CRS-R improvement" : " patients";
        return patients < question.fewestPatients()
                ? "it needs " + question.fewestPatients() + who + ", and has " + patients
                : "the values do not vary between the patients";
    }

    private static List<BandTest> family(Group group, Question question, List<Case> all) {
        List<Case> cases = question.eligible(group.of(all));
        List<Case> tested = cases.size() < question.fewestPatients() ? List.of() : cases;
        Map<List<Band>, Outcome> byPatient = outcomes(question, tested);
        Map<List<Band>, Outcome> byFold = outcomes(
                question, tested.stream().flatMap(one -> one.folds().stream()).toList());
        return question.subjects().stream()
                .map(bands ->
                        new BandTest(group, question, bands, cases.size(), byPatient.get(bands), byFold.get(bands)))
                .toList();
    }

    private static Map<List<Band>, Outcome> outcomes(Question question, List<Case> cases) {
        Map<List<Band>, TestResult> results = new LinkedHashMap<>();
        question.subjects()
                .forEach(bands -> question.test(bands, cases).ifPresent(result -> results.put(bands, result)));
        double[] adjusted = FalseDiscovery.adjust(
                results.values().stream().mapToDouble(TestResult::pValue).toArray());
        Map<List<Band>, Outcome> outcomes = new HashMap<>();
        results.forEach((bands, result) ->
                outcomes.put(bands, new Outcome(result.statistic(), result.pValue(), adjusted[outcomes.size()])));
        return outcomes;
    }
}
