package vigil.models.sinc;

import static vigil.models.sinc.Sizes.DEPTH;
import static vigil.models.sinc.Sizes.MAPS;

import vigil.models.nn.Normaliser;

/**
 * The second batch norm, with the first folded in. If r is a map that was mixed and filtered without any norm, the
 * paper's spatial layer gives {@code scale * r + offset * (the sum of the map's weights)}, so both norms together are
 * one straight line in r.
 */
final class MapNorm {
    private final Normaliser normaliser = new Normaliser("map_norm", MAPS);
    private final Normaliser first;
    private final SpatialFilters spatial;
    private final double[] sums = new double[MAPS];
    private final double[] squares = new double[MAPS];
    private final double[] gradientTimesSignal = new double[MAPS];

    /** Forwards, the output from r. Backwards, the gradient at r from that at the output and from r. */
    record Line(double timesGradient, double timesSignal, double constant) {}

    MapNorm(Normaliser first, SpatialFilters spatial) {
        this.first = first;
        this.spatial = spatial;
    }

    Normaliser normaliser() {
        return normaliser;
    }

    Line useStored(int map) {
        normaliser.useStored(map);
        return forward(map);
    }

    /** Takes the sums of r and of its square. */
    Line useBatch(int map, double sum, double sumOfSquares, int count) {
        sums[map] = sum;
        squares[map] = sumOfSquares;
        double mean = sum / count;
        double variance = sumOfSquares / count - mean * mean;
        normaliser.useBatch(map, scale(map) * mean + offset(map), scale(map) * scale(map) * variance, count);
        return forward(map);
    }

    /** Takes the sums of the output's gradient, and of that times r. */
    Line backward(int map, double sum, double sumTimesSignal) {
        Normaliser.Correction correction =
                normaliser.backward(map, sum, scale(map) * sumTimesSignal + offset(map) * sum);
        double timesGradient = normaliser.scale(map);
        double timesSignal = correction.xSlope() * scale(map);
        double constant = correction.xSlope() * offset(map) + correction.constant();
        gradientTimesSignal[map] = timesGradient * sumTimesSignal + timesSignal * squares[map] + constant * sums[map];
        return new Line(scale(map) * timesGradient, scale(map) * timesSignal, scale(map) * constant);
    }

    /** What the first norm's backward pass needs, once its filter's maps have had theirs. */
    double gradientTimesSignal(int filter) {
        double sum = 0;
        for (int map = filter * DEPTH; map < (filter + 1) * DEPTH; map++) {
            sum += gradientTimesSignal[map];
        }
        return sum;
    }

    private Line forward(int map) {
        return new Line(
                0, normaliser.scale(map) * scale(map), normaliser.scale(map) * offset(map) + normaliser.offset(map));
    }

    private double scale(int map) {
        return first.scale(map / DEPTH);
    }

    private double offset(int map) {
        return first.offset(map / DEPTH) * spatial.weightSum(map);
    }
}
