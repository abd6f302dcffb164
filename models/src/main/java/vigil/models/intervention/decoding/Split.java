package vigil.models.intervention.decoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import vigil.stats.Fold;
import vigil.stats.Folds;

/** The epochs that one network learns from, is chosen by, and is scored on. */
public record Split(List<Row> training, List<Row> validation, List<Row> test) {
    private static final int FOLDS = 5;

    /** As published: five folds of shuffled epochs, so every recording is on both sides of each. */
    public static List<Split> within(List<Row> rows, long seed) {
        return folds(rows, seed).stream()
                .map(fold -> of(pick(rows, fold.train()), pick(rows, fold.test()), seed))
                .toList();
    }

    /**
     * Holds out one whole recording of each side. With two a side that is each of the four pairs; with more, as few
     * pairs as test every recording. With one on either side there is no such split.
     */
    public static List<Split> acrossRecordings(List<Row> rows, long seed) {
        int earlier = sessions(rows, 0);
        int later = sessions(rows, 1);
        if (Math.min(earlier, later) < 2) {
            return List.of();
        }
        boolean everyPair = earlier == 2 && later == 2;
        List<Split> splits = new ArrayList<>();
        for (int pair = 0; pair < (everyPair ? 4 : Math.max(earlier, later)); pair++) {
            int[] heldOut = {pair % earlier, (everyPair ? pair + pair / 2 : pair) % later};
            Predicate<Row> tested = row -> row.session() == heldOut[row.label()];
            splits.add(of(
                    rows.stream().filter(tested.negate()).toList(),
                    rows.stream().filter(tested).toList(),
                    seed));
        }
        return splits;
    }

    /** In epochs, for sharing out the work. */
    public int size() {
        return training.size() + validation.size();
    }

    private static Split of(List<Row> known, List<Row> test, long seed) {
        Fold fifth = folds(known, seed).get(0);
        return new Split(pick(known, fifth.train()), pick(known, fifth.test()), test);
    }

    private static List<Fold> folds(List<Row> rows, long seed) {
        return Folds.stratified(rows.stream().mapToInt(Row::label).toArray(), FOLDS, seed);
    }

    private static int sessions(List<Row> rows, int label) {
        return (int) rows.stream()
                .filter(row -> row.label() == label)
                .mapToInt(Row::session)
                .distinct()
                .count();
    }

    private static List<Row> pick(List<Row> rows, int[] indices) {
        return Arrays.stream(indices).mapToObj(rows::get).toList();
    }
}
