package vigil.cli.files;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vigil.analysis.Source;
import vigil.formats.RecordingFiles;
import vigil.formats.writing.Export;

/** Where and how an export is written. */
final class Destination {
    /** What the help lists. */
    static final class Choices implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return RecordingFiles.exportFormats().iterator();
        }
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = Choices.class,
            description = "One of ${COMPLETION-CANDIDATES} (default: by the extension of --out).")
    private String format = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description = "The file, or for BIDS the data set's folder, new or existing.")
    private Path out;

    @Option(
            names = {"--force", "--overwrite"},
            description = "Replace the file if it exists.")
    private boolean replace;

    @Option(
            names = "--subject",
            paramLabel = "CODE",
            description = "The study code to write (default: the stored one; for BIDS from a file, 01).")
    private @Nullable String subject;

    @Option(
            names = "--session",
            paramLabel = "NAME",
            description = "The BIDS session (default: a stored recording's id).")
    private @Nullable String session;

    @Option(names = "--task", paramLabel = "NAME", description = "The BIDS task (default: rest).")
    private String task = Export.About.NOTHING.task();

    Export export(Source source, List<Path> originals, boolean cleaned) {
        return new Export(out, format, replace, originals, source.about(subject, session, task, cleaned));
    }
}
