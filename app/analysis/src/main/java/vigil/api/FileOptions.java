package vigil.api;

import java.util.List;
import vigil.formats.reading.ReadOptions;

/** What you know about a file, and the file may not say. */
public final class FileOptions {
    private final ReadOptions options;

    private FileOptions(ReadOptions options) {
        this.options = options;
    }

    /** Takes the file at its word. */
    public static FileOptions standard() {
        return new FileOptions(ReadOptions.NONE);
    }

    /** For a file that does not give its sampling rate, as {@code --rate}. */
    public FileOptions withRateHz(double rateHz) {
        return new FileOptions(VigilException.from(() -> new ReadOptions(rateHz, options.unit(), options.montage())));
    }

    /** The unit of the EEG in the file, as {@code --unit}: {@code V}, {@code mV}, {@code uV} or {@code nV}. */
    public FileOptions withUnit(String unit) {
        return new FileOptions(new ReadOptions(options.rateHz(), unit, options.montage()));
    }

    /** Names for the EEG channels, as {@code --montage}: one for each in order, or pairs such as {@code Ch1=Fp1}. */
    public FileOptions withMontage(String... names) {
        return new FileOptions(new ReadOptions(options.rateHz(), options.unit(), List.of(names)));
    }

    ReadOptions value() {
        return options;
    }
}
