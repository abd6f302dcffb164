package vigil.cli.kit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import vigil.dsp.UnusableInputException;

/** Checks the target of {@code --report} before the work begins. */
public final class ReportFile {
    private static final String PAGE_START = "<!doctype html";

    private ReportFile() {}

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
            return Files.size(file) == 0 || start.toLowerCase(Locale.ROOT).startsWith(PAGE_START);
        }
    }
}
