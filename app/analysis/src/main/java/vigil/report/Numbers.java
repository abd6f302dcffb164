package vigil.report;

import vigil.dsp.NumberText;
import vigil.dsp.markers.MarkerValue;
import vigil.stats.Interval;

/** {@link NumberText} as reports print it, with a true minus sign. What is not finite becomes a dash, never a zero. */
public final class Numbers {
    public static final String MISSING = "–";

    private Numbers() {}

    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? typeset(NumberText.fixed(value, decimals)) : MISSING;
    }

    /** Such as {@code 0.10 to 0.71}. */
    public static String range(double low, double high, int decimals) {
        return fixed(low, decimals) + " to " + fixed(high, decimals);
    }

    public static String range(Interval interval) {
        return range(interval.low(), interval.high(), 2);
    }

    /** Three significant digits; whole digits are never rounded away. */
    public static String brief(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 100) {
            return fixed(value, 0);
        }
        boolean tiny = value != 0 && Math.abs(value) < 1e-4;
        return typeset(tiny ? NumberText.format("%.2e", value) : NumberText.significant(value, 3));
    }

    /** A word stays as it is. */
    public static String brief(MarkerValue value) {
        return value instanceof MarkerValue.Numeric number
                ? brief(number.value())
                : value.plain().toString();
    }

    /** A share of 0.42 is {@code 42%}. */
    public static String percent(double share) {
        return Double.isFinite(share) ? fixed(100 * share, 0) + "%" : MISSING;
    }

    /** {@code 0.032}, or {@code < 0.001}. */
    public static String pValue(double p) {
        return p < 0.001 ? "< 0.001" : fixed(p, 3);
    }

    /** {@code p = 0.032}, or {@code p < 0.001}. */
    public static String namedPValue(double p) {
        String number = pValue(p);
        return (number.startsWith("<") ? "p " : "p = ") + number;
    }

    /** {@code 45 s}, {@code 3 min 2 s} or {@code 2 h 5 min}. */
    public static String duration(double seconds) {
        if (!Double.isFinite(seconds)) {
            return MISSING;
        }
        long whole = Math.round(seconds);
        if (whole < 60) {
            return (seconds < 10 ? brief(seconds) : Long.toString(whole)) + " s";
        }
        if (whole < 3600) {
            return whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + whole % 60 + " s");
        }
        return whole / 3600 + " h" + (whole / 60 % 60 == 0 ? "" : " " + whole / 60 % 60 + " min");
    }

    /** A place in a recording: {@code 3:02} or {@code 1:03:02}. */
    public static String clock(double seconds) {
        long whole = (long) Math.max(0, seconds);
        return whole < 3600
                ? NumberText.format("%d:%02d", whole / 60, whole % 60)
                : NumberText.format("%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }

    /** {@code 1 channel}, {@code 19 channels}. */
    public static String count(long count, String noun) {
        return NumberText.count(count, noun);
    }

    private static String typeset(String number) {
        return number.replace('-', '−');
    }
}
