package vigil.models.intervention.study;

import static vigil.models.sinc.SincShallowNet.EPOCH_SAMPLES;

import java.util.List;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;
import vigil.models.sinc.SincShallowNet;

/** Cuts the network's inputs out of a signal at its rate. */
public final class Epochs {
    public static final double SECONDS = EPOCH_SAMPLES / SincShallowNet.RATE_HZ;
    /** 30 s, as for every marker. */
    public static final int FEWEST = 15;

    private Epochs() {}

    /** Each channel loses its mean: an electrode's offset would name the recording, and swamp the zero padding. */
    public static List<float[]> cut(Recording signal, List<Span> spans) {
        return spans.stream().map(span -> cut(signal.data(), span.from())).toList();
    }

    private static float[] cut(float[][] rows, int from) {
        float[] epoch = new float[rows.length * EPOCH_SAMPLES];
        for (int channel = 0; channel < rows.length; channel++) {
            double mean = Rows.mean(rows[channel], from, from + EPOCH_SAMPLES);
            for (int t = 0; t < EPOCH_SAMPLES; t++) {
                epoch[channel * EPOCH_SAMPLES + t] = (float) (rows[channel][from + t] - mean);
            }
        }
        return epoch;
    }
}
