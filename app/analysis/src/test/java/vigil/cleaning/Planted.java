package vigil.cleaning;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Position;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.fixtures.Shared;
import vigil.fixtures.Signals;
import vigil.formats.RecordingFiles;

/** Real recordings, and faults and rhythms to plant in them. Each method returns a changed copy. */
final class Planted {
    /** Falls from the forehead as a blink does. */
    static final Map<String, Double> EYES =
            Map.of("Fp1", 1.0, "Fp2", 1.0, "F7", 0.4, "F8", 0.4, "F3", 0.35, "F4", 0.35, "Fz", 0.3, "Cz", 0.1);

    static final Map<String, Double> FRONTAL =
            Map.of("Fp1", 0.9, "Fp2", 0.9, "F7", 0.6, "F8", 0.6, "F3", 0.9, "F4", 0.9, "Fz", 1.0, "Cz", 0.4);
    static final Map<String, Double> TEMPLES =
            Map.of("F7", 1.0, "F8", -1.0, "Fp1", 0.4, "Fp2", -0.4, "T7", 0.3, "T8", -0.3);

    static final List<String> EIGHT_SITES = List.of("Fp1", "Fp2", "C3", "C4", "P7", "P8", "O1", "O2");

    private Planted() {}

    static Cleaned clean(Recording recording) {
        return Cleaner.clean(recording, CleaningSettings.STANDARD);
    }

    static Recording read(String relative) {
        return open("data/" + relative);
    }

    /** One of the cases that were planted beforehand. */
    static Recording brainCase(String name) {
        return open("cases/brain/" + name + ".edf");
    }

    private static Recording open(String relative) {
        try (RecordingSource source = RecordingFiles.open(Shared.path(relative))) {
            return source.readAll();
        }
    }

    static Recording scale(Recording recording, String label, double factor) {
        float[] row = new float[recording.samples()];
        Rows.addScaled(row, (float) factor, recording.channel(label), 0, row.length);
        return replace(recording, label, row);
    }

    static Recording replace(Recording recording, String label, float[] row) {
        float[][] rows = recording.data().clone();
        rows[recording.info().indexOf(label)] = row;
        return recording.withData(rows);
    }

    static Recording add(Recording recording, Map<String, Double> field, double[] course) {
        Recording changed = recording;
        for (Map.Entry<String, Double> site : field.entrySet()) {
            float[] row = recording.channel(site.getKey()).clone();
            for (int i = 0; i < row.length; i++) {
                row[i] += (float) (site.getValue() * course[i]);
            }
            changed = replace(changed, site.getKey(), row);
        }
        return changed;
    }

    static Recording add(Recording recording, ToDoubleFunction<Position> field, double[] course) {
        Recording changed = recording;
        for (String label : Sites.TEN_TWENTY) {
            changed = add(
                    changed,
                    Map.of(label, field.applyAsDouble(Sites.position(label).orElseThrow())),
                    course);
        }
        return changed;
    }

    /** Hann-shaped, one in each interval, moved at random by up to that share of it. */
    static double[] pulses(Recording like, double microvolts, double widthSeconds, double everySeconds, double jitter) {
        double[] course = new double[like.samples()];
        Random random = new Random(1);
        int width = (int) (widthSeconds * like.rateHz());
        for (double at = 0; at + everySeconds < like.info().seconds(); at += everySeconds) {
            int start = (int) ((at + jitter * everySeconds * random.nextDouble()) * like.rateHz());
            for (int i = 0; i < width; i++) {
                course[start + i] += microvolts * Math.pow(Math.sin(Math.PI * i / width), 2);
            }
        }
        return course;
    }

    /** 50 in three minutes. */
    static double[] blinks(Recording like) {
        return pulses(like, 160, 0.35, 3.6, 0.8);
    }

    /** Noise within a band, at that RMS. */
    static double[] band(Recording like, double lowHz, double highHz, double microvolts) {
        double[] noise = Butterworth.bandPass(4, lowHz, highHz, like.rateHz())
                .mirrored(1000)
                .apply(Signals.noise(2, like.samples()));
        double rms = Math.sqrt(Arrays.stream(noise).map(x -> x * x).average().orElseThrow());
        return Arrays.stream(noise).map(x -> x * microvolts / rms).toArray();
    }
}
