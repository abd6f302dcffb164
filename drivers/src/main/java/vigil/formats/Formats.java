package vigil.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.bids.BidsFormat;
import vigil.formats.brainvision.BrainVisionFormat;
import vigil.formats.edf.EdfFormat;
import vigil.formats.eeglab.EeglabFormat;
import vigil.formats.io.FileBytes;
import vigil.formats.reading.FileFormat;
import vigil.formats.reading.Format;
import vigil.formats.reading.Reading;
import vigil.formats.reading.WrongFiles;
import vigil.formats.table.OpenBciFormat;
import vigil.formats.table.TableFormat;
import vigil.formats.writing.Export;
import vigil.formats.writing.WritableFormat;

/** The list of file formats, and the choice among them. */
record Formats(List<FileFormat> all) {
    /** The first that recognises a file reads it, so tables, which take any text, are the last to read. */
    static final Formats KNOWN = new Formats(List.of(
            new EdfFormat(),
            new BrainVisionFormat(),
            new EeglabFormat(),
            new OpenBciFormat(),
            new TableFormat(),
            new BidsFormat()));

    private static final int HEAD_BYTES = 4096;

    Stream<Format> readers() {
        return all.stream().filter(Format.class::isInstance).map(Format.class::cast);
    }

    Optional<Format> readerOfFolder(Path folder) {
        return readers().filter(format -> format.recognisesFolder(folder)).findFirst();
    }

    /** For a data or marker file that is read through a header beside it, that header. */
    Optional<Path> headerOf(Path file) {
        return readers().flatMap(format -> format.headerOf(file).stream()).findFirst();
    }

    RecordingSource open(Reading reading) {
        try {
            return readerOf(reading).open(reading);
        } catch (AccessDeniedException e) {
            throw reading.refusal("this user may not read " + e.getFile() + ". Check its owner and permissions.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> choices() {
        return writers().flatMap(format -> format.choices().stream()).toList();
    }

    /** The file that the export would fill, if it may. */
    Path target(Export export) throws IOException {
        Path file = writerOf(export).dataFile(export);
        if (!Files.exists(file)) {
            return file;
        } else if (Files.isDirectory(file)) {
            throw new UnusableInputException(file + " is a folder. Name a file to write.");
        }
        for (Path original : export.originals()) {
            if (Files.isRegularFile(file) && Files.exists(original) && isPartOf(original, file)) {
                throw new UnusableInputException(
                        file + " holds the original, which an export never replaces. Name another file.");
            }
        }
        if (!export.replace()) {
            throw new UnusableInputException(file + " exists. Replace it with --force, or name another "
                    + (file.equals(export.out()) ? "file." : "--subject, --session or --task."));
        }
        return file;
    }

    List<String> write(RecordingSource source, Export export, Progress progress) throws IOException {
        target(export);
        if (source.info().samples() == 0) {
            throw new UnusableInputException("The recording holds no samples, so there is nothing to export.");
        }
        return writerOf(export).write(source, export, progress);
    }

    private Format readerOf(Reading reading) throws IOException {
        Path file = reading.file();
        if (!Files.exists(file)) {
            throw new UnusableInputException("There is no file " + file + ". Check the path.");
        } else if (Files.isDirectory(file)) {
            return readerOfFolder(file).orElseThrow(() -> reading.refusal("it is a folder. Name a recording file."));
        } else if (!Files.isRegularFile(file)) {
            throw reading.refusal("it is a pipe or device. Name a recording file.");
        }
        byte[] head = FileBytes.head(file, HEAD_BYTES);
        Optional<Format> reader =
                readers().filter(format -> format.recognises(file, head)).findFirst();
        if (reader.isPresent()) {
            return reader.get();
        }
        WrongFiles.refuseKnown(reading, head);
        List<String> names =
                readers().flatMap(format -> format.names().stream()).toList();
        throw reading.refusal("it is not an EEG recording in a format that Vigil knows (" + either(names) + ").");
    }

    private Stream<WritableFormat> writers() {
        return all.stream().filter(WritableFormat.class::isInstance).map(WritableFormat.class::cast);
    }

    private WritableFormat writerOf(Export export) {
        String cause = export.format().isEmpty() ? "" : "Vigil does not write '" + export.format() + "'. ";
        return writers()
                .filter(format -> format.choices().contains(export.format()))
                .findFirst()
                .orElseThrow(() -> new UnusableInputException(
                        cause + "Say which format to write: --format " + either(choices()) + "."));
    }

    /** A recording may be a folder, or several files that share a header. */
    private boolean isPartOf(Path recording, Path file) throws IOException {
        Path real = file.toRealPath();
        return real.startsWith(recording.toRealPath())
                || Files.isSameFile(
                        headerOf(recording).orElse(recording), headerOf(real).orElse(real));
    }

    private static String either(List<String> names) {
        return String.join(", ", names).replaceFirst(", ([^,]*)$", " or $1");
    }
}
