package vigil.cohort.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names in messages. */
public final class Names {
    private static final int MOST_LISTED = 8;

    private Names() {}

    /** The first few, and how many more there are. */
    public static String some(List<String> names) {
        return names.size() <= MOST_LISTED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_LISTED)) + " and " + (names.size() - MOST_LISTED) + " more";
    }

    /** From each name's reason to each reason's names, in order of first appearance. */
    public static Map<String, List<String>> byReason(Map<String, String> reasons) {
        return reasons.keySet().stream()
                .collect(Collectors.groupingBy(reasons::get, LinkedHashMap::new, Collectors.toList()));
    }

    /** A sentence with the name that was probably meant, or else with those that exist. */
    static String hint(String typed, List<String> names) {
        String wanted = Levels.folded(typed);
        Function<String, Integer> edits = name -> edits(wanted, Levels.folded(name));
        return names.stream()
                .min(Comparator.comparing(edits))
                .filter(name -> edits.apply(name) <= 1 + Math.min(2, typed.length() / 4))
                .map(name -> "Did you mean '" + name + "'?")
                .orElseGet(() -> "Choose from " + some(names) + ".");
    }

    /** Levenshtein's distance. */
    private static int edits(String from, String to) {
        int[] previous = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int[] current = new int[previous.length];
            current[0] = i;
            for (int j = 1; j < current.length; j++) {
                int replaced = previous[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                current[j] = Math.min(replaced, 1 + Math.min(previous[j], current[j - 1]));
            }
            previous = current;
        }
        return previous[to.length()];
    }
}
