package vigil.report.patient;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vigil.analysis.AnalysisSettings;
import vigil.clinical.Assessment;
import vigil.clinical.Patient;
import vigil.clinical.PatientRecords;
import vigil.clinical.scale.Crsr;
import vigil.dsp.AnalysisMethod;
import vigil.report.Numbers;
import vigil.report.Report;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.Tone;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** A patient's course, from what is stored. It computes nothing, and never mixes results of different settings. */
public final class PatientReport {
    private PatientReport() {}

    /** The usual markers, from the standard analysis. */
    public static Report of(Store store, String code) {
        return of(store, code, AnalysisSettings.STANDARD, List.of());
    }

    /** With no markers named, it shows the usual ones. */
    public static Report of(Store store, String code, AnalysisSettings settings, List<String> markers) {
        Patient patient = new PatientRecords(store).get(code);
        List<Visit> visits = Visit.all(store, patient, settings);
        Optional<Days> days = Days.of(patient, visits);
        Report report = new Report("Patient " + patient.code())
                .subtitle(Numbers.count(patient.assessments().size(), "CRS-R score") + " and "
                        + Numbers.count(visits.size(), "recording"))
                .simulated(visits.stream()
                        .anyMatch(visit -> visit.recording().origin().simulated()))
                .add(summary(patient, visits));
        days.ifPresent(axis -> report.add(ScoreSection.of(patient.assessments(), axis)));
        return report.add(MarkerSection.of(visits, days, markers)).add(recordings(patient, visits, settings));
    }

    private static Section summary(Patient patient, List<Visit> visits) {
        Section section = new Section("Summary").note(Tone.FINDING, course(patient));
        Map<String, String> facts = new LinkedHashMap<>();
        patient.fields().forEach((name, value) -> facts.put(name.replace('_', ' '), value));
        section.facts(facts);
        patient.warnings().forEach(warning -> section.note(Tone.CAUTION, warning));
        long old = visits.stream().filter(Visit::old).count();
        if (old > 0) {
            section.note(
                    Tone.CAUTION,
                    "Old method.",
                    "An earlier Vigil analysed " + Numbers.count(old, "recording") + ", drawn in grey. "
                            + AnalysisMethod.OLD_FAULTS
                            + " Do not compare such markers with new ones: 'vigil patient report "
                            + patient.code() + "' makes them anew.");
        }
        long flagged =
                visits.stream().filter(visit -> visit.screening().isFlagged()).count();
        if (flagged > 0) {
            section.note(
                    Tone.CAUTION,
                    "Flagged for review: " + Numbers.count(flagged, "recording") + ", as the table of recordings"
                            + " shows. Markers assume a continuous EEG without a pattern, so read each one's own report.");
        }
        if (visits.stream()
                        .map(Visit::version)
                        .filter(version -> !version.isEmpty())
                        .distinct()
                        .count()
                > 1) {
            section.note(
                    Tone.CAUTION, "Different versions of Vigil analysed these recordings, which may shift a marker.");
        }
        return section;
    }

    private static String course(Patient patient) {
        String earlier = patient.assessments().size() > 1
                ? " The first was " + inWords(patient.assessments().get(0))
                : "";
        return patient.latest()
                .map(latest -> "The latest CRS-R was " + inWords(latest) + earlier)
                .orElse("No CRS-R score is stored for this patient.");
    }

    private static String inWords(Assessment assessment) {
        return assessment.score().total() + " of " + Crsr.HIGHEST_TOTAL + " on "
                + assessment.when().date() + ": "
                + assessment.score().diagnosis().meaning() + " ("
                + assessment.score().diagnosis().code() + ").";
    }

    private static Section recordings(Patient patient, List<Visit> visits, AnalysisSettings settings) {
        Table table = new Table("Recording", "Date", "Label", "Length", "CRS-R", "Markers");
        for (Visit visit : visits) {
            StoredRecording recording = visit.recording();
            table.row(
                    recording.id(),
                    visit.time() == null
                            ? Numbers.MISSING
                            : visit.time().toLocalDate().toString(),
                    recording.label(),
                    Numbers.duration(recording.seconds()),
                    patient.assessmentFor(recording.origin().start(), recording.label())
                            .map(score -> score.score().diagnosis().code() + ", "
                                    + score.score().total())
                            .orElse(Numbers.MISSING),
                    visit.state());
        }
        Section section = new Section("Recordings").table(table);
        return visits.isEmpty()
                ? section
                : section.aside("A recording's CRS-R is the score with the same label, or else the nearest within "
                        + Patient.NEAR_DAYS + " days. Cleaning: "
                        + settings.json().get("clean") + ".");
    }
}
