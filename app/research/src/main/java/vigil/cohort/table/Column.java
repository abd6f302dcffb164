package vigil.cohort.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;
import vigil.stats.Sample;

/** One column of a cohort table, of numbers or of words. Immutable. */
public final class Column {
    private static final Pattern NUMBER_LIKE = Pattern.compile("[+−-]?\\d*[.,]?\\d+([eE][+-]?\\d+)?");

    private final String name;
    private final double[] numbers;
    private final String @Nullable [] words;

    /** Why a column that mostly holds numbers had to be read as words. */
    private final @Nullable String flaw;

    private Column(String name, double[] numbers, String @Nullable [] words, @Nullable String flaw) {
        this.name = name;
        this.numbers = numbers;
        this.words = words;
        this.flaw = flaw;
    }

    /** NaN is a missing value. The array is kept. */
    public static Column ofNumbers(String name, double[] numbers) {
        return new Column(name, numbers, null, null);
    }

    /** An empty word is a missing value. Words that differ only in letter case take their first spelling. */
    public static Column ofWords(String name, List<String> words) {
        return ofWords(name, words, null);
    }

    /**
     * Numbers if every filled cell is one, and otherwise words. A column that was evidently meant as numbers remembers
     * its first stray cell, and refuses to be analysed.
     *
     * @param number gives NaN for what is no number
     * @param complaint the message for a row's stray cell
     */
    public static Column parse(
            String name, List<String> cells, ToDoubleFunction<String> number, IntFunction<String> complaint) {
        double[] numbers = cells.stream().mapToDouble(number).toArray();
        int[] strays = IntStream.range(0, numbers.length)
                .filter(row -> Double.isNaN(numbers[row]) && !cells.get(row).isEmpty())
                .toArray();
        if (strays.length == 0) {
            return ofNumbers(name, numbers);
        }
        long numberLike = cells.stream()
                .filter(cell -> NUMBER_LIKE.matcher(cell).matches())
                .count();
        boolean meantAsNumbers =
                2 * numberLike >= cells.stream().filter(cell -> !cell.isEmpty()).count() || Markers.isKnownNumber(name);
        return ofWords(name, cells, meantAsNumbers ? complaint.apply(strays[0]) : null);
    }

    private static Column ofWords(String name, List<String> words, @Nullable String flaw) {
        Map<String, String> spellings = new HashMap<>();
        String[] unified = words.stream()
                .map(word -> spellings.computeIfAbsent(Levels.folded(word), unseen -> word))
                .toArray(String[]::new);
        return new Column(name, new double[0], unified, flaw);
    }

    public String name() {
        return name;
    }

    public int size() {
        return words == null ? numbers.length : words.length;
    }

    public boolean isNumeric() {
        return words == null;
    }

    public boolean has(int row) {
        return words == null ? !Double.isNaN(numbers[row]) : !words[row].isEmpty();
    }

    /** Empty where the value is missing. */
    public String text(int row) {
        if (words != null) {
            return words[row];
        }
        double number = numbers[row];
        if (Double.isNaN(number)) {
            return "";
        }
        return number == (long) number ? Long.toString((long) number) : NumberOutput.toString(number, true);
    }

    /** A number, a word or null, for JSON and CSV. */
    public @Nullable Object value(int row) {
        if (!has(row)) {
            return null;
        } else if (words != null) {
            return words[row];
        }
        return numbers[row] == (long) numbers[row] ? (Object) (long) numbers[row] : (Object) numbers[row];
    }

    /** The distinct values, in their natural order. */
    public List<String> levels() {
        return IntStream.range(0, size())
                .filter(this::has)
                .mapToObj(this::text)
                .distinct()
                .sorted(isNumeric() ? Comparator.comparingDouble(Double::parseDouble) : Levels.ORDER)
                .toList();
    }

    /** The level that the user means, in any letter case or spelling of a number. */
    public Optional<String> level(String typed) {
        return levels().stream()
                .filter(level ->
                        isNumeric() ? Double.parseDouble(level) == Levels.number(typed) : Levels.same(level, typed))
                .findFirst();
    }

    /** Whether it has no two different values, and why. */
    public Optional<String> whyUseless() {
        int[] known = IntStream.range(0, size()).filter(this::has).toArray();
        if (known.length == 0) {
            return Optional.of("it is empty");
        }
        String first = text(known[0]);
        return Arrays.stream(known).allMatch(row -> text(row).equals(first))
                ? Optional.of("it is constant (always " + first + ")")
                : Optional.empty();
    }

    /** Refuses a column in which some cell stands in the way of reading numbers. */
    public Column sound() {
        if (flaw != null) {
            throw new UnusableInputException(flaw);
        }
        return this;
    }

    /** The values, NaN where missing. Words count from 0 if there are just two, or if they have a known order. */
    public double[] numbers() {
        if (sound().isNumeric()) {
            return numbers.clone();
        }
        List<String> levels = levels();
        if (levels.size() > 2 && !Levels.areOrdered(levels)) {
            throw new UnusableInputException("Column '" + name + "' holds words without an order (" + Names.some(levels)
                    + "), and numbers are needed here. Use 'vigil cohort compare' for it.");
        }
        return IntStream.range(0, size())
                .mapToDouble(row -> has(row) ? levels.indexOf(text(row)) : Double.NaN)
                .toArray();
    }

    /** Whether only the order of its values has a meaning, as in any CRS-R score. */
    public boolean isOrdinal() {
        return !isNumeric() || Markers.isCrsr(name);
    }

    /** One value for each set of rows: the mean of its numbers, or its first word. */
    Column merged(int[][] sets) {
        if (words != null) {
            String[] firsts = Arrays.stream(sets)
                    .map(rows -> Arrays.stream(rows)
                            .filter(this::has)
                            .mapToObj(this::text)
                            .findFirst()
                            .orElse(""))
                    .toArray(String[]::new);
            return new Column(name, numbers, firsts, flaw);
        }
        double[] means = new double[sets.length];
        Arrays.setAll(means, i -> sets[i].length == 1 ? numbers[sets[i][0]] : mean(sets[i]));
        return ofNumbers(name, means);
    }

    private double mean(int[] rows) {
        double[] known = Arrays.stream(rows)
                .filter(this::has)
                .mapToDouble(row -> numbers[row])
                .toArray();
        // The mean of equal values can be off by a rounding error, which would make a new level.
        return known.length > 0 && Sample.isConstant(known) ? known[0] : Sample.mean(known);
    }
}
