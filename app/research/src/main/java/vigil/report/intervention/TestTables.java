package vigil.report.intervention;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vigil.intervention.group.BandTest;
import vigil.intervention.group.BandTest.Outcome;
import vigil.intervention.group.Case;
import vigil.intervention.group.Group;
import vigil.intervention.group.Period;
import vigil.intervention.group.Question;
import vigil.models.intervention.study.Band;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.cohort.Values;
import vigil.stats.Sample;

/** One period's tests across patients, as a sentence, as tables and as rows. */
record TestTables(Period period, List<Case> cases, List<BandTest> tests) {

    TestTables(Period period, List<Case> cases) {
        this(period, cases, BandTest.all(cases));
    }

    /** Completes "With the treatment,". */
    String finding() {
        List<String> found = tests.stream()
                .filter(test -> isMain(test) && test.isSignificant())
                .map(this::claim)
                .toList();
        if (tests.stream().allMatch(test -> test.outcome() == null)) {
            return "there are too few patients to test.";
        }
        return found.isEmpty()
                ? "no band's relevance was shown to differ from zero or to follow the CRS-R."
                : String.join("; ", found) + ".";
    }

    Table overview() {
        return table(tests.stream().filter(TestTables::isMain).toList());
    }

    Section betweenBands() {
        return new Section("Tests between bands")
                .table(table(tests.stream().filter(test -> !isMain(test)).toList()))
                .aside("Read a group's pairs only if its Friedman test is significant.");
    }

    List<Values> rows() {
        return tests.stream()
                .map(test -> new Values()
                        .put("period", period.key())
                        .put("group", test.group().key())
                        .put("question", test.question().key())
                        .put("bands", test.bands().stream().map(Band::key).collect(Collectors.joining(" ")))
                        .put("test", test.question().testName())
                        .put("n", test.patients())
                        .put("statistic", part(test.outcome(), Outcome::statistic))
                        .put("p_value", part(test.outcome(), Outcome::pValue))
                        .put("p_adjusted", part(test.outcome(), Outcome::pAdjusted))
                        .put("published_statistic", part(test.published(), Outcome::statistic))
                        .put("published_p_value", part(test.published(), Outcome::pValue))
                        .put("published_p_adjusted", part(test.published(), Outcome::pAdjusted)))
                .toList();
    }

    Map<String, String> unavailable() {
        Map<String, String> reasons = new LinkedHashMap<>();
        tests.stream()
                .filter(test -> test.outcome() == null)
                .forEach(test -> reasons.put(
                        period.key() + "."
                                + (test.question() == Question.WITH_IMPROVEMENT
                                        ? test.question().key()
                                        : test.group().key()),
                        test.whyUntested()));
        return reasons;
    }

    private static boolean isMain(BandTest test) {
        return test.question() == Question.AGAINST_ZERO || test.question() == Question.WITH_IMPROVEMENT;
    }

    private String claim(BandTest test) {
        String band = test.bands().get(0).words() + " relevance ";
        Outcome outcome = test.outcome();
        if (outcome != null && test.question() == Question.WITH_IMPROVEMENT) {
            return band + (outcome.statistic() > 0 ? "rose" : "fell") + " with CRS-R improvement (r = "
                    + Numbers.fixed(outcome.statistic(), 2) + ")";
        }
        return band + "was " + (median(test) > 0 ? "positive" : "negative") + " among "
                + (test.group() == Group.ALL
                        ? "all patients"
                        : "the " + test.group().key());
    }

    private Table table(List<BandTest> shown) {
        Table table = new Table("Band", "Test", "Patients", "n", "Result", "p", "Adjusted p", "Published p");
        for (BandTest test : shown) {
            Outcome outcome = test.outcome();
            Outcome published = test.published();
            if (outcome != null) {
                table.row(
                        test.question() == Question.BETWEEN_BANDS
                                ? "all four"
                                : test.bands().stream().map(Band::words).collect(Collectors.joining(" against ")),
                        switch (test.question()) {
                            case WITH_IMPROVEMENT -> "with CRS-R";
                            case AGAINST_ZERO -> "against zero";
                            case BETWEEN_BANDS, BAND_PAIR -> test.question().testName();
                        },
                        test.group().key(),
                        Integer.toString(test.patients()),
                        result(test, outcome),
                        Numbers.pValue(outcome.pValue()),
                        Numbers.pValue(outcome.pAdjusted()),
                        published == null ? Numbers.MISSING : Numbers.pValue(published.pAdjusted()));
            }
        }
        return table;
    }

    private String result(BandTest test, Outcome outcome) {
        return switch (test.question()) {
            case WITH_IMPROVEMENT -> "r = " + Numbers.fixed(outcome.statistic(), 2);
            case AGAINST_ZERO -> "median " + Numbers.brief(Relevance.shown(median(test)));
            case BETWEEN_BANDS -> "χ² = " + Numbers.fixed(outcome.statistic(), 1);
            case BAND_PAIR -> "W = " + Numbers.fixed(outcome.statistic(), 0);
        };
    }

    private double median(BandTest test) {
        return Sample.median(test.group().of(cases).stream()
                .mapToDouble(one -> one.relevance(test.bands().get(0)))
                .toArray());
    }

    private static @Nullable Double part(@Nullable Outcome outcome, Function<Outcome, Double> part) {
        return outcome == null ? null : part.apply(outcome);
    }
}
