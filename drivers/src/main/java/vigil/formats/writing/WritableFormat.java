package vigil.formats.writing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import vigil.dsp.Progress;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.reading.FileFormat;

/** A format that can be written. Whether a file may be replaced is settled before it is asked to write. */
public interface WritableFormat extends FileFormat {
    /** What {@code export --format} takes, in lower case. A path with such an ending chooses it too. */
    default List<String> choices() {
        return names().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }

    /** The file that will hold the samples. A format that writes a folder refuses an unfit one here. */
    default Path dataFile(Export export) throws IOException {
        return export.out();
    }

    /** Writes each file through {@code AtomicFile}, and returns what was lost on the way, as warnings. */
    List<String> write(RecordingSource source, Export export, Progress progress) throws IOException;
}
