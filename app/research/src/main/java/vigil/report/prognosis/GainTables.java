package vigil.report.prognosis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import vigil.models.prognosis.compare.Contest;
import vigil.models.prognosis.compare.Gain;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.cohort.Values;
import vigil.stats.FalseDiscovery;
import vigil.stats.TestResult;

/** The hybrid against the P300 alone and the rest alone. */
final class GainTables {
    private final Contest contest;
    private final List<Gain> gains;
    private final double[] adjusted;

    GainTables(Contest contest) {
        this.contest = contest;
        gains = contest.gains();
        adjusted = FalseDiscovery.adjust(gains.stream()
                .mapToDouble(gain -> gain.test().map(TestResult::pValue).orElse(1.0))
                .toArray());
    }

    static String sentence(Gain gain) {
        return "Hybrid minus " + gain.alone().signals().label() + " alone, in accuracy over trials: "
                + ScoreTables.signed(gain.points())
                + gain.test().map(test -> " (" + Values.p(test.pValue()) + ").").orElse(".");
    }

    Section section(PrognosisFigures figures) {
        Table table = new Table("Feature", "Method", "Against", "Gain in accuracy", "p", "Adjusted p");
        for (int i = 0; i < gains.size(); i++) {
            Gain gain = gains.get(i);
            table.row(
                    gain.hybrid().signals().label(),
                    gain.hybrid().method().label(),
                    gain.alone().signals().label(),
                    ScoreTables.signed(gain.points()),
                    gain.test().map(test -> Numbers.pValue(test.pValue())).orElse("no patient differs"),
                    gain.test().isPresent() ? Numbers.pValue(adjusted[i]) : Numbers.MISSING);
        }
        Section all = new Section("Every band and method")
                .aside("Wilcoxon's test over patients, adjusted by Benjamini and Hochberg's method.")
                .table(table);
        published(true, "the P300").ifPresent(all::aside);
        published(false, "the rest").ifPresent(all::aside);
        return new Section("Hybrid against P300 alone and rest alone")
                .figures(figures.ofHalves())
                .bullets(contest.gains(contest.lead()).stream()
                        .map(GainTables::sentence)
                        .toList())
                .folded(all);
    }

    List<Values> values() {
        return IntStream.range(0, gains.size())
                .mapToObj(i -> values(gains.get(i), adjusted[i]))
                .toList();
    }

    private Optional<String> published(boolean againstP300, String half) {
        return contest.publishedTest(againstP300)
                .map(test -> "The published way, against " + half + " alone: t = " + Numbers.fixed(test.statistic(), 2)
                        + ", " + Values.p(test.pValue()) + ". It counts the rows of this table as independent, though"
                        + " they share their patients.");
    }

    private static Values values(Gain gain, double adjusted) {
        Optional<TestResult> test = gain.test();
        return new Values()
                .put("feature", gain.hybrid().signals().label())
                .put("method", gain.hybrid().method().label())
                .put("against", gain.alone().signals().label())
                .put("gain", gain.points())
                .put("statistic", test.map(TestResult::statistic).orElse(null))
                .put("p_value", test.map(TestResult::pValue).orElse(null))
                .put("p_adjusted", test.isPresent() ? adjusted : null);
    }
}
