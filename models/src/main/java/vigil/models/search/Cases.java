package vigil.models.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import vigil.stats.Folds;
import vigil.stats.Permutations;
import vigil.stats.Sample;

/**
 * What a classifier learns from: at most one row for each patient and class. The arrays are shared, and never changed.
 *
 * @param rows features, with NaN where one is missing
 * @param labels classes, from 0
 * @param patients numbers, from 0
 */
public record Cases(double[][] rows, int[] labels, int[] patients) {
    public int classes() {
        return Arrays.stream(labels).max().orElseThrow() + 1;
    }

    public int patientCount() {
        return Folds.rowsOfEach(patients).length;
    }

    public int size(int label) {
        return (int) Arrays.stream(labels).filter(own -> own == label).count();
    }

    Cases pick(int[] indices) {
        return new Cases(Sample.pick(rows, indices), Sample.pick(labels, indices), Sample.pick(patients, indices));
    }

    /** Patients of one class swap classes among themselves; a patient with several swaps them between their own rows. */
    Cases shuffled(RandomGenerator random) {
        int[][] rowsOf = Folds.rowsOfEach(patients);
        int[] shuffled = labels.clone();
        shuffleAmong(
                Arrays.stream(rowsOf)
                        .filter(own -> own.length == 1)
                        .mapToInt(own -> own[0])
                        .toArray(),
                shuffled,
                random);
        Arrays.stream(rowsOf).filter(own -> own.length > 1).forEach(own -> shuffleAmong(own, shuffled, random));
        return new Cases(rows, shuffled, patients);
    }

    private void shuffleAmong(int[] indices, int[] shuffled, RandomGenerator random) {
        int[] donors = Permutations.shuffled(indices, random);
        for (int i = 0; i < indices.length; i++) {
            shuffled[indices[i]] = labels[donors[i]];
        }
    }
}
