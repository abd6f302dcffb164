package vigil.cohort.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import vigil.cohort.rows.Groups;
import vigil.cohort.table.Column;
import vigil.stats.Effect;
import vigil.stats.FalseDiscovery;
import vigil.stats.GroupTest;
import vigil.stats.Sample;
import vigil.stats.TestResult;

/**
 * Markers compared between groups.
 *
 * @param unavailable marker → why it could not be tested
 */
public record Comparison(Groups groups, GroupTest.Rule rule, List<Finding> findings, Map<String, String> unavailable) {
    private static final int FEWEST = 2;
    private static final int MOST_CATEGORIES = 12;
    private static final double LEAST_EXPECTED = 5;

    /**
     * One marker's test.
     *
     * @param rows those that the test used, by group
     */
    public record Finding(Column marker, int[][] rows, TestResult test, Effect effect, double pAdjusted) {
        /** People, however many rows each has. */
        int people(boolean paired) {
            return paired
                    ? rows[0].length
                    : Arrays.stream(rows).mapToInt(own -> own.length).sum();
        }

        /** Of a marker that is a number. */
        public double[] values(int group) {
            return Sample.pick(marker.numbers(), rows[group]);
        }

        /** Of a marker that is a word: by group, then by its {@link Column#levels}. */
        public long[][] counts() {
            return countsOf(marker, rows);
        }
    }

    public static Comparison of(Groups groups, List<Column> markers, GroupTest.Rule rule) {
        groups.atLeast(FEWEST);
        List<Finding> found = new ArrayList<>();
        Map<String, String> unavailable = new LinkedHashMap<>();
        for (Column marker : markers) {
            int[][] rows = usableRows(groups, marker);
            Optional<String> obstacle = marker.whyUseless().or(() -> obstacle(groups, marker, rows));
            Optional<GroupTest> test =
                    obstacle.isPresent() ? Optional.empty() : test(marker, rows, groups.paired(), rule);
            test.ifPresentOrElse(
                    made -> found.add(new Finding(marker, rows, made.result(), made.effect(), Double.NaN)),
                    () -> unavailable.put(
                            marker.name(),
                            obstacle.orElse(
                                    groups.paired()
                                            ? "its changes within patients do not vary"
                                            : "it does not vary within the groups")));
        }
        Untestable.refuseIfAll(found, unavailable);
        List<Finding> findings = FalseDiscovery.adjust(
                found,
                one -> one.test.pValue(),
                (one, adjusted) -> new Finding(one.marker, one.rows, one.test, one.effect, adjusted));
        return new Comparison(groups, rule, findings, unavailable);
    }

    /** How many people a test used. */
    public int count(Finding finding) {
        return finding.people(groups.paired());
    }

    /** The markers whose chi-square test rests on an expected count under 5, so that its p-value is rough. */
    public List<String> sparse() {
        return findings.stream()
                .filter(finding -> !groups.paired() && !finding.marker().isNumeric() && isSparse(finding))
                .map(finding -> finding.marker().name())
                .toList();
    }

    private boolean isSparse(Finding finding) {
        long[][] counts = finding.counts();
        long rarest = IntStream.range(0, counts[0].length)
                .mapToLong(level ->
                        Arrays.stream(counts).mapToLong(group -> group[level]).sum())
                .filter(total -> total > 0)
                .min()
                .orElseThrow();
        int smallest = Arrays.stream(finding.rows())
                .mapToInt(rows -> rows.length)
                .min()
                .orElseThrow();
        return (double) rarest * smallest / count(finding) < LEAST_EXPECTED;
    }

    private static int[][] usableRows(Groups groups, Column marker) {
        int[][] members = groups.members();
        return Arrays.stream(members)
                .map(rows -> IntStream.range(0, rows.length)
                        .filter(i -> groups.paired()
                                ? Arrays.stream(members).allMatch(own -> marker.has(own[i]))
                                : marker.has(rows[i]))
                        .map(i -> rows[i])
                        .toArray())
                .toArray(int[][]::new);
    }

    private static Optional<String> obstacle(Groups groups, Column marker, int[][] rows) {
        if (!marker.isNumeric() && marker.levels().size() > MOST_CATEGORIES) {
            return Optional.of("it holds " + marker.levels().size() + " different words");
        }
        return IntStream.range(0, rows.length)
                .filter(group -> rows[group].length < FEWEST)
                .mapToObj(group -> "too few patients have it in "
                        + (groups.paired()
                                ? "every group"
                                : "group " + groups.levels().get(group)))
                .findFirst();
    }

    private static Optional<GroupTest> test(Column marker, int[][] rows, boolean paired, GroupTest.Rule rule) {
        if (!marker.isNumeric()) {
            return paired ? pairedWords(marker, rows) : GroupTest.ofCounts(countsOf(marker, rows));
        }
        double[] numbers = marker.numbers();
        double[][] values =
                Arrays.stream(rows).map(own -> Sample.pick(numbers, own)).toArray(double[][]::new);
        GroupTest.Rule own = marker.isOrdinal() ? GroupTest.Rule.RANKS : rule;
        return paired ? GroupTest.paired(own, values) : GroupTest.independent(own, values);
    }

    private static Optional<GroupTest> pairedWords(Column marker, int[][] rows) {
        List<String> levels = marker.levels();
        int[][] codes = Arrays.stream(rows)
                .map(own -> Arrays.stream(own)
                        .map(row -> levels.indexOf(marker.text(row)))
                        .toArray())
                .toArray(int[][]::new);
        return GroupTest.ofPairedCategories(codes, levels.size());
    }

    private static long[][] countsOf(Column marker, int[][] rows) {
        List<String> levels = marker.levels();
        long[][] counts = new long[rows.length][levels.size()];
        for (int group = 0; group < rows.length; group++) {
            for (int row : rows[group]) {
                counts[group][levels.indexOf(marker.text(row))]++;
            }
        }
        return counts;
    }
}
