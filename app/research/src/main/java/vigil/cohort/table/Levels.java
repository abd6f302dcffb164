package vigil.cohort.table;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The order of the words in a column: clinical orders where they are known, else the alphabet. */
public final class Levels {
    private static final List<List<String>> KNOWN = List.of(
            List.of("coma", "vs", "vs/uws", "uws", "mcs-", "mcs", "mcs+", "emcs", "healthy"),
            List.of("baseline", "pre", "before", "during", "post", "after"),
            List.of("low", "middle", "high"));
    private static final List<String> ALL = KNOWN.stream().flatMap(List::stream).toList();

    static final Comparator<String> ORDER = Comparator.<String>comparingInt(
                    word -> ALL.contains(folded(word)) ? ALL.indexOf(folded(word)) : ALL.size())
            .thenComparing(Levels::folded);

    private Levels() {}

    static boolean areOrdered(List<String> words) {
        return KNOWN.stream()
                .anyMatch(order -> words.stream().map(Levels::folded).allMatch(order::contains));
    }

    static boolean same(String one, String other) {
        return folded(one).equals(folded(other));
    }

    /** Word processors turn the minus of MCS- into a dash. */
    static String folded(String word) {
        return word.toLowerCase(Locale.ROOT).replace('−', '-').replace('–', '-');
    }

    /** NaN for what is no number. */
    public static double number(String typed) {
        try {
            return new BigDecimal(typed).doubleValue();
        } catch (NumberFormatException word) {
            return Double.NaN;
        }
    }
}
