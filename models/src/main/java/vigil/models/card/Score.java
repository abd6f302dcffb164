package vigil.models.card;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.dsp.NumberText;
import vigil.stats.Interval;

/**
 * One figure on a model's card.
 *
 * @param name what was measured, and on which held-out data
 * @param low the lower end of a 95% interval, if there is one
 */
public record Score(
        String name,
        double value,
        @Nullable Double low,
        @Nullable Double high) {
    public Score {
        if (!Double.isFinite(value) || (low == null) != (high == null)) {
            throw new IllegalArgumentException("not a score: " + name + " " + value + ", " + low + " to " + high);
        }
    }

    public static Score of(String name, double value) {
        return new Score(name, value, null, null);
    }

    public static Score of(String name, double value, Optional<Interval> interval) {
        return interval.map(known -> of(name, value, known)).orElseGet(() -> of(name, value));
    }

    public static Score of(String name, double value, Interval interval) {
        return new Score(name, value, interval.low(), interval.high());
    }

    /** Such as {@code 0.951 (95% interval 0.920 to 0.975)}. */
    public String text() {
        String interval =
                low == null || high == null ? "" : NumberText.format(" (95%% interval %.3f to %.3f)", low, high);
        return NumberText.format("%.3f", value) + interval;
    }
}
