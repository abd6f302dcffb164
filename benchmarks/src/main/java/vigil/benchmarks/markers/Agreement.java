package vigil.benchmarks.markers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import vigil.stats.Sample;

/**
 * A one-way analysis of variance of one marker over people, of whom each has two runs or more.
 *
 * @param intraclass ICC(1,1), with the usual mean group size for unequal numbers of runs
 * @param withinSd between the runs of one person
 */
record Agreement(double intraclass, double withinSd, int people) {
    private static final int FEWEST_PEOPLE = 5;

    /** Empty with too few people, or when the marker never varies. */
    static Optional<Agreement> of(List<List<Measured>> everyone, String marker) {
        List<double[]> people = everyone.stream()
                .map(runs -> Measured.numbers(runs, marker))
                .filter(runs -> runs.length > 1)
                .toList();
        double[] all = people.stream().flatMapToDouble(Arrays::stream).toArray();
        if (people.size() < FEWEST_PEOPLE || Sample.isConstant(all)) {
            return Optional.empty();
        }
        double between = 0;
        double within = 0;
        double squaredSizes = 0;
        for (double[] runs : people) {
            between += runs.length * Math.pow(Sample.mean(runs) - Sample.mean(all), 2) / (people.size() - 1);
            within += (runs.length - 1) * Math.pow(Sample.standardDeviation(runs), 2) / (all.length - people.size());
            squaredSizes += runs.length * runs.length;
        }
        double size = (all.length - squaredSizes / all.length) / (people.size() - 1);
        return Optional.of(
                new Agreement((between - within) / (between + (size - 1) * within), Math.sqrt(within), people.size()));
    }

    /** As it is printed, so that a flag and its figure agree. */
    double rounded() {
        return Math.round(100 * intraclass) / 100.0;
    }
}
