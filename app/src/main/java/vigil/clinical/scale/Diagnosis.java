package vigil.clinical.scale;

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

    public String meaning() {
        return meaning;
    }
}
