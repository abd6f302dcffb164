package vigil.formats.reading;

import java.util.List;

/**
 * A kind of recording file. A new one is a class that implements {@link Format} to read, {@code WritableFormat} to
 * write, or both, and a line in {@code Formats}.
 */
public interface FileFormat {
    /** What users call it and its variants, such as {@code BDF} and {@code EDF}. */
    List<String> names();
}
