package vigil.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.reading.ReadOptions;
import vigil.formats.reading.Reading;
import vigil.formats.writing.Export;

/** Opens and writes recordings in every supported format. */
public final class RecordingFiles {
    private RecordingFiles() {}

    public static RecordingSource open(Path file) {
        return open(file, ReadOptions.NONE);
    }

    /**
     * Reads the header and events; samples are read on demand. The result is a {@code CountSource} when the file holds
     * a converter's counts at one rate. Repairs are listed in its warnings.
     *
     * @throws UnusableInputException when the file cannot be read without guessing
     */
    public static RecordingSource open(Path file, ReadOptions options) {
        return Formats.KNOWN.open(new Reading(file, options));
    }

    /** The names that an {@link Export} takes as its format. */
    public static List<String> exportFormats() {
        return Formats.KNOWN.choices();
    }

    /** The file that will hold the samples. It refuses a place as {@link #export} does, before any work is done. */
    public static Path exportTarget(Export export) throws IOException {
        return Formats.KNOWN.target(export);
    }

    /**
     * Writes the recording, and returns what was lost on the way, as warnings.
     *
     * @throws UnusableInputException for an unknown format, an original, or an existing file that may not be replaced
     */
    public static List<String> export(RecordingSource source, Export export, Progress progress) throws IOException {
        return Formats.KNOWN.write(source, export, progress);
    }
}
