package vigil.api;

import java.nio.file.Path;
import java.util.List;

/** What an export wrote. */
public final class ExportResult {
    private final Path file;
    private final List<String> warnings;

    ExportResult(Path file, List<String> warnings) {
        this.file = file;
        this.warnings = List.copyOf(warnings);
    }

    /** The file that holds the samples. For BIDS it lies inside the data set's folder. */
    public Path file() {
        return file;
    }

    /** What the format could not hold exactly, and what the reader or the cleaning doubts. */
    public List<String> warnings() {
        return warnings;
    }
}
