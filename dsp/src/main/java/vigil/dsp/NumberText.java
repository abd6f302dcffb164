package vigil.dsp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * Numbers as text, the same in every locale: ASCII digits, a decimal point and no exponent. All but {@link #format}
 * need a finite number.
 */
public final class NumberText {
    private NumberText() {}

    /** With every digit and no trailing zeros: {@code 250}, {@code 0.125}. */
    public static String plain(double value) {
        return plain(BigDecimal.valueOf(value));
    }

    public static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    /** At most so many significant digits. Halves round away from zero. */
    public static String significant(double value, int digits) {
        return plain(BigDecimal.valueOf(value).round(new MathContext(digits)));
    }

    /** At most so many decimals. Halves round to even, so that the times in a file do not drift. */
    public static String rounded(double value, int decimals) {
        return plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN));
    }

    /** Exactly so many decimals. Halves round away from zero, and zero has no sign. */
    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** {@code 1 channel}, {@code 19 channels}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A sentence with numbers in it, by the patterns of {@link String#format}. */
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
