package vigil.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Analysis;
import vigil.analysis.Analyzer;
import vigil.analysis.CleanedSignal;
import vigil.analysis.Source;
import vigil.analysis.Sources;
import vigil.dsp.Progress;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.formats.RecordingFiles;
import vigil.formats.counts.Excerpt;
import vigil.formats.writing.Export;
import vigil.models.library.ModelLibrary;
import vigil.report.recording.RecordingAnswer;

/**
 * An open recording: a file, a stored one, or a cleaned copy of either. It is read a part at a time, so its length does
 * not decide the memory needed. One thread may use it at a time.
 */
public final class Eeg implements AutoCloseable {
    private final Vigil vigil;
    private final Source source;
    private final RecordingInfo info;
    private final @Nullable Path file;
    private final boolean cleaned;
    private final List<String> warnings;
    private boolean closed;

    /** The file is null for a stored recording. */
    Eeg(Vigil vigil, Source source, @Nullable Path file) {
        this(vigil, source, file, false, List.of());
    }

    private Eeg(Vigil vigil, Source source, @Nullable Path file, boolean cleaned, List<String> earlierWarnings) {
        this.vigil = vigil;
        this.source = source;
        this.file = file;
        this.cleaned = cleaned;
        info = source.signal().info();
        warnings = joined(earlierWarnings, info.warnings());
    }

    /** In the recording's order. */
    public List<Channel> channels() {
        return info.channels().stream().map(Channel::new).toList();
    }

    /** Samples a second, the same for all channels. */
    public double rateHz() {
        return info.rateHz();
    }

    /** Its length, gaps included. */
    public double seconds() {
        return info.seconds();
    }

    /** In order of time. A cleaned copy marks rejected time by events such as {@code BAD_amplitude}. */
    public List<Event> events() {
        return info.events().stream().map(Event::new).toList();
    }

    /** In order of time. */
    public List<Gap> gaps() {
        return info.gaps().stream().map(gap -> new Gap(gap, info.rateHz())).toList();
    }

    /** What the reader repaired or doubts and, for a cleaned copy, what cleaning did. */
    public List<String> warnings() {
        return warnings;
    }

    /** True for signal that no person produced. Mark it as such wherever you show it. */
    public boolean isSimulated() {
        return info.origin().simulated();
    }

    /** Reads a stretch of every channel into memory. An end beyond the recording is cut to it. */
    public Samples read(TimeSpan span) {
        return whileOpen(() -> {
            Span part = span.stretch().within(info);
            return new Samples(source.signal().read(part), part.start() / info.rateHz());
        });
    }

    /** A cleaned copy of the EEG channels, kept in scratch space. Close it when done. Its rate may be lower. */
    public Eeg clean(Cleaning cleaning) {
        return whileOpen(() -> {
            if (!cleaning.settings().cleans()) {
                throw VigilException.unusable("Cleaning.none() makes no copy. Use the recording as it is.");
            }
            RecordingSource signal = CleanedSignal.of(source.signal(), cleaning.settings(), Progress.NONE);
            return new Eeg(vigil, new Source(source.name(), signal, source.stored()), file, true, warnings);
        });
    }

    /** Standard cleaning, then every marker family and model. */
    public AnalysisResult analyze() {
        return analyze(AnalysisOptions.standard());
    }

    /** As {@code vigil analyze}: a stored recording keeps the result, and a file leaves nothing behind. */
    public AnalysisResult analyze(AnalysisOptions options) {
        return whileOpen(() -> {
            if (cleaned) {
                throw VigilException.unusable("Vigil must see the EEG before cleaning, which may hide a pattern."
                        + " Analyse the recording itself, with AnalysisOptions.withCleaning.");
            }
            Analysis analysis = new Analyzer(new ModelLibrary(vigil.dataFolder()), options.settings())
                    .analyze(source.signal(), options.stretch(), source.patient(), options.progress());
            List<String> all = new ArrayList<>(analysis.warnings());
            RecordingAnswer answer =
                    RecordingAnswer.kept(String.valueOf(file), source, analysis, vigil::store, all::add);
            return new AnalysisResult(analysis, answer, all);
        });
    }

    /** Writes it with its events and gaps, all or nothing. It never replaces the original or the database. */
    public ExportResult export(Path target, ExportOptions options) {
        return whileOpen(() -> {
            Export export = options.export(target, Sources.originals(vigil.dataFolder(), file), source, cleaned);
            Path written = RecordingFiles.exportTarget(export);
            // The excerpt stays open, since closing it would close this recording.
            RecordingSource part = Excerpt.of(source.signal(), options.stretch().within(info));
            return new ExportResult(written, joined(warnings, RecordingFiles.export(part, export, Progress.NONE)));
        });
    }

    /** Closing twice does no harm. */
    @Override
    public void close() {
        closed = true;
        source.close();
    }

    private <T> T whileOpen(Callable<T> work) {
        if (closed) {
            throw VigilException.unusable("The recording " + source.name() + " is closed. Open it again.");
        }
        return VigilException.from(work);
    }

    private static List<String> joined(List<String> first, List<String> second) {
        Set<String> all = new LinkedHashSet<>(first);
        all.addAll(second);
        return List.copyOf(all);
    }
}
