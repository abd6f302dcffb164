package vigil.clinical.fields;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import vigil.dsp.NumberText;
import vigil.dsp.UnusableInputException;

/** A patient's fields. A few are known and checked; any other is free, and is kept as written. */
public final class Fields {
    public static final String AGE = "age";
    public static final String SEX = "sex";
    public static final String AETIOLOGY = "aetiology";
    public static final String INJURY_DATE = "injury_date";
    public static final String DAYS_SINCE_INJURY = "days_since_injury";
    public static final String MONTHS_SINCE_INJURY = "months_since_injury";
    public static final String OUTCOME = "outcome";

    private static final String SINCE = "(since|post|from|after)_?(injury|onset|event)";
    private static final int OLDEST_YEARS = 125;
    private static final int LONGEST_NAME = 80;

    /** Each known field with the names that it goes by, in the order in which they are shown. */
    private static final List<Map.Entry<String, String>> KNOWN = List.of(
            Map.entry(AGE, "age(_in)?(_y|_yrs?|_years)?|alter|eta|edad"),
            Map.entry(SEX, "sex|gender|sex_[mf]_[mf]|geschlecht|sexe|sesso|sexo"),
            Map.entry(AETIOLOGY, "a?etiolog(y|ie|ia)|atiologie|eziologia"),
            Map.entry(INJURY_DATE, "(injury|onset)_?date|date_(of_)?(injury|onset)"),
            Map.entry(DAYS_SINCE_INJURY, "days_?" + SINCE + "|(time_" + SINCE + "|tsi)(_in)?_(d|days)"),
            Map.entry("weeks_since_injury", "weeks_?" + SINCE + "|(time_" + SINCE + "|tsi)(_in)?_(w|weeks)"),
            Map.entry(MONTHS_SINCE_INJURY, "months_?" + SINCE + "|(time_" + SINCE + "|tsi)(_in)?_(mo|months)"),
            Map.entry(OUTCOME, "outcome"));

    private static final Pattern IDENTIFYING = Pattern.compile(
            "((patient|first|last|full|family|given)_?)?name|surname|forename|vorname|nachname|nom|prenom|nome|cognome"
                    + "|dob|birth_?(date|day)|date_of_birth|geburtsdatum|address|e_?mail|(tele)?phone|mrn|ssn");

    /** Known fields first, then the others by name. */
    public static final Comparator<String> ORDER =
            Comparator.comparingInt(Fields::rank).thenComparing(Comparator.naturalOrder());

    private Fields() {}

    /** The field that a heading means: {@code Age (years)} is {@code age}, and {@code GCS score} is {@code gcs_score}. */
    public static String name(String heading) {
        String name = Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}.]+", "_")
                .replaceAll("^[_.]+|[_.]+$", "");
        String bare = withoutAccents(name).replace('.', '_');
        return KNOWN.stream()
                .filter(known -> bare.matches(known.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(name);
    }

    public static boolean isKnown(String name) {
        return rank(name) < KNOWN.size();
    }

    /** Whether the field would tell who the patient is. People are known by a study code only. */
    public static boolean identifies(String name) {
        return IDENTIFYING.matcher(withoutAccents(name)).matches();
    }

    public static boolean isNumber(String name) {
        return name.equals(AGE) || (isKnown(name) && name.endsWith("_since_injury"));
    }

    /** The value in its stored spelling, or an {@link UnusableInputException}. */
    public static String value(String name, String text) {
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.equals("patient")) {
            throw new UnusableInputException("'" + name + "' cannot name a field. Use up to " + LONGEST_NAME
                    + " letters and digits, such as gcs.");
        } else if (identifies(name)) {
            throw new UnusableInputException(
                    "Vigil knows people by a study code only, and does not store '" + name + "'.");
        } else if (isNumber(name)) {
            return number(name, text.strip(), name.equals(AGE) ? OLDEST_YEARS : 366 * OLDEST_YEARS);
        } else if (name.equals(INJURY_DATE)) {
            return Dates.UNORDERED.parse(text).date().toString();
        }
        return name.equals(SEX)
                ? sex(text.strip())
                : Normalizer.normalize(text, Normalizer.Form.NFC)
                        .replaceAll("[\\p{Cntrl}\\h]+", " ")
                        .strip();
    }

    private static String number(String name, String text, int most) {
        String plain = text.replace(',', '.');
        if (!plain.matches("\\d{1,6}(\\.\\d{1,20})?") || Double.parseDouble(plain) > most) {
            throw new UnusableInputException(name + " must be a number from 0 to " + most + ", not '" + text + "'.");
        }
        return NumberText.plain(new BigDecimal(plain));
    }

    private static String sex(String text) {
        return switch (withoutAccents(text).toLowerCase(Locale.ROOT)) {
            case "f", "female", "woman", "w", "weiblich", "femme", "feminin", "femmina", "femenino" -> "female";
            case "m", "male", "man", "mannlich", "homme", "masculin", "maschio", "masculino" -> "male";
            case "other", "x", "d", "divers", "diverse", "intersex", "non-binary" -> "other";
            case "unknown", "u" -> "unknown";
            default ->
                throw new UnusableInputException(
                        "sex must be female, male, other or unknown (F and M will do), not '" + text + "'.");
        };
    }

    private static int rank(String name) {
        return (int)
                KNOWN.stream().takeWhile(known -> !known.getKey().equals(name)).count();
    }

    private static String withoutAccents(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }
}
