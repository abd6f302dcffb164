package vigil.models.classify;

import java.util.Arrays;
import java.util.stream.IntStream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;

/** A support vector machine with a Gaussian kernel, one against one, fitted by libsvm (Chang and Lin 2011). */
public final class KernelSvm implements Classifier {
    private static final int CACHE_MEGABYTES = 32;

    static {
        svm.svm_set_print_string_function(chatter -> {});
    }

    private final svm_model model;

    private KernelSvm(svm_model model) {
        this.model = model;
    }

    /** The kernel is exp(−gamma × mean squared difference of the features), so 1 suits standardised features. */
    public static Learner learner(double cost, double gamma) {
        return (rows, labels) -> new KernelSvm(
                svm.svm_train(problem(rows, labels), settings(cost, gamma / rows[0].length, Labels.weights(labels))));
    }

    @Override
    public double[] scores(double[] row) {
        double[] margins = new double[OneAgainstOne.pairs(model.nr_class)];
        svm.svm_predict_values(model, nodes(row), margins);
        Arrays.setAll(margins, pair -> -margins[pair]); // libsvm's positive side is the pair's first class
        return OneAgainstOne.scores(margins, model.nr_class);
    }

    /** libsvm numbers classes as it meets them, so the rows go in sorted by label. */
    private static svm_problem problem(double[][] rows, int[] labels) {
        int[] order = IntStream.range(0, Labels.sizes(labels).length)
                .flatMap(label -> IntStream.range(0, rows.length).filter(row -> labels[row] == label))
                .toArray();
        svm_problem problem = new svm_problem();
        problem.l = rows.length;
        problem.x = Arrays.stream(order).mapToObj(row -> nodes(rows[row])).toArray(svm_node[][]::new);
        problem.y = Arrays.stream(order).mapToDouble(row -> labels[row]).toArray();
        return problem;
    }

    private static svm_parameter settings(double cost, double gamma, double[] classWeights) {
        svm_parameter settings = new svm_parameter();
        settings.svm_type = svm_parameter.C_SVC;
        settings.kernel_type = svm_parameter.RBF;
        settings.C = cost;
        settings.gamma = gamma;
        settings.eps = 1e-3;
        settings.cache_size = CACHE_MEGABYTES;
        settings.nr_weight = classWeights.length;
        settings.weight = classWeights;
        settings.weight_label = IntStream.range(0, classWeights.length).toArray();
        return settings;
    }

    private static svm_node[] nodes(double[] row) {
        svm_node[] nodes = new svm_node[row.length];
        for (int i = 0; i < row.length; i++) {
            nodes[i] = new svm_node();
            nodes[i].index = i + 1;
            nodes[i].value = row[i];
        }
        return nodes;
    }
}
