package vigil.models.intervention.study;

import static vigil.models.sinc.SincShallowNet.EPOCH_SAMPLES;

import java.util.List;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.Recording;

/** Finds a recording that was given twice, also under another name, in another format or cut short. */
final class Copies {
    /** Rounding and resampling leave far less than this share of the power; any other EEG leaves about twice it all. */
    private static final double MOST_DIFFERENCE = 1e-3;

    private Copies() {}

    /** The signals share their channels and rate. */
    static void refuse(List<Input> inputs, List<Recording> signals) {
        for (int second = 1; second < signals.size(); second++) {
            for (int first = 0; first < second; first++) {
                if (areSame(signals.get(first), signals.get(second))) {
                    throw new UnusableInputException(inputs.get(first).name() + " and "
                            + inputs.get(second).name()
                            + " hold the same recording. Give each recording once, either before or after.");
                }
            }
        }
    }

    private static boolean areSame(Recording a, Recording b) {
        int alike = 0;
        int unlike = 0;
        for (int from = 0; from + EPOCH_SAMPLES <= Math.min(a.samples(), b.samples()); from += EPOCH_SAMPLES) {
            double difference = 0;
            for (int channel = 0; channel < a.data().length; channel++) {
                difference = Math.max(difference, difference(a.data()[channel], b.data()[channel], from));
            }
            // A gap makes it NaN and silence makes it zero; neither counts.
            alike += difference > 0 && difference < MOST_DIFFERENCE ? 1 : 0;
            unlike += difference >= MOST_DIFFERENCE ? 1 : 0;
        }
        return alike > unlike;
    }

    /** Of the steps between samples, which carry no offset. Zero only if both are flat. */
    private static double difference(float[] a, float[] b, int from) {
        double power = 0;
        double apart = 0;
        for (int i = from + 1; i < from + EPOCH_SAMPLES; i++) {
            double stepA = a[i] - a[i - 1];
            double stepB = b[i] - b[i - 1];
            power += stepA * stepA + stepB * stepB;
            apart += (stepA - stepB) * (stepA - stepB);
        }
        return power == 0 ? 0 : Math.max(Double.MIN_NORMAL, 2 * apart / power);
    }
}
