package vigil.models.intervention.power;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import vigil.models.intervention.study.Band;
import vigil.stats.Interval;

/**
 * How the power of some channels changed. The arrays are means over those channels, on a {@link Band#grid}.
 *
 * @param before in µV²/Hz
 * @param percent 100·(after − before)/before
 */
public record GroupChange(
        List<String> channels, double[] before, double[] after, double[] percent, Map<Band, Test> tests) {
    /**
     * One band's mean change.
     *
     * @param pValue two-sided, among shuffles of the epochs
     * @param pAdjusted for the number of regions and bands
     * @param shuffled holds 95% of the shuffles' changes
     */
    public record Test(double percent, double pValue, double pAdjusted, Interval shuffled) {}

    public Test test(Band band) {
        return Objects.requireNonNull(tests.get(band));
    }
}
