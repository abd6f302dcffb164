package vigil.store;

import java.nio.file.Path;
import java.util.Locale;
import vigil.store.db.PrivateFiles;

/** Where reports go, so that erasing a patient finds them. The folders are made when asked for. */
public final class Reports {
    private final Path dataFolder;

    Reports(Path dataFolder) {
        this.dataFolder = dataFolder;
    }

    /** The recording's main report. */
    public Path ofRecording(StoredRecording recording) {
        return ofPatient(recording.patient()).resolve(recording.id() + ".html");
    }

    /** Where its report of an old method is kept, once a new one has taken its place. */
    public Path replacedOf(StoredRecording recording) {
        return ofPatient(recording.patient()).resolve(recording.id() + "-old-method.html");
    }

    /** The folder for every file about one patient. Its name is safe whatever the code holds. */
    public Path ofPatient(String code) {
        return PrivateFiles.folder(patientFolder(dataFolder, code));
    }

    /** The folder for reports and tables about several patients. Erasing any patient empties it. */
    public Path ofCohorts() {
        return PrivateFiles.folder(cohortFolder(dataFolder));
    }

    static Path patientFolder(Path dataFolder, String code) {
        String readable = code.strip().replaceAll("[^A-Za-z0-9_]", "_").toUpperCase(Locale.ROOT);
        return dataFolder
                .resolve("reports")
                .resolve(readable + "-" + Patients.digest("reports", code).substring(0, 6));
    }

    static Path cohortFolder(Path dataFolder) {
        return dataFolder.resolve("reports").resolve("cohort");
    }
}
