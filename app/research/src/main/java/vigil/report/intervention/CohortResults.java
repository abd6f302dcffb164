package vigil.report.intervention;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Names;
import vigil.dsp.UnusableInputException;
import vigil.intervention.group.Case;
import vigil.intervention.group.Group;
import vigil.intervention.group.InterventionCohort;
import vigil.intervention.group.Period;
import vigil.intervention.group.Signature;
import vigil.models.intervention.Verdict;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.cohort.Results;
import vigil.report.cohort.Values;

/** The results of {@code cohort intervention}: the treatment, and then the untreated days in the same form. */
public final class CohortResults {
    /** With fewer, the least two-sided p-value of a signed-rank test is 2/32. */
    private static final int FEWEST_FOR_SIGNIFICANCE = 6;

    private static final String METHOD =
            "Each patient's band relevance was the mean over the five folds within recordings."
                    + " CRS-R improvement was the mean total after less that before, and zero if negative, from the scores that belong to the"
                    + " analysed recordings; improvers had more than zero. Relevance was tested against zero (Wilcoxon), between bands"
                    + " (Friedman, then Wilcoxon for each pair) and against improvement (Pearson), with one observation a patient. Tests"
                    + " were two-sided, and adjusted by the Benjamini-Hochberg method within each group and kind of test. The published"
                    + " count of each fold as an observation (Borra et al. 2025) is shown for comparison only. The first recording before"
                    + " the treatment was compared with the second in the same way.";

    private CohortResults() {}

    public static Results of(InterventionCohort patients) {
        List<Case> treated = patients.cases(Period.TREATMENT);
        if (treated.size() < 2) {
            throw new UnusableInputException("Tests across patients need the results of at least 2, and there is "
                    + (treated.isEmpty()
                            ? "none"
                            : "only that of " + treated.get(0).patient())
                    + ". Run 'vigil intervention' for more patients, with the same settings.");
        }
        TestTables treatment = new TestTables(Period.TREATMENT, treated);
        TestTables untreated = new TestTables(Period.UNTREATED, patients.cases(Period.UNTREATED));
        Results results = new Results(
                "What the treatment changed, across patients",
                patients.reviewed(),
                headline(patients, treatment, untreated),
                treatment.overview());
        cautions(patients, treated).forEach(results::warn);
        List<Values> tests = new ArrayList<>();
        Map<String, String> unavailable = new LinkedHashMap<>();
        for (TestTables part : List.of(treatment, untreated)) {
            if (part.cases().isEmpty()) {
                unavailable.put(part.period().key(), "no patient has two recordings before the treatment");
                continue;
            }
            tests.addAll(part.rows());
            unavailable.putAll(part.unavailable());
            results.json(part.period().key(), groups(part.cases())).section(section(part));
        }
        return results.json("tests", Values.maps(tests))
                .unavailable(unavailable)
                .csv("tests", tests)
                .data(patients.columns())
                .method(METHOD);
    }

    private static String headline(InterventionCohort patients, TestTables treatment, TestTables untreated) {
        List<Case> cases = treatment.cases();
        List<String> verdicts = patients.verdicts();
        int improvers = Group.IMPROVERS.of(cases).size();
        int others = Group.OTHERS.of(cases).size();
        return (improvers + others == 0
                        ? "None of the " + cases.size() + " patients has a known change in CRS-R. "
                        : "Of " + cases.size() + " patients, " + improvers + " improved on the CRS-R and " + others
                                + " did not. ")
                + (verdicts.isEmpty()
                        ? ""
                        : "The EEG changed across recordings in "
                                + Collections.frequency(verdicts, Verdict.CHANGED.key()) + ". ")
                + "With the treatment, " + treatment.finding()
                + (untreated.cases().isEmpty() ? "" : " Between the untreated days, " + untreated.finding());
    }

