package vigil.benchmarks.prognosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import vigil.cohort.simulated.PrognosisPatient;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.erp.Electrodes;
import vigil.dsp.erp.EventNames;
import vigil.dsp.markers.Band;
import vigil.dsp.markers.NotComputableException;
import vigil.models.prognosis.PrognosisExport;
import vigil.models.prognosis.compare.Contest;
import vigil.models.prognosis.compare.Design;
import vigil.models.prognosis.compare.Estimate;
import vigil.models.prognosis.compare.Method;
import vigil.models.prognosis.compare.Metrics;
import vigil.models.prognosis.compare.Tested;
import vigil.models.prognosis.samples.Examination;
import vigil.models.prognosis.samples.Study;
import vigil.stats.Permutations;

/**
 * Simulated cohorts of 22 patients, first with the effect that is split between task and rest, then with their outcomes
 * shuffled. The one argument is the number of cohorts (default 5).
 */
public final class PrognosisEvidence {
    private static final int PATIENTS = 22;
    private static final int TRIALS = 20;
    private static final int REST_SECONDS = 60;
    private static final int QUICK_SHUFFLES = 10;

    private final Map<String, List<Tested>> rows = new TreeMap<>();
    private double largestInt8Change;

    private PrognosisEvidence() {}

    public static void main(String[] args) throws NotComputableException {
        int cohorts = args.length == 0 ? 5 : Integer.parseInt(args[0]);
        PrognosisEvidence evidence = new PrognosisEvidence();
        for (int seed = 1; seed <= cohorts; seed++) {
            Study study = simulate(seed);
            evidence.planted(study, seed);
            evidence.shuffled(study, seed);
            System.err.println("Cohort " + seed + " of " + cohorts);
        }
        evidence.print();
    }

    private void planted(Study study, int seed) {
        Contest contest = Contest.of(study, design(seed, Method.SCCNN, Method.LDA), Progress.NONE);
        contest.all().forEach(one -> add("planted", one));
        PrognosisExport export = PrognosisExport.of(study, contest);
        double change = export.inInt8().trials().auc().value()
                - export.inFloat().trials().auc().value();
        largestInt8Change = Math.max(largestInt8Change, Math.abs(change));
    }

    private void shuffled(Study study, int seed) {
        for (int draw = 0; draw < QUICK_SHUFFLES; draw++) {
            Study random = relabelled(study, Permutations.random(seed, draw));
            Design design = draw == 0 ? design(seed, Method.SCCNN, Method.KNN) : design(seed, Method.KNN);
            Contest.of(random, design, Progress.NONE).all().forEach(one -> add("random", one));
        }
    }

    private void add(String outcomes, Tested one) {
        String name =
                outcomes + " | " + one.method().label() + " | " + one.signals().label();
        rows.computeIfAbsent(name, unseen -> new ArrayList<>()).add(one);
    }

    private void print() {
        System.out.println(
                "| Outcomes | Method | Feature | Accuracy, trials | AUC, trials | AUC, patients | Beat chance |");
        System.out.println("|---|---|---|---|---|---|---|");
        rows.forEach((name, all) -> {
            List<Metrics> trials = all.stream().map(Tested::trials).toList();
            List<Metrics> patients = all.stream().map(Tested::patients).toList();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f | %.2f | %d of %d |%n",
                    name,
                    mean(trials, Metrics::accuracy),
                    mean(trials, Metrics::auc),
                    mean(patients, Metrics::auc),
                    patients.stream().filter(Metrics::beatsChance).count(),
                    patients.size());
        });
        System.out.printf(Locale.ROOT, "%nThe largest change of AUC in int8 was %.4f.%n", largestInt8Change);
    }

    private static double mean(List<Metrics> all, Function<Metrics, Estimate> score) {
        return all.stream().map(score).mapToDouble(Estimate::value).average().orElseThrow();
    }

    private static Design design(int seed, Method... methods) {
        return new Design(
                List.of(Band.DELTA), List.of(methods), Design.PUBLISHED.folds(), Design.PUBLISHED.passes(), seed);
    }

    private static Study simulate(int seed) throws NotComputableException {
        List<Study.Member> members = new ArrayList<>();
        for (int number = 1; number <= PATIENTS; number++) {
            PrognosisPatient patient = PrognosisPatient.of(seed, number, PrognosisPatient.Effect.SPLIT);
            Examination examination = Examination.of(
                    List.of(patient.task(TRIALS)),
                    List.of(patient.rest(REST_SECONDS)),
                    EventNames.PROTOCOL,
                    CleaningSettings.STANDARD);
            members.add(new Study.Member(patient.code(), patient.improves(), examination));
        }
        return new Study(members, Electrodes.PUBLISHED);
    }

    private static Study relabelled(Study study, RandomGenerator random) {
        int[] order = Permutations.order(PATIENTS, random);
        List<Study.Member> all = study.members();
        return new Study(
                IntStream.range(0, PATIENTS)
                        .mapToObj(i -> new Study.Member(
                                all.get(i).patient(),
                                all.get(order[i]).positive(),
                                all.get(i).examination()))
                        .toList(),
                study.channels());
    }
}
