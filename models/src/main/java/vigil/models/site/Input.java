package vigil.models.site;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import vigil.dsp.NumberText;
import vigil.dsp.UnusableInputException;
import vigil.models.card.Fields;
import vigil.stats.Sample;

/** One marker that a model takes, with the range that it saw in training. */
record Input(String marker, double low, double high) {
    static Input of(String marker, double[] values) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        return new Input(marker, Sample.quantile(known, 0), Sample.quantile(known, 1));
    }

    static Input read(Fields card) {
        Input input = new Input(card.text("marker"), card.number("low"), card.number("high"));
        if (!(input.reach() > 0 && Double.isFinite(input.reach() + input.centre()))) {
            throw new UnusableInputException(
                    "The card gives " + input.marker + " no usable range. Train the model again.");
        }
        return input;
    }

    Map<String, Object> json() {
        return new TreeMap<>(Map.of("marker", marker, "low", low, "high", high));
    }

    double centre() {
        return (low + high) / 2;
    }

    /** How far from the centre a value may lie: up to half the training range beyond either end. */
    double reach() {
        return high - low;
    }

    /** As the network takes it: from −1 to 1 within reach. */
    double scaled(double value) {
        return (value - centre()) / reach();
    }

    String range() {
        return brief(low) + " to " + brief(high);
    }

    static String brief(double value) {
        return NumberText.significant(value, 3);
    }
}
