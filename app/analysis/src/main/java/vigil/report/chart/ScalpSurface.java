package vigil.report.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import vigil.dsp.montage.Position;

/** A thin-plate spline through the values at the electrodes, on the flattened head. For pictures only. */
final class ScalpSurface {
    /** In head radii. Farther than this from every electrode, nothing is known. */
    private static final double REACH = 0.42;

    private final List<Position.Flat> places;
    private final double[] weights;
    private final DoubleSummaryStatistics range;

    ScalpSurface(List<Position.Flat> places, double[] values) {
        this.places = places;
        range = Arrays.stream(values).summaryStatistics();
        int count = places.size();
        // The last row and column add a constant term, so that equal values give a level surface.
        DMatrixRMaj system = new DMatrixRMaj(count + 1, count + 1);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                system.set(
                        i,
                        j,
                        kernel(squaredDistance(
                                places.get(i), places.get(j).x(), places.get(j).y())));
            }
            system.set(i, count, 1);
            system.set(count, i, 1);
        }
        DMatrixRMaj solution = new DMatrixRMaj(count + 1, 1);
        CommonOps_DDRM.solve(system, new DMatrixRMaj(Arrays.copyOf(values, count + 1)), solution);
        weights = solution.data;
    }

    /** Never beyond the measured values; NaN far from every electrode. */
    double at(double x, double y) {
        double sum = weights[places.size()];
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < places.size(); i++) {
            double squared = squaredDistance(places.get(i), x, y);
            nearest = Math.min(nearest, squared);
            sum += weights[i] * kernel(squared);
        }
        return nearest > REACH * REACH ? Double.NaN : Math.max(range.getMin(), Math.min(range.getMax(), sum));
    }

    private static double squaredDistance(Position.Flat place, double x, double y) {
        return (place.x() - x) * (place.x() - x) + (place.y() - y) * (place.y() - y);
    }

    /** Sandwell's (1987) biharmonic function, d²(ln d − 1). */
    private static double kernel(double squaredDistance) {
        return squaredDistance == 0 ? 0 : squaredDistance * (Math.log(squaredDistance) / 2 - 1);
    }
}
