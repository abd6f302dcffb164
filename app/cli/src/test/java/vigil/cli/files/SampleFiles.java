package vigil.cli.files;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.dsp.Progress;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.fixtures.Signals;
import vigil.formats.edf.EdfWriter;
import vigil.formats.io.AtomicFile;

/** Recording files for tests of the commands. */
public final class SampleFiles {
    private SampleFiles() {}

    /** A BDF of noise and alpha that all 19 channels share, over a large offset, with an event at one second. */
    public static Path bdf(Path file, int seconds, long seed, @Nullable LocalDateTime start) throws IOException {
        int samples = 128 * seconds;
        double[] shared = Signals.noise(seed, samples);
        float[][] data = new float[Sites.TEN_TWENTY.size()][];
        for (int channel = 0; channel < data.length; channel++) {
            double[] own = Signals.noise(100 * seed + channel + 1000, samples);
            Arrays.setAll(own, i -> 500 + 2 * own[i] + 10 * shared[i]);
            data[channel] = Signals.sum(own, Signals.sine(15, 10, 128, samples));
        }
        Recording plain = Recording.ofEeg(Sites.TEN_TWENTY, 128, data, new Origin(true, null, null, start));
        Recording marked = new Recording(plain.info().withEvents(List.of(Event.at(1, "touch"))), data);
        AtomicFile.write(file, out -> EdfWriter.BDF.write(marked, "", out, Progress.NONE));
        return file;
    }
}
