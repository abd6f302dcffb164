package vigil.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Splits rows for cross-validation. Every row is tested exactly once, and no fold is empty. */
public final class Folds {
    private Folds() {}

    /** Numbers patients (or any groups) from 0, in order of first appearance. */
    public static int[] number(List<?> patientOfRow) {
        Map<Object, Integer> numbers = new HashMap<>();
        return patientOfRow.stream()
                .mapToInt(patient -> numbers.computeIfAbsent(patient, unseen -> numbers.size()))
                .toArray();
    }

    /** Blocks of neighbouring rows, for cases that follow each other in time. */
    public static List<Fold> contiguous(int rows, int folds) {
        return from(IntStream.range(0, rows)
                .map(row -> (int) ((long) row * folds / rows))
                .toArray());
    }

    /** Shuffled rows, with each label spread evenly over the folds. */
    public static List<Fold> stratified(int[] labels, int folds, long seed) {
        return byPatient(IntStream.range(0, labels.length).toArray(), labels, folds, seed);
    }

    /** A patient's rows stay together, and patients with the same mix of labels are spread evenly over the folds. */
    public static List<Fold> byPatient(int[] patients, int[] labels, int folds, long seed) {
        int[][] rowsOf = rowsOfEach(patients);
        double[] meanLabel = Arrays.stream(rowsOf)
                .mapToDouble(rows ->
                        Arrays.stream(Sample.pick(labels, rows)).average().orElseThrow())
                .toArray();
        List<Integer> dealt = Arrays.stream(Permutations.order(rowsOf.length, new SplittableRandom(seed)))
                .boxed()
                .sorted(Comparator.comparingDouble(patient -> meanLabel[patient]))
                .toList();
        int[] foldOfRow = new int[patients.length];
        for (int turn = 0; turn < dealt.size(); turn++) {
            for (int row : rowsOf[dealt.get(turn)]) {
                foldOfRow[row] = turn % folds;
            }
        }
        return from(foldOfRow);
    }

    public static List<Fold> leaveOnePatientOut(int[] patients) {
        return from(patients);
    }

    /** The rows of each patient that has any, in the order of the patients' numbers. */
    public static int[][] rowsOfEach(int[] patients) {
        int[] filled = new int[Arrays.stream(patients).max().orElse(-1) + 1];
        for (int patient : patients) {
            filled[patient]++;
        }
        int[][] rows = Arrays.stream(filled).mapToObj(int[]::new).toArray(int[][]::new);
        Arrays.fill(filled, 0);
        for (int row = 0; row < patients.length; row++) {
            rows[patients[row]][filled[patients[row]]++] = row;
        }
        return Arrays.stream(rows).filter(own -> own.length > 0).toArray(int[][]::new);
    }

    private static List<Fold> from(int[] foldOfRow) {
        return Arrays.stream(rowsOfEach(foldOfRow))
                .map(test -> new Fold(
                        IntStream.range(0, foldOfRow.length)
                                .filter(row -> foldOfRow[row] != foldOfRow[test[0]])
                                .toArray(),
                        test))
                .toList();
    }
}
