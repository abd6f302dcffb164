package vigil.api;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Source;
import vigil.analysis.Stretch;
import vigil.formats.writing.Export;

/** How to write a recording for other programs. */
public final class ExportOptions {
    private final String format;
    private final Stretch stretch;
    private final @Nullable String subject;
    private final String task;
    private final boolean replace;

    private ExportOptions(String format, Stretch stretch, @Nullable String subject, String task, boolean replace) {
        this.format = format;
        this.stretch = stretch;
        this.subject = subject;
        this.task = task;
        this.replace = replace;
    }

    /** The whole recording, to a new file, in the format that the file's ending names. */
    public static ExportOptions standard() {
        return new ExportOptions("", Stretch.WHOLE, null, Export.About.NOTHING.task(), false);
    }

    /** As {@code vigil export --format}, such as {@code bdf}, {@code edf}, {@code csv} or {@code bids}. */
    public ExportOptions withFormat(String name) {
        return new ExportOptions(name, stretch, subject, task, replace);
    }

    /** Writes only this stretch. An end beyond the recording is cut to it. */
    public ExportOptions withSpan(TimeSpan span) {
        return new ExportOptions(format, span.stretch(), subject, task, replace);
    }

    /** The study code to write, in place of the stored one. */
    public ExportOptions withSubject(String code) {
        return new ExportOptions(format, stretch, code, task, replace);
    }

    /** The BIDS task, in place of {@code rest}. */
    public ExportOptions withTask(String name) {
        return new ExportOptions(format, stretch, subject, name, replace);
    }

    /** Replaces the file if it exists. */
    public ExportOptions withReplacing() {
        return new ExportOptions(format, stretch, subject, task, true);
    }

    Stretch stretch() {
        return stretch;
    }

    Export export(Path target, List<Path> originals, Source source, boolean cleaned) {
        return new Export(target, format, replace, originals, source.about(subject, null, task, cleaned));
    }
}
