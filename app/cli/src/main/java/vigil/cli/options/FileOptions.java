package vigil.cli.options;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vigil.dsp.UnusableInputException;
import vigil.formats.reading.ReadOptions;
import vigil.formats.text.TextFiles;

/** The options of every command that reads recording files. */
public final class FileOptions {
    private static final long MOST_MONTAGE_BYTES = 1 << 20;

    @Option(names = "--rate", paramLabel = "HZ", description = "Sampling rate, for a file that does not give it.")
    private @Nullable Double rateHz;

    @Option(names = "--unit", paramLabel = "UNIT", description = "Unit of the EEG in the file: V, mV, uV or nV.")
    private @Nullable String unit;

    @Option(
            names = "--montage",
            paramLabel = "NAMES",
            description = "Names for the EEG channels: in order (Fp1,Fp2,...), as pairs (Ch1=Fp1,Ch8=ECG), 'openbci',"
                    + " or a file that lists them. The name '-' sets a channel apart.")
    private @Nullable String montage;

    public ReadOptions value() {
        return new ReadOptions(rateHz, unit, montage == null ? List.of() : names(montage));
    }

    private static List<String> names(String montage) {
        try {
            Path file = Path.of(montage);
            boolean listed = Files.isRegularFile(file) && Files.size(file) <= MOST_MONTAGE_BYTES;
            String text = listed ? TextFiles.decode(Files.readAllBytes(file)).strip() : montage.strip();
            if (text.isEmpty()) {
                throw new UnusableInputException("--montage names no channel. List the names, as in Fp1,Fp2.");
            }
            String separator = text.matches("(?s).*[,;=\\t\\r\\n].*") ? "[,;\\t\\r\\n]+" : " +";
            return Stream.of(text.split(separator, -1))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
