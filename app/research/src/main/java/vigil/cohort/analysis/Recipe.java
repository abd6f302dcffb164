package vigil.cohort.analysis;

import java.util.List;
import java.util.stream.IntStream;
import vigil.dsp.UnusableInputException;
import vigil.models.search.Cases;
import vigil.models.search.Choice;
import vigil.models.search.Search;
import vigil.models.search.Splitting;
import vigil.models.search.TripletSearch;
import vigil.models.search.TunedSvm;

/**
 * How to build a classifier, and how hard to test it.
 *
 * @param markers patterns; empty for the method's own
 * @param permutations how often to repeat the whole procedure on shuffled labels
 */
public record Recipe(Method method, List<String> markers, int permutations, long seed) {
    /** Where the markers and the machine's settings come from. */
    public enum Method {
        /** Toppi's search for the best three markers. */
        TRIPLET,
        /** Given markers, such as a published triplet, in a linear SVM. */
        FIXED,
        /** Espinosa's tuned SVM. */
        SVM,
        /** The same without its Gaussian kernels, so that it can become a model. */
        LINEAR;

        public boolean isTuned() {
            return this == SVM || this == LINEAR;
        }
    }

    /** The triplets of Toppi et al. (2024). */
    public enum Preset {
        /** Emergence from the minimally conscious state within three months. */
        OUTCOME,
        /** UWS against MCS. */
        DIAGNOSIS;

        public List<String> markers() {
            return this == OUTCOME
                    ? List.of("network.alpha.lr_influence", "network.delta.ap_right", "network.delta.interhemispheric")
                    : List.of("spectrum.Pz.delta", "network.delta.ap_right", "network.delta.ap_asymmetry");
        }
    }

    public Recipe {
        if (permutations < 0 || permutations > 1_000_000) {
            throw new UnusableInputException("--permutations must be from 0 to 1000000, not " + permutations + ".");
        }
        markers = List.copyOf(markers);
    }

    Splitting splitting(Cases cases) {
        return method.isTuned() ? new Splitting(Splitting.USUAL_FOLDS, seed) : Splitting.leaveOneOut(cases, seed);
    }

    Search search(Cases cases) {
        return switch (method) {
            case TRIPLET -> new TripletSearch(splitting(cases));
            case FIXED ->
                training -> Choice.linear(
                        IntStream.range(0, cases.rows()[0].length).boxed().toList(), TripletSearch.COST);
            case SVM, LINEAR -> new TunedSvm(method == Method.LINEAR, seed);
        };
    }
}
