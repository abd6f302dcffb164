package vigil.clinical.scale;

import java.util.List;
import java.util.Locale;

/** The six subscales, in the order in which scores are written. The labels are reminders, not the scale's manual. */
public enum Subscale {
    AUDITORY("None", "Startles", "Finds sound", "Obeys often", "Obeys always"),
    VISUAL("None", "Blinks", "Fixates", "Tracks", "Reaches", "Knows objects"),
    MOTOR("None", "Postures", "Withdraws", "Finds pain", "Handles objects", "Habitual moves", "Uses objects"),
    OROMOTOR("None", "Reflexes", "Makes sounds", "Says words"),
    COMMUNICATION("None", "Tries answers", "Answers right"),
    AROUSAL("None", "Wakes prompted", "Wakes alone", "Attentive");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> labels;

    Subscale(String... labels) {
        this.labels = List.of(labels);
    }

    /** The name in options, columns and JSON, such as {@code auditory}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return this == OROMOTOR ? "Oromotor/verbal" : name().charAt(0) + key().substring(1);
    }

    /** Scores run from 0 to this. */
    public int highest() {
        return labels.size() - 1;
    }

    public String label(int score) {
        return labels.get(score);
    }

    /**
     * The state that this score shows by itself. Authors differ on visual 5; Vigil counts it as MCS-, as the code of
     * Claassen's group does.
     */
    public Diagnosis shows(int score) {
        return switch (this) {
            case AUDITORY -> score >= 3 ? Diagnosis.MCS_PLUS : Diagnosis.COMA;
            case VISUAL -> score >= 2 ? Diagnosis.MCS_MINUS : Diagnosis.COMA;
            case MOTOR -> score == 6 ? Diagnosis.EMCS : score >= 3 ? Diagnosis.MCS_MINUS : Diagnosis.COMA;
            case OROMOTOR -> score == 3 ? Diagnosis.MCS_PLUS : Diagnosis.COMA;
            case COMMUNICATION -> score == 2 ? Diagnosis.EMCS : score == 1 ? Diagnosis.MCS_PLUS : Diagnosis.COMA;
            case AROUSAL -> score > 0 ? Diagnosis.UWS : Diagnosis.COMA;
        };
    }
}
