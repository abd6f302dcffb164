package vigil.models.classify;

import vigil.dsp.math.Rows;

/** A fitted classifier. Any thread may use it. */
@FunctionalInterface
public interface Classifier {
    /** One score a class; the highest wins. Of two classes, the second score is the one to rank cases by. */
    double[] scores(double[] row);

    default int predict(double[] row) {
        return winner(scores(row));
    }

    /** The class with the highest score; the first of equals. */
    static int winner(double[] scores) {
        return Rows.highestAt(scores);
    }
}
