package vigil.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.brainvision.BrainVisionFormat;
import vigil.formats.edf.EdfFormat;
import vigil.formats.eeglab.EeglabFormat;
import vigil.formats.reading.Format;
import vigil.formats.reading.ReadOptions;
import vigil.formats.reading.Reading;
import vigil.formats.reading.WrongFiles;
import vigil.formats.table.OpenBciFormat;
import vigil.formats.table.TableFormat;

/** Opens recording files of every supported format. */
public final class RecordingFiles {
    private static final int HEAD_BYTES = 4096;

    /** The first that recognises a file reads it. */
    private static final List<Format> FORMATS = List.of(
            new EdfFormat(), new BrainVisionFormat(), new EeglabFormat(), new OpenBciFormat(), new TableFormat());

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
        Reading reading = new Reading(file, options);
        try {
            byte[] head = head(reading);
            WrongFiles.refuseKnown(reading, head);
            return formatOf(file, head)
                    .orElseThrow(() -> reading.refusal(
                            "it is not an EEG recording in a format that Vigil knows (EDF, BDF, BrainVision,"
                                    + " EEGLAB, OpenBCI text, CSV or TSV)."))
                    .open(reading);
        } catch (AccessDeniedException e) {
            throw reading.refusal("this user may not read " + e.getFile() + ". Check its owner and permissions.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Optional<Format> formatOf(Path file, byte[] head) {
        for (Format format : FORMATS) {
            if (format.recognises(file, head)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** Whether this is a data or marker file that is read through a header beside it. */
    static boolean isCompanion(Path file) {
        return FORMATS.stream().anyMatch(format -> format.headerOf(file).isPresent());
    }

    private static byte[] head(Reading reading) throws IOException {
        Path file = reading.file();
        if (!Files.exists(file)) {
            throw new UnusableInputException("There is no file " + file + ". Check the path.");
        }
        if (!Files.isRegularFile(file)) {
            throw reading.refusal("it is " + (Files.isDirectory(file) ? "a folder" : "a pipe or device")
                    + ". Name a recording file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(HEAD_BYTES);
        }
    }
}