    private static List<String> cautions(InterventionCohort patients, List<Case> cases) {
        List<String> cautions = new ArrayList<>();
        CohortTable table = patients.cohort().table();
        if (cases.size() < table.size()) {
            cautions.add("Left out, for lack of a band's relevance: "
                    + Numbers.count(table.size() - cases.size(), "patient") + ".");
        }
        List<String> unscored = cases.stream()
                .filter(one -> one.improvement().isEmpty())
                .map(Case::patient)
                .toList();
        if (!unscored.isEmpty()) {
            cautions.add(
                    "The CRS-R improvement is not known for " + Names.some(unscored)
                            + ": neither improver nor other. Each side needs"
                            + " a score of its own, with a recording's label or near its date; in a table, a crsr_improvement.");
        }
        List<String> small = Stream.of(Group.values())
                .filter(group -> group.of(cases).size() > 1 && group.of(cases).size() < FEWEST_FOR_SIGNIFICANCE)
                .map(group -> group.key() + " (" + group.of(cases).size() + ")")
                .toList();
        if (!small.isEmpty()) {
            cautions.add("With under " + FEWEST_FOR_SIGNIFICANCE
                    + " patients, no Wilcoxon test can reach 0.05 whatever the data: " + String.join(", ", small)
                    + ".");
        }
        int confounded = Collections.frequency(patients.verdicts(), Verdict.CONFOUNDED.key());
        if (confounded > 0) {
            cautions.add("In " + Numbers.count(confounded, "patient")
                    + " with a single recording on a side, treatment and day cannot be told apart.");
        }
        if (CohortFigures.signatures(cases).stream()
                        .map(one -> one.alphaMap().size())
                        .distinct()
                        .count()
                > 1) {
            cautions.add(
                    "The patients have different numbers of channels. Relevance is a mean over channels, so fewer make it larger.");
        }
        if (table.levels(CohortTable.SIMULATED).size() > 1) {
            cautions.add("Simulated and real patients are mixed. Choose with --where simulated=no.");
        }
        return cautions;
    }

    private static Map<String, @Nullable Object> groups(List<Case> cases) {
        Values groups = new Values();
        for (Group group : Group.values()) {
            groups.put(group.key(), group.of(cases).stream().map(Case::patient).toList());
        }
        return groups.map();
    }

    private static Section section(TestTables part) {
        boolean treated = part.period() == Period.TREATMENT;
        Section section = new Section(treated ? "Before against after" : "Control: the two untreated days");
        if (treated) {
            section.text(
                            "Relevance is how much a band moved a patient's network towards \"after\". It says that a band matters, not whether"
                                    + " its power rose, and it also picks up whatever else differs between days. So compare it with the control below.")
                    .aside(
                            "In the tables, medians are in millionths. The published p is adjusted too, but counts a patient's five folds as five"
                                    + " observations. They share their data, so it is too small.");
        } else {
            section.text(
                            "The first recording before the treatment against the second, in "
                                    + Numbers.count(part.cases().size(), "patient")
                                    + ". Improvers here are those whose CRS-R rose without treatment. What shows here too is no evidence of an effect.")
                    .table(part.overview());
        }
        section.text(scores(part.cases()));
        return new CohortFigures(part.period(), part.cases()).addTo(section).folded(part.betweenBands());
    }

    private static String scores(List<Case> cases) {
        List<Signature.Scores> scores =
                CohortFigures.signatures(cases).stream().map(Signature::within).toList();
        return scores.isEmpty()
                ? "A table holds the bands only, so there are no spectra, maps or published p-values."
                : "Within recordings the networks reached a mean AUC of "
                        + Numbers.fixed(scores.stream().collect(Collectors.averagingDouble(Signature.Scores::auc)), 2)
                        + ", and recognised "
                        + Numbers.percent(
                                scores.stream().collect(Collectors.averagingDouble(Signature.Scores::sensitivity)))
                        + " of the later epochs and "
                        + Numbers.percent(
                                scores.stream().collect(Collectors.averagingDouble(Signature.Scores::specificity)))
                        + " of the earlier ones.";
    }
}
