package vigil.models.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import vigil.dsp.UnusableInputException;
import vigil.dsp.math.Rows;
import vigil.models.classify.Classifier;
import vigil.models.classify.LinearFunction;
import vigil.models.classify.LinearSvm;
import vigil.models.classify.OneAgainstOne;
import vigil.models.classify.Standardiser;
import vigil.models.nn.Shape;
import vigil.models.quant.Node;
import vigil.models.quant.Operators;
import vigil.models.quant.Quantiser;
import vigil.tflite.Interpreter;

/**
 * A linear SVM as one int8 dense layer, with an output for each pair of classes.
 *
 * @param offset half a step of the output, added in the network and taken off after it. Without it every small margin
 *     would round to zero and lose its sign, which is the decision.
 * @param agreement the share of the training rows on which it decides as the float model does
 */
record Export(byte[] tflite, double offset, double agreement) {
    static final double LEAST_AGREEMENT = 0.98;
    private static final int OUTPUT_STEPS = 255;
    private static final int MOST_GRIDS = 20;
    private static final double WIDER = 0.013;

    /** A row that lies on the boundary may round either way, so a few slightly different input grids are tried. */
    static Export of(double[][] rows, int[] labels, double cost, List<Input> inputs) {
        Standardiser scaling = Standardiser.fit(rows);
        double[][] standardised = scaling.apply(rows);
        LinearSvm svm = LinearSvm.fit(standardised, labels, cost);
        List<LinearFunction> boundaries =
                svm.boundaries().stream().map(b -> rescaled(b, scaling, inputs)).toList();
        double[][] scaled =
                Arrays.stream(rows).map(row -> scaled(row, scaling, inputs)).toArray(double[][]::new);
        int[] decisions = Arrays.stream(standardised).mapToInt(svm::predict).toArray();
        return IntStream.range(0, MOST_GRIDS)
                .mapToObj(grid ->
                        quantise(boundaries, scaled, 1 + WIDER * grid).checked(scaled, decisions, svm.classes()))
                .filter(export -> export.agreement >= LEAST_AGREEMENT)
                .findFirst()
                .orElseThrow(() ->
                        new UnusableInputException("In 8 bits this classifier would decide differently on too many"
                                + " rows, which lie right on its boundary. Choose other markers."));
    }

    /** The class scores for a network's outputs. */
    static double[] scores(float[] outputs, double offset, int classes) {
        double[] margins = new double[outputs.length];
        Arrays.setAll(margins, pair -> outputs[pair] - offset);
        return OneAgainstOne.scores(margins, classes);
    }

    private Export checked(double[][] scaled, int[] decisions, int classes) {
        try (Interpreter interpreter = Interpreter.open(tflite)) {
            long same = IntStream.range(0, scaled.length)
                    .filter(row -> Classifier.winner(scores(interpreter.run(Rows.floats(scaled[row])), offset, classes))
                            == decisions[row])
                    .count();
            return new Export(tflite, offset, (double) same / scaled.length);
        }
    }

    private static Export quantise(List<LinearFunction> boundaries, double[][] scaled, double inputRange) {
        List<double[]> extremes = extremes(boundaries, scaled, inputRange);
        DoubleSummaryStatistics margins = DoubleStream.concat(
                        DoubleStream.of(0),
                        extremes.stream()
                                .flatMapToDouble(row -> boundaries.stream().mapToDouble(b -> b.value(row))))
                .summaryStatistics();
        double offset = (margins.getMax() - margins.getMin()) / OUTPUT_STEPS / 2;
        Node layer = Operators.dense(
                new Shape(1, scaled[0].length).asInput(),
                Rows.floats(boundaries.stream()
                        .flatMapToDouble(b -> Arrays.stream(b.weights()))
                        .toArray()),
                Rows.floats(
                        boundaries.stream().mapToDouble(b -> b.bias() + offset).toArray()));
        return new Export(
                Quantiser.toInt8(layer, extremes.stream().map(Rows::floats).toList()), offset, Double.NaN);
    }

    /** Inputs that span the training margins and the whole input range. */
    private static List<double[]> extremes(List<LinearFunction> boundaries, double[][] scaled, double inputRange) {
        List<double[]> extremes = new ArrayList<>();
        for (LinearFunction boundary : boundaries) {
            Comparator<double[]> byMargin = Comparator.comparingDouble(boundary::value);
            extremes.add(Collections.min(Arrays.asList(scaled), byMargin));
            extremes.add(Collections.max(Arrays.asList(scaled), byMargin));
        }
        for (double end : new double[] {-inputRange, inputRange}) {
            double[] row = new double[scaled[0].length];
            row[0] = end;
            extremes.add(row);
        }
        return extremes;
    }

    /** The same boundary for inputs that are scaled by their range instead of their deviation. */
    private static LinearFunction rescaled(LinearFunction boundary, Standardiser scaling, List<Input> inputs) {
        double[] weights = new double[inputs.size()];
        Arrays.setAll(weights, i -> boundary.weights()[i] * inputs.get(i).reach() / scaling.deviations()[i]);
        return new LinearFunction(
                weights,
                boundary.value(
                        scaling.apply(inputs.stream().mapToDouble(Input::centre).toArray())));
    }

    private static double[] scaled(double[] row, Standardiser scaling, List<Input> inputs) {
        double[] scaled = new double[row.length];
        Arrays.setAll(scaled, i -> inputs.get(i).scaled(Double.isNaN(row[i]) ? scaling.means()[i] : row[i]));
        return scaled;
    }
}
