package vigil.intervention.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import vigil.models.intervention.study.Band;
import vigil.stats.Correlation;
import vigil.stats.RankTests;
import vigil.stats.TestResult;

/** Borra's tests of band relevance. Each question is one family for the adjustment of p-values. */
public enum Question {
    AGAINST_ZERO("Wilcoxon signed-rank"),
    BETWEEN_BANDS("Friedman"),
    BAND_PAIR("Wilcoxon signed-rank"),
    WITH_IMPROVEMENT("Pearson");

    private final String testName;

    Question(String testName) {
        this.testName = testName;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String testName() {
        return testName;
    }

    /** The bands of each of its tests. */
    List<List<Band>> subjects() {
        List<Band> bands = List.of(Band.values());
        return switch (this) {
            case AGAINST_ZERO, WITH_IMPROVEMENT -> bands.stream().map(List::of).toList();
            case BETWEEN_BANDS -> List.of(bands);
            case BAND_PAIR -> pairs(bands);
        };
    }

    List<Case> eligible(List<Case> cases) {
        return cases.stream()
                .filter(one -> this != WITH_IMPROVEMENT || one.improvement().isPresent())
                .toList();
    }

    int fewestPatients() {
        return this == WITH_IMPROVEMENT ? 3 : 2;
    }

    /** Empty if the values do not vary. */
    Optional<TestResult> test(List<Band> bands, List<Case> cases) {
        return switch (this) {
            case AGAINST_ZERO -> RankTests.wilcoxon(relevance(cases, bands.get(0)));
            case BETWEEN_BANDS ->
                RankTests.friedman(
                        bands.stream().map(band -> relevance(cases, band)).toArray(double[][]::new));
            case BAND_PAIR ->
                RankTests.wilcoxon(cases.stream()
                        .mapToDouble(one -> one.relevance(bands.get(0)) - one.relevance(bands.get(1)))
                        .toArray());
            case WITH_IMPROVEMENT ->
                Correlation.pearson(
                                relevance(cases, bands.get(0)),
                                cases.stream()
                                        .mapToDouble(one -> one.improvement().orElseThrow())
                                        .toArray())
                        .map(found -> new TestResult(testName, found.coefficient(), found.pValue()));
        };
    }

    private static double[] relevance(List<Case> cases, Band band) {
        return cases.stream().mapToDouble(one -> one.relevance(band)).toArray();
    }

    private static List<List<Band>> pairs(List<Band> bands) {
        List<List<Band>> pairs = new ArrayList<>();
        for (int first = 0; first < bands.size(); first++) {
            for (Band second : bands.subList(first + 1, bands.size())) {
                pairs.add(List.of(bands.get(first), second));
            }
        }
        return pairs;
    }
}
