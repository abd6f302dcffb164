package vigil.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import vigil.dsp.AnalysisMethod;

/** A recording's report as it lies in the data folder, where an earlier Vigil may have left it. Internal. */
public final class SavedReport {
    /** As the page's template writes it. */
    private static final String STAMP = "<meta name=\"vigil-method\" content=\"" + AnalysisMethod.CURRENT + "\">";

    private static final String BANNER = "<p class=\"note caution\"><b>Old method.</b> An earlier Vigil made this"
            + " report. " + AnalysisMethod.OLD_FAULTS + " Do not rely on it: open the recording's report again, or"
            + " run 'vigil analyze ID --report FILE'.</p>";

    private SavedReport() {}

    /** False if the file is missing or unreadable, too. */
    public static boolean isCurrent(Path file) {
        try {
            return Files.readString(file).contains(STAMP);
        } catch (IOException e) {
            return false;
        }
    }

    /** The whole page, under a banner if an old method made it. */
    public static String read(Path file) throws IOException {
        String html = Files.readString(file);
        return html.contains(STAMP) ? html : html.replace("<body>", "<body>\n" + BANNER);
    }
}
