package vigil.clinical.scale;

import java.util.Locale;

/** States of consciousness, from the lowest to the highest. */
public enum Diagnosis {
    COMA("coma", "coma"),
    UWS("UWS", "unresponsive wakefulness syndrome"),
    MCS_MINUS("MCS-", "minimally conscious state without signs of language"),
    MCS_PLUS("MCS+", "minimally conscious state with signs of language"),
    EMCS("EMCS", "emergence from the minimally conscious state");

    private final String code;
    private final String meaning;

    Diagnosis(String code, String meaning) {
        this.code = code;
        this.meaning = meaning;
    }

    /** As JSON and tables write it, such as {@code MCS-}. */
    public String code() {
        return code;
    }

    /** Whether clinicians use that name for this state, as they do {@code VS} or a plain {@code MCS}. */
    public boolean isCalled(String name) {
        String plain = name.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_]", "")
                .replaceAll("[−–]|-?minus", "-")
                .replaceAll("-?plus", "+");
        return plain.matches(
                switch (this) {
                    case COMA -> "coma";
                    case UWS -> "uws|vs|vs[-/]uws|uws[-/]vs|vegetative(state)?";
                    case MCS_MINUS -> "mcs-?";
                    case MCS_PLUS -> "mcs\\+?";
                    case EMCS -> "e-?mcs|emerge(d|nce)";
                });
    }

    public String meaning() {
        return meaning;
    }
}
