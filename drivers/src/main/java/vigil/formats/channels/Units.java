package vigil.formats.channels;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Units as files spell them. */
public final class Units {
    private static final Pattern NOT_VOLTAGE = Pattern.compile(
            "%|[umk]?s|deg ?[cf]?|°[cf]?|[cfk]|bpm|boolean|bool|m?g|[mc]m ?h(g|2o)|[mk]?ohms?|hz|[fp]t|m?l(/.*)?|m/s.*|m?bar|k?pa");

    private Units() {}

    /** Empty unless the unit is a voltage. */
    public static OptionalDouble microvoltsPer(String unit) {
        return switch (plain(unit).replaceFirst("[ -]?volts?$", "v").replace(" ", "")) {
            case "uv", "microv", "mikrov", "muv", "mcv" -> OptionalDouble.of(1);
            case "mv", "milliv" -> OptionalDouble.of(1e3);
            case "v" -> OptionalDouble.of(1e6);
            case "nv", "nanov" -> OptionalDouble.of(1e-3);
            default -> OptionalDouble.empty();
        };
    }

    static boolean measuresSomethingElse(String unit) {
        return NOT_VOLTAGE.matcher(plain(unit)).matches();
    }

    /** Besides micro and mu, the sign arrives as Shift-JIS, DOS, Mac and twice-encoded UTF-8 bytes. */
    private static String plain(String unit) {
        return unit.replaceAll("Âµ|Î¼|ƒÊ|[µμΜæ]", "u")
                .replaceAll("[\\[\\]()]", "")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
