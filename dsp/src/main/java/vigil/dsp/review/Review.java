package vigil.dsp.review;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sums up lists of stretches. Internal. */
public final class Review {
    /** What a reader takes in at once: one page of EEG. */
    public static final int PAGE_SECONDS = 10;

    /** A shorter pause does not end a stretch. */
    private static final double BRIDGED_SECONDS = 5;

    private static final Comparator<ReviewItem> IN_TIME =
            Comparator.comparingDouble(ReviewItem::onsetSeconds).thenComparing(ReviewItem::kind);

    private Review() {}

    /** In order of time, with neighbours of one kind and side joined. */
    public static List<ReviewItem> merged(Collection<ReviewItem> items) {
        List<ReviewItem> merged = new ArrayList<>();
        items.stream()
                .sorted(Comparator.comparing(ReviewItem::kind)
                        .thenComparing(ReviewItem::side)
                        .thenComparing(IN_TIME))
                .forEach(item -> {
                    int last = merged.size() - 1;
                    if (last >= 0 && continues(merged.get(last), item)) {
                        merged.set(last, merged.get(last).joined(item));
                    } else {
                        merged.add(item);
                    }
                });
        return merged.stream().sorted(IN_TIME).toList();
    }

    /** The time that at least one of them covers. */
    public static double seconds(Collection<ReviewItem> items) {
        double covered = 0;
        double reached = Double.NEGATIVE_INFINITY;
        for (ReviewItem item : items.stream().sorted(IN_TIME).toList()) {
            covered += Math.max(0, item.endSeconds() - Math.max(reached, item.onsetSeconds()));
            reached = Math.max(reached, item.endSeconds());
        }
        return covered;
    }

    /** Whether they cover over half of its time. */
    public static boolean mostlyCover(Collection<ReviewItem> items, ReviewItem item) {
        List<ReviewItem> all = new ArrayList<>(items);
        all.add(item);
        return seconds(all) - seconds(items) < item.durationSeconds() / 2;
    }

    /** The clearest stretch of each kind, the most pressing kind first. */
    public static List<ReviewItem> worstOfEachKind(Collection<ReviewItem> items) {
        Map<ReviewKind, ReviewItem> worst = new TreeMap<>();
        for (ReviewItem item : items) {
            worst.merge(item.kind(), item, (first, next) -> next.strength() > first.strength() ? next : first);
        }
        return List.copyOf(worst.values());
    }

    private static boolean continues(ReviewItem before, ReviewItem after) {
        return before.kind() == after.kind()
                && before.side() == after.side()
                && after.onsetSeconds() - before.endSeconds() <= BRIDGED_SECONDS;
    }
}
