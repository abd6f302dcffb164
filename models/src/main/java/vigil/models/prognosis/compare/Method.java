package vigil.models.prognosis.compare;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.models.classify.Classifier;
import vigil.models.classify.KernelSvm;
import vigil.models.classify.Learner;
import vigil.models.classify.NearestNeighbours;
import vigil.models.classify.ShrinkageLda;
import vigil.models.prognosis.samples.Samples;
import vigil.models.sccnn.Architecture;

/** The classifiers, in the order of the paper's tables. Their settings are fixed, so nothing is tuned on the cohort. */
public enum Method {
    LDA("LDA", null),
    KNN("KNN", null),
    SVM("SVM", null),
    MLP("MLP", Architecture.MLP),
    CNN("CNN", Architecture.CNN),
    CNN_BN("CNN+BN", Architecture.CNN_BN),
    SCCNN("SCCNN", Architecture.SCCNN);

    private static final int NEIGHBOURS = 5;

    private final String label;
    private final @Nullable Architecture architecture;

    Method(String label, @Nullable Architecture architecture) {
        this.label = label;
        this.architecture = architecture;
    }

    public String label() {
        return label;
    }

    /** Empty for a method that is no network. */
    public Optional<Architecture> architecture() {
        return Optional.ofNullable(architecture);
    }

    /** Whether it is SCCNN with parts taken out. */
    public boolean isAblation() {
        return this == CNN || this == CNN_BN;
    }

    /** Trains, and returns a score for each test row. Above zero speaks for label 1. */
    double[] scores(Samples training, double[][] test, int passes, long seed) {
        if (architecture != null) {
            return TrainedNetwork.fit(architecture, training, passes, seed).scores(test);
        }
        Learner learner =
                switch (this) {
                    case LDA -> ShrinkageLda.learner();
                    case KNN -> NearestNeighbours.learner(NEIGHBOURS);
                    default -> KernelSvm.learner(1, 1);
                };
        Classifier classifier = learner.standardised().fit(training.rows(), training.labels());
        return Stream.of(test)
                .map(classifier::scores)
                .mapToDouble(scores -> scores[1] - scores[0])
                .toArray();
    }
}
