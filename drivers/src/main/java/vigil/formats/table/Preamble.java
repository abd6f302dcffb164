package vigil.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vigil.formats.channels.Units;
import vigil.formats.text.Decimals;
import vigil.formats.text.Row;

/**
 * What stands above a table's numbers.
 *
 * @param titles the text of the lines above the header
 * @param header absent in a file of bare numbers
 * @param units a row such as {@code s,uV,uV} under the header
 * @param lastLine the samples start after this line
 */
record Preamble(
        String titles, @Nullable Row header, @Nullable Row units, long lastLine) {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(?:\\b(?:units?|amplitudes?)\\W{1,4}|\\bin |[(\\[])([\\p{L}]{0,5}v(?:olts?)?)(?![\\p{L}\\d])");
    private static final Pattern RATE = Pattern.compile(
            "(?i)\\b(?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|srate|sfreq|fs)\\W{0,3}(?:hz)?\\W{1,4}(\\d{1,6}(?:[.,]\\d{1,9})?)(?! ?k|\\d)");

    /** Empty when the file has no rows of numbers. */
    static Optional<Preamble> find(List<Row> rows, Decimals decimals) {
        int[] numbers = rows.stream()
                .mapToInt(row -> count(row, cell -> isValue(cell, decimals)))
                .toArray();
        int[] later = Arrays.stream(numbers, numbers.length / 2, numbers.length)
                .sorted()
                .toArray();
        int usual = later.length == 0 ? 0 : later[later.length / 2];
        if (usual == 0) {
            return Optional.empty();
        }
        int first = 0;
        while (first < rows.size()
                && (3 * numbers[first] < 2 * usual || startsWithWord(rows.get(first), rows, decimals))) {
            first++;
        }
        if (first == rows.size()) {
            return Optional.empty();
        }
        int last = first - 1;
        int width = rows.get(first).width();
        while (last >= 0 && !isHeading(rows.get(last), width, usual, decimals)) {
            last--;
        }
        if (last < 0) {
            return Optional.of(new Preamble(
                    text(rows.subList(0, first)), null, null, rows.get(first).line() - 1));
        }
        boolean units = last > 0
                && 2 * count(rows.get(last), Preamble::isUnit) > rows.get(last).filledCells();
        int header = units ? last - 1 : last;
        return Optional.of(new Preamble(
                text(rows.subList(0, header)),
                rows.get(header),
                units ? rows.get(last) : null,
                rows.get(last).line()));
    }

    /** The voltage that a title such as "values in mV" names. */
    Optional<String> unit() {
        return UNIT.matcher(titles)
                .results()
                .map(found -> found.group(1))
                .filter(Preamble::isVoltage)
                .findFirst();
    }

    /** The rate in a title such as "Sample Rate = 250 Hz". */
    OptionalDouble rateHz() {
        return RATE.matcher(titles)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1).replace(',', '.')))
                .findFirst();
    }

    static boolean isValue(String cell, Decimals decimals) {
        return !Double.isNaN(decimals.parse(cell))
                || decimals.isAmbiguous(cell)
                || cell.equalsIgnoreCase("nan")
                || !Double.isNaN(ClockText.seconds(cell));
    }

    /** Tells {@code time,1,2,3} and {@code Rate,250} from samples, unless the samples start with a word as well. */
    private static boolean startsWithWord(Row row, List<Row> rows, Decimals decimals) {
        return !Row.isMissing(row.cell(0))
                && !isValue(row.cell(0), decimals)
                && isValue(rows.get(rows.size() * 3 / 4).cell(0), decimals);
    }

    private static boolean isHeading(Row row, int width, int usualNumbers, Decimals decimals) {
        boolean words = count(row, cell -> !Row.isMissing(cell) && !isValue(cell, decimals)) > 0;
        boolean remark = row.cell(0).matches("[%#].*") && row.width() < width;
        return words
                && !remark
                && 3 * row.filledCells() >= 2 * usualNumbers
                && (row.filledCells() > 1 || width == 1 || row.width() > 1);
    }

    private static boolean isUnit(String cell) {
        return isVoltage(cell) || cell.matches("[(\\[]?m?s(ec)?[)\\]]?");
    }

    private static boolean isVoltage(String text) {
        return Units.microvoltsPer(text).isPresent();
    }

    static int count(Row row, Predicate<String> test) {
        return (int) row.cells().stream().filter(test).count();
    }

    private static String text(List<Row> rows) {
        return rows.stream()
                .map(row -> String.join(",", row.cells().subList(0, row.width())))
                .collect(Collectors.joining("\n"));
    }
}
