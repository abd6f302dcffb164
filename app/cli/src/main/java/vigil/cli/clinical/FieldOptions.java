package vigil.cli.clinical;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vigil.clinical.fields.Fields;
import vigil.dsp.UnusableInputException;
import vigil.formats.text.Row;

/** A patient's fields as options. */
final class FieldOptions {
    @Option(names = "--age", paramLabel = "YEARS", description = "Age in years.")
    private @Nullable String age;

    @Option(names = "--sex", paramLabel = "SEX", description = "female, male, other or unknown; F and M will do.")
    private @Nullable String sex;

    @Option(
            names = {"--aetiology", "--etiology"},
            paramLabel = "TEXT",
            description = "The cause, such as traumatic or anoxic.")
    private @Nullable String aetiology;

    @Option(
            names = "--injury-date",
            paramLabel = "DATE",
            description = "The day of the injury, from which each recording's days since then follow.")
    private @Nullable String injuryDate;

    @Option(
            names = "--days-since-injury",
            paramLabel = "N",
            description = "Time since the injury, where its date is not kept.")
    private @Nullable String days;

    @Option(names = "--months-since-injury", paramLabel = "N", description = "The same in months.")
    private @Nullable String months;

    @Option(names = "--outcome", paramLabel = "TEXT", description = "The outcome, in the study's own terms.")
    private @Nullable String outcome;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Any other field. May be repeated.")
    private Map<String, String> others = new LinkedHashMap<>();

    /** Checked, and by their stored names. */
    Map<String, String> values() {
        Map<String, String> values = new TreeMap<>(Fields.ORDER);
        put(values, Fields.AGE, age);
        put(values, Fields.SEX, sex);
        put(values, Fields.AETIOLOGY, aetiology);
        put(values, Fields.INJURY_DATE, injuryDate);
        put(values, Fields.DAYS_SINCE_INJURY, days);
        put(values, Fields.MONTHS_SINCE_INJURY, months);
        put(values, Fields.OUTCOME, outcome);
        others.forEach((name, value) -> put(values, Fields.name(name), value));
        return values;
    }

    private static void put(Map<String, String> values, String name, @Nullable String text) {
        if (text != null && !Row.isMissing(text.strip()) && values.put(name, Fields.value(name, text)) != null) {
            throw new UnusableInputException(name + " is given twice.");
        }
    }
}
