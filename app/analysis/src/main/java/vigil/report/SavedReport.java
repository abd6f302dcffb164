package vigil.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.UnusableInputException;

/** A report as it lies on the disk, where an earlier Vigil may have left it. Internal. */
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

    /** Only an earlier page may be replaced, so a slip such as {@code --report recording.edf} loses nothing. */
    public static Path checked(Path path) throws IOException {
        Path file = path.toAbsolutePath().normalize();
        Path folder = file.getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new UnusableInputException(path + " is a folder. Give --report a file, such as report.html.");
        } else if (!Files.isDirectory(folder)) {
            throw new UnusableInputException("There is no folder " + folder + " for the report. Check the path.");
        } else if (Files.exists(file) && !isPageOrEmpty(file)) {
            throw new UnusableInputException(path + " exists and is not a report, so it stays. Choose another name.");
        }
        return file;
    }

    private static boolean isPageOrEmpty(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(64), StandardCharsets.ISO_8859_1).strip();
            return Files.size(file) == 0 || start.toLowerCase(Locale.ROOT).startsWith("<!doctype html");
        }
    }
}
