package vigil.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import vigil.dsp.markers.Departure;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.Link;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.markers.background.BackgroundFamily;
import vigil.dsp.review.Review;

/**
 * Joins the windows of a long recording. A family speaks through the windows in which it found anything, and a marker
 * or link counts when at least half of those have it; otherwise one lucky window would speak for the whole night.
 */
final class WindowSummary {
    private final List<Findings> windows;
    private final Map<String, Long> windowsByFamily;

    private WindowSummary(List<Findings> windows) {
        this.windows = windows;
        windowsByFamily = count(
                windows,
                window -> window.markers().keySet().stream()
                        .map(WindowSummary::family)
                        .distinct()
                        .toList());
    }

    /** The gate gives the abstentions of models beside some markers. It judges the whole as it judged each window. */
    static Findings of(List<Findings> windows, Function<Map<String, MarkerValue>, List<FamilyResult>> gate) {
        return new WindowSummary(windows).summarise(gate);
    }

    private Findings summarise(Function<Map<String, MarkerValue>, List<FamilyResult>> gate) {
        Map<String, MarkerValue> markers = new LinkedHashMap<>();
        Map<String, String> unavailable = new LinkedHashMap<>();
        count(windows, window -> window.markers().keySet()).forEach((name, found) -> {
            long possible = windowsByFamily.getOrDefault(family(name), found);
            if (2 * found >= possible) {
                markers.put(name, typical(name));
            } else {
                unavailable.put(name, "Only " + found + " of " + possible + " usable windows have it.");
            }
        });
        // The commonest word would call a night continuous that was suppressed for a third of its hours.
        if (markers.get("background.suppression_ratio") instanceof MarkerValue.Numeric suppressed
                && markers.get("background.attenuation_ratio") instanceof MarkerValue.Numeric attenuated) {
            markers.put(
                    Departure.CONTINUITY,
                    MarkerValue.of(BackgroundFamily.continuity(suppressed.value(), attenuated.value())));
        }
        for (FamilyResult abstention : gate.apply(markers)) {
            if (markers.keySet().removeIf(name -> covers(abstention.family(), name))) {
                unavailable.putAll(abstention.unavailable());
            }
        }
        for (Findings window : windows) {
            window.unavailable().forEach((name, reason) -> {
                if (!unavailable.containsKey(name) && markers.keySet().stream().noneMatch(key -> covers(name, key))) {
                    unavailable.put(name, reason);
                }
            });
        }
        return new Findings(
                markers,
                spreads(markers.keySet()),
                unavailable,
                links(),
                quality(),
                warnings(),
                Review.merged(windows.stream()
                        .flatMap(window -> window.review().stream())
                        .toList()));
    }

    /** A window's typical spread. It errs on the wide side, since the mean over windows is steadier than one. */
    private Map<String, Double> spreads(Set<String> kept) {
        return windows.stream()
                .flatMap(window -> window.spreads().entrySet().stream())
                .filter(spread -> kept.contains(spread.getKey()))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, LinkedHashMap::new, Collectors.averagingDouble(Map.Entry::getValue)));
    }

    /** Means keep shares adding up to 1. Frequencies take a middle value, since a mean of two peaks is neither. */
    private MarkerValue typical(String name) {
        List<MarkerValue> values = new ArrayList<>();
        for (Findings window : windows) {
            MarkerValue value = window.markers().get(name);
            if (value != null) {
                values.add(value);
            }
        }
        if (values.get(0) instanceof MarkerValue.Word) {
            return count(values, List::of).entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .orElseThrow()
                    .getKey();
        }
        double[] sorted = values.stream()
                .mapToDouble(value -> ((MarkerValue.Numeric) value).value())
                .sorted()
                .toArray();
        return MarkerValue.of(
                name.endsWith("_hz")
                        ? sorted[(sorted.length - 1) / 2]
                        : Arrays.stream(sorted).average().orElseThrow());
    }

    private Map<String, List<Link>> links() {
        Map<String, List<Link>> links = new LinkedHashMap<>();
        count(windows, window -> window.links().keySet())
                .forEach((band, possible) -> links.put(
                        band,
                        count(windows, window -> window.links().getOrDefault(band, List.of())).entrySet().stream()
                                .filter(link -> 2 * link.getValue() >= possible)
                                .map(Map.Entry::getKey)
                                .toList()));
        return links;
    }

    private Quality quality() {
        Map<String, String> bad = new LinkedHashMap<>();
        count(windows, window -> window.quality().badChannels().keySet())
                .forEach((label, found) -> bad.put(label, "bad" + inSome(found)));
        return new Quality(
                bad,
                List.copyOf(count(windows, window -> window.quality().interpolated())
                        .keySet()),
                windows.stream()
                        .map(window -> window.quality().removedComponents())
                        .max(Comparator.comparingInt(List::size))
                        .orElseThrow(),
                windows.stream()
                        .flatMap(window -> window.quality().rejected().stream())
                        .toList(),
                windows.stream()
                        .mapToDouble(window -> window.quality().cleanSeconds())
                        .sum());
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        warnings.add("This long recording was analysed in " + windows.size() + " windows. Each marker is the mean over"
                + " them (the median for a frequency); --from and --to pick a stretch.");
        windowsByFamily.forEach((family, found) -> {
            if (found < windows.size()) {
                warnings.add(family + " has values only" + inSome(found) + ".");
            }
        });
        // Warnings that differ only in their figures are one warning.
        Map<String, String> firstOfKind = new LinkedHashMap<>();
        windows.forEach(window -> window.warnings().forEach(text -> firstOfKind.putIfAbsent(kind(text), text)));
        count(
                        windows,
                        window -> window.warnings().stream()
                                .map(WindowSummary::kind)
                                .distinct()
                                .toList())
                .forEach((kind, found) ->
                        warnings.add(firstOfKind.get(kind) + " (Such a warning came" + inSome(found) + ".)"));
        return warnings;
    }

    private String inSome(long found) {
        return " in " + found + " of " + windows.size() + " windows";
    }

    private static String kind(String warning) {
        return warning.replaceAll("\\b[0-9.]+", "");
    }

    private static String family(String marker) {
        return marker.substring(0, marker.indexOf('.'));
    }

    private static boolean covers(String prefix, String marker) {
        return marker.equals(prefix) || marker.startsWith(prefix + ".");
    }

    /** In order of first appearance. */
    private static <T, K> Map<K, Long> count(List<T> items, Function<T, Collection<K>> keys) {
        Map<K, Long> counts = new LinkedHashMap<>();
        items.forEach(item -> keys.apply(item).forEach(key -> counts.merge(key, 1L, Long::sum)));
        return counts;
    }
}
