package vigil.cohort.prognosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.analysis.Screening;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Methods;
import vigil.cohort.rows.ReviewFlags;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Column;
import vigil.cohort.table.Condition;
import vigil.cohort.table.Names;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.Band;
import vigil.dsp.markers.NotComputableException;
import vigil.models.prognosis.PrognosisExport;
import vigil.models.prognosis.compare.Design;
import vigil.models.prognosis.samples.Examination;
import vigil.models.prognosis.samples.Study;
import vigil.report.Numbers;
import vigil.stats.Folds;
import vigil.stats.Sample;

/**
 * Who takes part in a prognosis study, with each one's first visit. Later visits would show the outcome, not predict it.
 *
 * @param cohort the rows that were used
 * @param design without the bands that a recording cannot hold
 * @param leftOut patient to reason
 */
public record Enrolment(
        Cohort cohort, Study study, Design design, PrognosisExport.Outcomes outcomes, Map<String, String> leftOut) {
    private static final int FEWEST_EACH = 3;

    /** Everything but the cohort that decides who can take part. */
    public record Terms(Roles roles, Labelling labelling, CleaningSettings cleaning, Design design) {}

    private record Candidate(Study.Member member, int[] rows, List<Screening> screenings, boolean undated) {}

    public static Enrolment of(Roster roster, Terms terms, Progress progress) {
        return of(roster, terms, List.of(), progress);
    }

    /**
     * Also takes conditions on the review flags. One that any recording of the visit fails leaves the patient out, since a
     * later visit cannot stand in.
     */
    public static Enrolment of(Roster roster, Terms terms, List<Condition> onFlags, Progress progress) {
        int[][] rowsOf = Folds.rowsOfEach(roster.cohort().table().patients());
        Map<String, String> leftOut = new TreeMap<>();
        List<Candidate> examined = new ArrayList<>();
        for (int i = 0; i < rowsOf.length; i++) {
            try {
                examined.add(examine(roster, rowsOf[i], terms));
            } catch (NotComputableException e) {
                leftOut.put(roster.patient(rowsOf[i][0]), e.reason());
            }
            progress.update(i + 1L, rowsOf.length);
        }
        Cohort screened = screened(roster.cohort(), examined);
        for (Condition condition : examined.isEmpty() ? List.<Condition>of() : onFlags) {
            IntPredicate met = condition.on(screened.table());
            for (Candidate one : examined) {
                if (!Arrays.stream(one.rows).allMatch(met)) {
                    leftOut.put(
                            one.member.patient(),
                            "A recording of the first visit does not have " + condition.text() + ".");
                }
            }
        }
        examined.removeIf(one -> leftOut.containsKey(one.member.patient()));
        List<String> channels = Study.commonChannels(
                examined.stream().map(one -> one.member.examination()).toList());
        List<Candidate> kept = withChannels(examined, channels, leftOut);
        Study study = new Study(kept.stream().map(Candidate::member).toList(), channels);
        PrognosisExport.Outcomes outcomes = terms.labelling.outcomes();
        requireEnough(study, outcomes, leftOut);
        List<Band> bands = terms.design.bands().stream()
                .filter(band -> study.examinations().allMatch(one -> one.rest().containsKey(band)))
                .toList();
        Cohort cohort = ReviewFlags.counted(used(screened, kept, study, leftOut.size()), "recording");
        for (String warning : warnings(study, kept, terms, bands)) {
            cohort = cohort.warn(warning);
        }
        return new Enrolment(cohort, study, terms.design.withBands(bands), outcomes, leftOut);
    }

    /** A sentence for each reason. */
    public static List<String> explain(Map<String, String> leftOut) {
        return Names.byReason(leftOut).entrySet().stream()
                .map(entry -> "Left out " + Names.some(entry.getValue()) + ". " + entry.getKey())
                .toList();
    }

    private static Candidate examine(Roster roster, int[] rows, Terms terms) throws NotComputableException {
        String patient = roster.patient(rows[0]);
        List<Listed> all = Arrays.stream(rows).mapToObj(roster::recording).toList();
        Listed first = Visit.tasks(all, terms.roles).get(0);
        Visit visit = Visit.around(first, all, terms.roles);
        int[] own = IntStream.range(0, rows.length)
                .filter(i -> visit.sources().contains(all.get(i).source()))
                .toArray();
        int[] used = Sample.pick(rows, own);
        boolean positive = terms.labelling.isPositive(patient, used, first.start(), first.label());
        try {
            Examination examination = visit.examine(roster.sources(), terms.roles.events(), terms.cleaning);
            examination.require(terms.design.band());
            boolean undated = own.length > 2
                    && Arrays.stream(own).anyMatch(i -> all.get(i).start() == null);
            List<Screening> screenings = Arrays.stream(own)
                    .mapToObj(i -> roster.sources().screen(all.get(i).source(), terms.cleaning))
                    .toList();
            return new Candidate(new Study.Member(patient, positive, examination), used, screenings, undated);
        } catch (UnusableInputException e) {
            throw new NotComputableException(String.valueOf(e.getMessage()));
        }
    }

    /** The signals were read just now, so this replaces whatever a table said of them. */
    private static Cohort screened(Cohort all, List<Candidate> examined) {
        List<Screening> rows = new ArrayList<>(Collections.nCopies(all.table().size(), Screening.UNKNOWN));
        for (Candidate one : examined) {
            for (int i = 0; i < one.rows.length; i++) {
                rows.set(one.rows[i], one.screenings.get(i));
            }
        }
        CohortTable table = ReviewFlags.with(Methods.with(all.table(), AnalysisMethod.CURRENT), rows);
        return new Cohort(table, all.steps(), all.warnings());
    }

    private static List<Candidate> withChannels(
            List<Candidate> examined, List<String> channels, Map<String, String> leftOut) {
        if (channels.isEmpty() && !examined.isEmpty()) {
            throw new UnusableInputException("No channel is good in three quarters of the patients. Choose recordings"
                    + " with one montage, with --where.");
        }
        List<Candidate> kept = new ArrayList<>();
        for (Candidate candidate : examined) {
            try {
                candidate.member.examination().requireMostOf(channels);
                kept.add(candidate);
            } catch (NotComputableException e) {
                leftOut.put(candidate.member.patient(), e.reason());
            }
        }
        return kept;
    }

    private static void requireEnough(Study study, PrognosisExport.Outcomes outcomes, Map<String, String> leftOut) {
        if (Math.min(study.count(true), study.count(false)) < FEWEST_EACH) {
            String count = "Too few patients: " + study.count(true) + " '"
                    + outcomes.words().get(1) + "' and "
                    + study.count(false) + " '" + outcomes.words().get(0) + "', and each outcome needs " + FEWEST_EACH
                    + ".";
            throw new UnusableInputException(
                    Stream.concat(Stream.of(count), explain(leftOut).stream()).collect(Collectors.joining("\n")));
        }
    }

    private static Cohort used(Cohort all, List<Candidate> kept, Study study, int leftOut) {
        String[] simulated = new String[all.table().size()];
        Arrays.fill(simulated, "");
        for (Candidate candidate : kept) {
            String word = candidate.member.examination().setup().simulated() ? "yes" : "no";
            Arrays.stream(candidate.rows).forEach(row -> simulated[row] = word);
        }
        CohortTable table = all.table()
                .with(Column.ofWords(CohortTable.SIMULATED, List.of(simulated)))
                .filter(row -> !simulated[row].isEmpty());
        return all.then(
                table,
                "The first visit with a task recording was used: " + study.trials() + " trials of "
                        + Numbers.count(kept.size(), "patient")
                        + (leftOut == 0 ? "." : "; " + leftOut + " had to be left out."));
    }

    private static List<String> warnings(Study study, List<Candidate> kept, Terms terms, List<Band> held) {
        List<String> warnings = new ArrayList<>(Imbalances.of(study));
        kept.forEach(one -> warnings.addAll(terms.labelling.warnings(one.member.patient())));
        terms.design.bands().stream()
                .filter(band -> !held.contains(band))
                .forEach(band -> warnings.add(
                        "The " + band.label() + " band was left out: a resting recording's rate is too low for it."));
        List<String> undated = kept.stream()
                .filter(Candidate::undated)
                .map(one -> one.member.patient())
                .toList();
        if (!undated.isEmpty()) {
            warnings.add("Recordings without a date were taken for one visit (" + Names.some(undated)
                    + "). If some are follow-ups, leave them out with --where.");
        }
        return warnings;
    }
}
