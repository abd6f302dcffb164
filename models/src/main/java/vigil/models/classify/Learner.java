package vigil.models.classify;

/** A way to fit a classifier. Every class from 0 to the highest label must have a row. */
@FunctionalInterface
public interface Learner {
    Classifier fit(double[][] rows, int[] labels);

    /** The same learner on features that are scaled and filled by the training rows alone. */
    default Learner standardised() {
        return (rows, labels) -> {
            Standardiser scaling = Standardiser.fit(rows);
            Classifier classifier = fit(scaling.apply(rows), labels);
            return row -> classifier.scores(scaling.apply(row));
        };
    }
}
