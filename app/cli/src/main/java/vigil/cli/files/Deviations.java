package vigil.cli.files;

import vigil.dsp.Progress;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.formats.reading.Blocks;

/** Each channel's standard deviation (over n, gaps left out), in one pass and bounded memory. */
final class Deviations {
    private Deviations() {}

    static double[] of(RecordingSource source, Progress progress) {
        int channels = source.info().channels().size();
        // Sums are taken around the first value, so that a large offset costs no precision.
        float[] centres = new float[channels];
        double[][] sums = new double[channels][2];
        long count = 0;
        for (Span block : Blocks.ofSignal(source.info())) {
            float[][] data = source.read(block).data();
            for (int channel = 0; channel < channels; channel++) {
                centres[channel] = count == 0 ? data[channel][0] : centres[channel];
                add(data[channel], centres[channel], sums[channel]);
            }
            count += block.length();
            progress.update(block.end(), source.info().samples());
        }
        double[] deviations = new double[channels];
        for (int channel = 0; channel < channels; channel++) {
            double mean = sums[channel][0] / count;
            deviations[channel] = Math.sqrt(Math.max(0, sums[channel][1] / count - mean * mean));
        }
        return deviations;
    }

    /** Two values a step, so that each addition need not wait for the last. */
    private static void add(float[] values, double centre, double[] sums) {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i + 1 < values.length; i += 2) {
            double first = values[i] - centre;
            double second = values[i + 1] - centre;
            sum += first + second;
            squares += first * first + second * second;
        }
        double odd = values.length % 2 == 0 ? 0 : values[values.length - 1] - centre;
        sums[0] += sum + odd;
        sums[1] += squares + odd * odd;
    }
}
