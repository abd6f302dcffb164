package vigil.formats.reading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import vigil.dsp.UnusableInputException;

/** One attempt to read one file: what the user asked for, and what had to be repaired on the way. */
public final class Reading {
    private static final int NAMES_SHOWN = 6;

    private final Path file;
    private final ReadOptions options;
    private final Set<String> warnings = new LinkedHashSet<>();

    public Reading(Path file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    public Path file() {
        return file;
    }

    public ReadOptions options() {
        return options;
    }

    /** The same sentence is kept once. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The cause continues the sentence "Cannot read FILE: ". */
    public UnusableInputException refusal(String cause) {
        return new UnusableInputException("Cannot read " + file + ": " + cause);
    }

    /** For formats with a header: the stated rate stands, and {@code --rate} serves where there is none. */
    public double rateHz(double statedHz) {
        Double given = options.rateHz();
        if (!(statedHz > 0) || Double.isInfinite(statedHz)) {
            if (given == null) {
                throw refusal("its header gives no usable sampling rate. If you know the rate, give it with --rate.");
            }
            return given;
        }
        Limits.checkRate(this, statedHz);
        // Division leaves crumbs such as 249.99999999999997.
        double rateHz = BigDecimal.valueOf(statedHz).round(new MathContext(12)).doubleValue();
        if (given != null && given != rateHz) {
            warn("The file states its rate, " + (float) rateHz + " Hz, so --rate was not used.");
        }
        return rateHz;
    }

    /** Lists names for a message, cut short when there are many. */
    public static String some(List<String> names) {
        return names.size() <= NAMES_SHOWN
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, NAMES_SHOWN - 1)) + " and " + (names.size() - NAMES_SHOWN + 1)
                        + " more";
    }
}
