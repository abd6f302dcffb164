package vigil.benchmarks.markers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.dsp.math.Robust;
import vigil.report.Numbers;
import vigil.stats.Sample;

/** The same people in two states. A person's value in a state is the median over their recordings. */
record Contrast(List<List<Measured>> before, List<List<Measured>> after) {
    private static final int FEWEST_PEOPLE = 3;

    static Contrast of(List<PublicEeg.Pair> people) {
        return new Contrast(
                people.stream().map(person -> Measured.of(person.before())).toList(),
                people.stream().map(person -> Measured.of(person.after())).toList());
    }

    /** The medians over people, and how many of them moved the way that most did; empty with too few people. */
    String change(String marker) {
        double[] first = medians(before, marker);
        double[] second = medians(after, marker);
        int[] both = IntStream.range(0, first.length)
                .filter(person -> Double.isFinite(first[person] + second[person]))
                .toArray();
        if (both.length < FEWEST_PEOPLE) {
            return "";
        }
        long up = Arrays.stream(both)
                .filter(person -> second[person] > first[person])
                .count();
        long down = Arrays.stream(both)
                .filter(person -> second[person] < first[person])
                .count();
        String moved = up + down == 0 ? "none of " : up >= down ? "up in " + up + "/" : "down in " + down + "/";
        return Numbers.brief(Robust.median(Sample.pick(first, both))) + " → "
                + Numbers.brief(Robust.median(Sample.pick(second, both))) + ", " + moved + both.length;
    }

    Stream<Measured> all() {
        return Stream.concat(before.stream(), after.stream()).flatMap(List::stream);
    }

    private static double[] medians(List<List<Measured>> people, String marker) {
        return people.stream()
                .mapToDouble(recordings -> Robust.median(Measured.numbers(recordings, marker)))
                .toArray();
    }
}
