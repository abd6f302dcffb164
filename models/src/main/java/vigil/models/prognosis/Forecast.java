package vigil.models.prognosis;

import java.util.List;
import vigil.stats.Interval;

/**
 * A model's answer for one patient.
 *
 * @param outcome one of the model's two
 * @param score the mean over trials; above zero speaks for the second outcome. It is no probability.
 * @param interval of that mean over this patient's trials
 * @param alike how many held-out training patients got the same answer
 * @param right for how many of them it was right
 */
public record Forecast(
        String outcome, double score, Interval interval, int trials, int alike, int right, List<String> warnings) {
    public Forecast {
        warnings = List.copyOf(warnings);
    }

    /** Of the share of such answers that are right, in patients like the training ones. */
    public Interval reliability() {
        return Interval.ofShare((double) right / alike, alike);
    }
}
