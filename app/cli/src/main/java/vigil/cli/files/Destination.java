package vigil.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vigil.analysis.Source;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.bids.BidsName;
import vigil.formats.bids.BidsWriter;
import vigil.formats.edf.EdfWriter;
import vigil.formats.io.AtomicFile;
import vigil.formats.reading.Companions;
import vigil.formats.table.TableWriter;

/** Where and how an export is written. */
final class Destination {
    private static final String CLEANED =
            "Vigil's standard cleaning: high-pass, mains notch, removal of artefact components, and interpolation of bad channels.";

    enum Format {
        BDF,
        EDF,
        CSV,
        BIDS
    }

    @Option(
            names = "--format",
            paramLabel = "bdf|edf|csv|bids",
            description = "The format (default: by the extension of --out).")
    private @Nullable Format format;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description = "The file, or for BIDS the data set's folder, new or existing.")
    private Path out;

    @Option(
            names = {"--force", "--overwrite"},
            description = "Replace the file if it exists.")
    private boolean replace;

    @Option(
            names = "--subject",
            paramLabel = "CODE",
            description = "The study code to write (default: the stored one; for BIDS from a file, 01).")
    private @Nullable String subject;

    @Option(
            names = "--session",
            paramLabel = "NAME",
            description = "The BIDS session (default: a stored recording's id).")
    private @Nullable String session;

    @Option(names = "--task", paramLabel = "NAME", description = "The BIDS task (default: rest).")
    private String task = "rest";

    /** Refuses before any work is done. */
    void check(Source source, Path sourcePath, Path dataFolder) throws IOException {
        if (format() == Format.BIDS && !bids(source).hasRoom()) {
            throw new UnusableInputException(out + " is neither a BIDS data set nor an empty folder. Name a new one.");
        }
        Path file = file(source);
        if (!Files.exists(file)) {
            return;
        } else if (Files.isDirectory(file)) {
            throw new UnusableInputException(file + " is a folder. Name a file to write.");
        }
        for (Path precious : List.of(sourcePath, dataFolder.resolve("vigil.db"))) {
            if (Files.exists(precious) && Files.isSameFile(precious, file)) {
                throw new UnusableInputException(
                        file + " holds the original, which an export never replaces. Name another file.");
            }
        }
        if (!replace) {
            throw new UnusableInputException(file + " exists. Replace it with --force, or name another "
                    + (format() == Format.BIDS ? "--subject, --session or --task." : "file."));
        }
    }

    /** The file that holds the samples. */
    Path file(Source source) {
        return format() == Format.BIDS ? bids(source).dataFile() : out;
    }

    /** Returns warnings. */
    List<String> write(Source source, RecordingSource signal, boolean cleaned, Progress progress) throws IOException {
        if (signal.info().samples() == 0) {
            throw new UnusableInputException(
                    "Recording " + source.name() + " holds no samples, so there is nothing to export.");
        }
        List<String> warnings = new ArrayList<>();
        switch (format()) {
            case BIDS -> warnings.addAll(bids(source).write(signal, cleaned ? CLEANED : "", progress));
            case CSV -> AtomicFile.write(out, bytes -> TableWriter.write(signal, bytes, progress));
            case BDF, EDF ->
                AtomicFile.write(
                        out,
                        bytes -> warnings.addAll(EdfWriter.valueOf(format().name())
                                .write(signal, subject(source, ""), bytes, progress)));
        }
        return warnings;
    }

    private Format format() {
        return format != null
                ? format
                : Stream.of(Format.values())
                        .filter(known -> known.name().equalsIgnoreCase(Companions.extension(out)))
                        .findFirst()
                        .orElseThrow(() -> new UnusableInputException(
                                "Say which format to write: --format bdf, edf, csv or bids."));
    }

    private BidsWriter bids(Source source) {
        String ownSession = source.stored() == null ? "" : source.stored().id();
        return new BidsWriter(
                out, new BidsName(subject(source, "01"), Objects.requireNonNullElse(session, ownSession), task));
    }

    private String subject(Source source, String ofAFile) {
        return Objects.requireNonNullElse(
                subject, source.stored() == null ? ofAFile : source.stored().patient());
    }
}
