package vigil.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Analysis.Piece;
import vigil.analysis.Analysis.Window;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.markers.catalog.Families;
import vigil.dsp.review.Review;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.models.library.ActiveModels;
import vigil.models.library.ModelLibrary;

/** Analyses recordings with one set of settings. Several threads may use it at once. */
public final class Analyzer {
    private static final int STEPS_PER_WINDOW = 100;

    private final ModelLibrary library;
    private final AnalysisSettings settings;

    public Analyzer(ModelLibrary library, AnalysisSettings settings) {
        this.library = library;
        this.settings = settings;
        for (String name : settings.only()) {
            if (!Families.names().contains(name) && !library.names().contains(name)) {
                throw new UnusableInputException("There is no family or model '" + name + "'. --only takes: "
                        + Stream.concat(Families.names().stream(), library.names().stream())
                                .distinct()
                                .collect(Collectors.joining(", "))
                        + ".");
            }
        }
    }

    /** The patient selects personal models, and is null for a file. */
    public Analysis analyze(RecordingSource source, Stretch stretch, @Nullable String patient, Progress progress) {
        RecordingInfo info = source.info();
        if (info.channels().stream().noneMatch(Channel::isEeg)) {
            throw new UnusableInputException("This recording has no EEG channel, only: "
                    + String.join(", ", info.labels()) + ". If some of them are EEG, name their sites with --montage.");
        }
        Span part = stretch.within(info);
        List<Span> spans = Windowing.of(info, part);
        try (ActiveModels models =
                settings.only().isEmpty() ? library.open(patient) : library.open(patient, settings.only())) {
            if (spans.size() == 1) {
                Piece whole = analyze(source, part, models, progress);
                return conclude(source, part, models, whole.findings(info.rateHz()), List.of(), whole);
            }
            List<Window> windows = analyzeEach(source, spans, models, progress);
            Window cleanest = windows.stream()
                    .max(Comparator.comparingDouble(
                            window -> window.findings().quality().cleanSeconds()))
                    .orElseThrow();
            Findings summary =
                    WindowSummary.of(windows.stream().map(Window::findings).toList(), models::abstentions);
            // Analysed again, because keeping its signals all along would double the memory.
            Piece shown = analyze(source, cleanest.span(), models, Progress.NONE);
            return conclude(source, part, models, summary, windows, shown);
        }
    }

    private Analysis conclude(
            RecordingSource source,
            Span part,
            ActiveModels models,
            Findings findings,
            List<Window> windows,
            Piece shown) {
        Integer mainsHz = Stream.of(
                        settings.cleaning().mainsHz(),
                        source.info().origin().mainsHz(),
                        shown.cleaned().mainsHz())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        List<ReviewPage> pages = Review.worstOfEachKind(findings.review()).stream()
                .map(item -> ReviewPage.read(source, part, item, mainsHz))
                .toList();
        return new Analysis(source.info(), part, settings, models.files(), findings, windows, shown, pages);
    }

    private List<Window> analyzeEach(RecordingSource source, List<Span> spans, ActiveModels models, Progress progress) {
        List<Window> windows = new ArrayList<>();
        for (Span span : spans) {
            long before = windows.size() * (long) STEPS_PER_WINDOW;
            Progress share = (done, total) -> progress.update(
                    before + STEPS_PER_WINDOW * done / Math.max(1, total), spans.size() * (long) STEPS_PER_WINDOW);
            windows.add(new Window(
                    span,
                    analyze(source, span, models, share).findings(source.info().rateHz())));
        }
        return windows;
    }

    private Piece analyze(RecordingSource source, Span span, ActiveModels models, Progress progress) {
        Cleaned cleaned = Cleaner.clean(source.read(span), settings.cleaning());
        List<String> families = Families.names().stream()
                .filter(name -> wanted(name)
                        || models.markersNeeded().stream().anyMatch(marker -> marker.startsWith(name + ".")))
                .toList();
        List<FamilyResult> results = Families.compute(cleaned, families, models.screen(), progress);
        Map<String, MarkerValue> markers = new LinkedHashMap<>();
        results.forEach(result -> markers.putAll(result.markers()));
        // What a model's gate found to review is shown even when --only names the model alone.
        Stream<FamilyResult> asked = results.stream()
                .filter(result -> wanted(result.family()) || !result.review().isEmpty());
        return new Piece(
                span,
                cleaned,
                Stream.concat(asked, models.run(cleaned, markers).stream()).toList());
    }

    private boolean wanted(String family) {
        return settings.only().isEmpty() || settings.only().contains(family);
    }
}
