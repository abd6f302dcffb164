package vigil.formats.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;

/**
 * What the user knows and the file may not say.
 *
 * @param unit of the EEG channels, such as {@code mV}
 * @param montage new names: one for each EEG channel in order, or pairs such as {@code Ch1=Fp1}; empty for none
 */
public record ReadOptions(@Nullable Double rateHz, @Nullable String unit, List<String> montage) {
    public static final ReadOptions NONE = new ReadOptions(null, null, List.of());

    public ReadOptions {
        if (rateHz != null && !Limits.allowsRate(rateHz)) {
            throw new UnusableInputException("--rate must be " + Limits.RATES + ", not " + rateHz + ".");
        }
        montage = List.copyOf(montage);
    }
}
