package vigil.benchmarks.cohort;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vigil.models.search.Cases;
import vigil.models.search.HeldOut;
import vigil.models.search.Splitting;
import vigil.models.search.TripletSearch;
import vigil.stats.Permutations;

/** Forty invented patients in two equal classes, with 42 markers of standard normal noise. */
record MadeCohort(Cases cases, Splitting splitting) {
    private static final int PATIENTS = 40;
    private static final int MARKERS = 42;

    /** The first three markers are higher by {@code shift} in the second class. */
    static MadeCohort of(double shift, int number) {
        RandomGenerator random = Permutations.random(0, number);
        int[] patients = IntStream.range(0, PATIENTS).toArray();
        int[] labels = Arrays.stream(patients).map(patient -> patient % 2).toArray();
        double[][] rows = new double[PATIENTS][MARKERS];
        for (int patient : patients) {
            Arrays.setAll(rows[patient], marker -> random.nextGaussian() + (marker < 3 ? shift * labels[patient] : 0));
        }
        Cases cases = new Cases(rows, labels, patients);
        return new MadeCohort(cases, Splitting.leaveOneOut(cases, number + 1L));
    }

    TripletSearch search() {
        return new TripletSearch(splitting);
    }

    HeldOut nested() {
        return HeldOut.of(cases, search(), splitting);
    }

    /** As {@code vigil cohort classify --target group --table} takes it. */
    String csv() {
        StringBuilder csv = new StringBuilder("patient,group");
        IntStream.range(0, MARKERS).forEach(marker -> csv.append(",noise.m").append(marker));
        for (int patient : cases.patients()) {
            csv.append("\nP" + patient + "," + cases.labels()[patient] + ",")
                    .append(Arrays.stream(cases.rows()[patient])
                            .mapToObj(Double::toString)
                            .collect(Collectors.joining(",")));
        }
        return csv + "\n";
    }
}
