package vigil.clinical.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import vigil.clinical.Assessment;
import vigil.clinical.Patient;
import vigil.clinical.PatientRecords;
import vigil.clinical.fields.When;
import vigil.clinical.scale.Crsr;
import vigil.dsp.UnusableInputException;
import vigil.store.Store;

class ClinicalSheetTest {
    private static final String CLEAN = """
            patient,age,sex,aetiology,weight,date,auditory,visual,motor,oromotor,communication,arousal,total
            P01,41.5,F,hémorragie,61.25,2025-04-03,1,0,2,1,0,2,6
            P01,41.5,F,hémorragie,61.25,2025-04-25,1,3,2,1,0,2,9
            P02,NA,M,anoxic,,2025-05-06,3,3,2,1,0,2,11
            """;

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private ClinicalSheet read(String text, String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("sheet.csv"), text, Charset.forName(charset));
        ClinicalSheet sheet = ClinicalSheet.read(file, new SheetOptions(false, null, null, null));
        warnings.addAll(sheet.warnings());
        return sheet;
    }

    private List<Patient> imported(String text, String charset) throws IOException {
        try (Store store = Store.open(folder.resolve("data"))) {
            read(text, charset).storeIn(store, warnings::add);
            return new PatientRecords(store).all();
        }
    }

    private static String dated(String pattern) {
        return CLEAN.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", pattern);
    }

    static Stream<Arguments> waysToSave() {
        String european = CLEAN.replace(',', ';').replace('.', ',').replace("\n", "\r\n");
        return Stream.of(
                Arguments.of(CLEAN, "UTF-8"),
                Arguments.of(european, "windows-1252"),
                Arguments.of(CLEAN.replace(',', '\t'), "x-UTF-16LE-BOM"),
                Arguments.of(
                        "Patient;;\r\nCoha study, 2025;;\r\n;;\r\n" + european.replace("\nP02", "\n;;;\r\nP02")
                                + "Mean;41,5\r\n",
                        "UTF-8"),
                Arguments.of(
                        CLEAN.replace("patient,age,sex,aetiology", "Patient ID,Age (years),GENDER,Etiology")
                                .replace("oromotor", "CRS-R Oromotor/Verbal")
                                .replace(",F,", ", female ,")
                                .replace("NA", "n/a"),
                        "UTF-8"),
                Arguments.of(CLEAN.replace("6\nP01,41.5,F,hémorragie", "6.0\np01,41.50,f,HÉMORRAGIE"), "UTF-8"),
                Arguments.of(dated("$3.$2.$1"), "UTF-8"),
                Arguments.of(dated("$3/$2/$1"), "UTF-8"),
                Arguments.of(dated("$2/$3/$1 0:00"), "UTF-8"));
    }

    @ParameterizedTest
    @MethodSource("waysToSave")
    void aSpreadsheetGivesTheSameHoweverItWasSaved(String text, String charset) throws IOException {
        assertThat(imported(text, charset))
                .containsExactly(
                        new Patient(
                                "P01",
                                Map.of("age", "41.5", "sex", "female", "aetiology", "hémorragie", "weight", "61.25"),
                                List.of(score("2025-04-03", "1-0-2-1-0-2"), score("2025-04-25", "1-3-2-1-0-2")),
                                List.of()),
                        new Patient(
                                "P02",
                                Map.of("sex", "male", "aetiology", "anoxic"),
                                List.of(score("2025-05-06", "3-3-2-1-0-2")),
                                List.of()));
    }

    private static Assessment score(String date, String subscores) {
        return Assessment.of(new When(LocalDate.parse(date), null), "", Crsr.parse(subscores));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2025-05-06    | 03/04/2025     | row 4: '03/04/2025' is ambiguous
            06,3,3        | 06,3,7         | row 4: The visual score must be 0 to 5, not 7
            06,3,3        | 06,3,2.5       | row 4: The visual score must be a whole number
            06,3,3        | 06,3,NA        | row 4: The visual score is missing
            P02,NA        | ,NA            | row 4: The study code is missing
            P02,NA        | P02,old        | row 4: age must be a number
            NA,M          | NA,1           | row 4: sex must be
            anoxic,       | anoxic,"1,234" | row 4: under weight, '1,234' may have
            P02,NA,M      | P01,NA,M       | row 4: P01 has sex 'male' here and 'female' in row 2
            2025-04-25    | 2025-04-03     | row 3: P01 has CRS-R 2025-04-03
            patient,      | person,        | no column holds the study code
            weight        | gender         | 'sex' and 'gender' mean the same
            arousal       | awake          | no column for arousal
            ,date         | ,day           | --date
            """)
    void whatIsWrongOrAmbiguousIsNamed(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(right, wrong), "UTF-8"))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContainingAll("Nothing was imported", message);
    }

    @Test
    void aTotalOrDiagnosisThatDisagreesIsFlaggedAndTheSubscoresDecide() throws IOException {
        Patient patient = imported(
                        "id,date,crsr,total,diagnosis\nP01,2025-04-03,1-3-2-1-0-2,7,VS\nP01,2025-04-04,1-3-2-1-0-2,9,MCS\n",
                        "UTF-8")
                .get(0);
        assertThat(warnings)
                .satisfiesExactly(
                        total -> assertThat(total).contains("Row 2", "given as 7"),
                        diagnosis -> assertThat(diagnosis).contains("Row 2", "'VS'", "MCS-"));
        assertThat(patient.assessments().get(0).score().total()).isEqualTo(9);
        assertThat(patient.warnings()).singleElement().asString().contains("given as 7");
    }

    @Test
    void anEncodingThatIsNotWesternIsAskedForRatherThanGuessed() throws IOException {
        String text = "patient;aetiology\nP01;травма\n";
        assertThatThrownBy(() -> read(text, "windows-1251")).hasMessageContainingAll("row 2", "--encoding");
        try (Store store = Store.open(folder.resolve("data"))) {
            ClinicalSheet.read(
                            folder.resolve("sheet.csv"),
                            new SheetOptions(false, null, Charset.forName("windows-1251"), null))
                    .storeIn(store, warnings::add);
            assertThat(new PatientRecords(store).get("P01").fields()).containsEntry("aetiology", "травма");
        }
    }

    @Test
    void namesAndBirthDatesAreNotStoredAndCodesStayAsWritten() throws IOException {
        List<Patient> patients = imported("Code,Last name,Date of birth,site\n007,Müller,1970-01-02,01\n", "UTF-8");
        assertThat(patients).containsExactly(new Patient("007", Map.of("site", "01"), List.of(), List.of()));
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("study code only"));
    }

    @Test
    void importingAgainAddsNothingAChangeIsACorrectionAndABlankErasesNothing() throws IOException {
        try (Store store = Store.open(folder.resolve("data"))) {
            assertThat(read(CLEAN, "UTF-8").storeIn(store, warnings::add))
                    .isEqualTo(new ClinicalSheet.Summary(2, 2, 6, 3, List.of()));
            assertThat(read(CLEAN, "UTF-8").storeIn(store, warnings::add))
                    .isEqualTo(new ClinicalSheet.Summary(2, 0, 0, 0, List.of()));
            assertThat(read("patient,age,sex\nP01,42,\n", "UTF-8")
                            .storeIn(store, warnings::add)
                            .corrections())
                    .containsExactly("P01: age");
            assertThat(new PatientRecords(store).get("P01").fields())
                    .containsEntry("age", "42")
                    .containsEntry("sex", "female");
        }
    }

    @Test
    void anOldSpreadsheetDoesNotUndoACorrection() throws IOException {
        try (Store store = Store.open(folder.resolve("data"))) {
            PatientRecords records = new PatientRecords(store);
            read(CLEAN, "UTF-8").storeIn(store, warnings::add);
            records.setField("P02", "aetiology", "stroke", "");
            records.withdrawScore("P02", score("2025-05-06", "3-3-2-1-0-2"));
            read(CLEAN, "UTF-8").storeIn(store, warnings::add);
            assertThat(records.get("P02"))
                    .isEqualTo(new Patient("P02", Map.of("sex", "male", "aetiology", "stroke"), List.of(), List.of()));
            assertThat(warnings).hasSize(2).allMatch(warning -> warning.startsWith("Row 4"));
        }
    }

    @Test
    void aFailureWhileStoringKeepsNoEarlierRow() throws IOException {
        try (Store store = Store.open(folder.resolve("data"))) {
            store.patients().erase(store.patients().add("P02"));
            ClinicalSheet sheet = read(CLEAN, "UTF-8");
            assertThatThrownBy(() -> sheet.storeIn(store, lastRow -> {
                        throw new IllegalStateException(lastRow);
                    }))
                    .hasMessageContaining("Row 4");
            assertThat(store.patients().codes()).isEmpty();
        }
    }

    @Test
    void aDamagedSpreadsheetIsReadOrRefusedAndNeverCrashes() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 400; i++) {
            StringBuilder text = new StringBuilder(CLEAN);
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(4),
                    List.of("", ",", ";", "\"", "\n", "-", "/", "1e99", "99999999999", " 25:61", "é")
                            .get(random.nextInt(11)));
            try {
                read(text.toString(), "UTF-8");
            } catch (UnusableInputException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 390);
    }
}
