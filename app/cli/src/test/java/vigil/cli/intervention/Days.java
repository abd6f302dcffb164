package vigil.cli.intervention;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import vigil.drivers.scalp.Brain;
import vigil.drivers.scalp.SimulatedScalp;
import vigil.dsp.Progress;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;
import vigil.formats.edf.EdfWriter;
import vigil.formats.io.AtomicFile;

/** Recordings of one simulated patient, and a way into the JSON that they give. */
final class Days {
    /** Slow, with no rhythm of its own. */
    static final Brain PATIENT = Brain.AWAKE.withAlpha(10, 0).withBackground(11, 8);

    static final Brain WITH_ALPHA = PATIENT.withPlanted(new Brain.Rhythm(9.5, 8, "Oz"));
    /** Larger, as the background is at 6 Hz. */
    static final Brain WITH_THETA = PATIENT.withPlanted(new Brain.Rhythm(6, 10, "Fz"));

    private Days() {}

    static Recording recording(Brain brain, double seconds, long seed) {
        return SimulatedScalp.record(brain, Sites.TEN_TWENTY, 250, seconds, List.of(), seed);
    }

    static Path write(Path file, Recording recording) {
        try {
            AtomicFile.write(file, out -> EdfWriter.BDF.write(recording, "", out, Progress.NONE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    /** Follows keys such as {@code within.auc}. */
    static Object at(Map<?, ?> json, String path) {
        Object value = json;
        for (String key : path.split("\\.")) {
            value = ((Map<?, ?>) value).get(key);
        }
        return value;
    }

    static double number(Map<?, ?> json, String path) {
        return ((Number) at(json, path)).doubleValue();
    }
}
