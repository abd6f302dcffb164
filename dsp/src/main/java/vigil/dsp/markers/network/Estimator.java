package vigil.dsp.markers.network;

import java.util.List;
import java.util.Optional;
import vigil.dsp.markers.Band;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.mvar.LaggedProducts;
import vigil.dsp.mvar.MvarModel;

/** Chooses the model's order on one draw of the epochs, and then fits that order to any draw. */
final class Estimator {
    static final List<Band> BANDS = List.of(Band.DELTA, Band.THETA, Band.ALPHA);

    private static final int HIGHEST_ORDER = 15;

    private final LaggedProducts products;

    private Estimator(LaggedProducts products) {
        this.products = products;
    }

    /** By Akaike's criterion. */
    static Estimator choosingOrder(List<double[][]> epochs, int[] draw) throws NotComputableException {
        LaggedProducts longest = new LaggedProducts(epochs, HIGHEST_ORDER);
        double[] criteria = MvarModel.akaike(longest, draw).orElseThrow(Estimator::singular);
        int best = 0;
        for (int i = 1; i < criteria.length; i++) {
            best = criteria[i] < criteria[best] ? i : best;
        }
        return new Estimator(best + 1 == longest.order() ? longest : new LaggedProducts(epochs, best + 1));
    }

    static NotComputableException singular() {
        return new NotComputableException(
                "The signal is too predictable for the model: its past has too low a rank, as with a test signal or after a narrow filter.");
    }

    int order() {
        return products.order();
    }

    Optional<MvarModel> fit(int[] draw) {
        return MvarModel.fit(products, draw);
    }
}
